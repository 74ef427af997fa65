package field

import (
	"errors"
	"fmt"
	"math/big"
)

// The exponents in this file come from the modulus alone, so math/big sees no
// secret.

var errNilField = errors.New("field: the field is nil")

// power returns x^((p + offset) >> shift).
func power[E Element[E]](f Field[E], x E, offset int64, shift uint) E {
	e := f.Modulus()
	e.Rsh(e.Add(e, big.NewInt(offset)), shift)
	xs := []E{x}
	f.Exp(xs, e.Bytes())
	return xs[0]
}

// Invert returns 1/x, or 0 if x is 0. It costs one exponentiation, by p - 2.
func Invert[E Element[E]](f Field[E], x E) E { return power(f, x, -2, 0) }

// Legendre returns the Legendre symbol of x as an element: 1 for a non-zero
// square, -1 for a non-square and 0 for 0. It costs one exponentiation.
func Legendre[E Element[E]](f Field[E], x E) E { return power(f, x, -1, 1) }

// A Root takes n-th roots in a field where every element has exactly one.
type Root[E Element[E]] struct {
	f                Field[E]
	forward, inverse []byte // 1/n and -1/n modulo p - 1
}

// NewCubeRoot prepares cube roots in f. It fails unless p = 2 mod 3.
func NewCubeRoot[E Element[E]](f Field[E]) (*Root[E], error) { return newRoot(f, 3, "cube") }

// NewFifthRoot prepares fifth roots in f. It fails if p = 1 mod 5.
func NewFifthRoot[E Element[E]](f Field[E]) (*Root[E], error) { return newRoot(f, 5, "fifth") }

func newRoot[E Element[E]](f Field[E], n int64, name string) (*Root[E], error) {
	if f == nil {
		return nil, errNilField
	}
	// x^(p-1) is 1, so exponents count modulo p - 1, and the root is x^(1/n) there.
	order := f.Modulus()
	order.Sub(order, big.NewInt(1))
	e := new(big.Int).ModInverse(big.NewInt(n), order)
	if e == nil {
		return nil, fmt.Errorf("field: no unique %s roots, because the modulus is 1 mod %d", name, n)
	}
	return &Root[E]{f: f, forward: e.Bytes(), inverse: order.Sub(order, e).Bytes()}, nil
}

// Take replaces each of xs by its root, for one exponentiation each.
func (r *Root[E]) Take(xs []E) { r.f.Exp(xs, r.forward) }

// TakeInverse replaces each of xs by the inverse of its root, and leaves 0 as
// it is, for one exponentiation each.
func (r *Root[E]) TakeInverse(xs []E) { r.f.Exp(xs, r.inverse) }

// A SquareRoot takes square roots in a field.
type SquareRoot[E Element[E]] struct {
	f     Field[E]
	twos  int    // p - 1 = 2^twos q, with q odd
	half  []byte // (q - 1)/2
	one   E
	unity E // a root of unity of order 2^twos: any non-square to the power q
}

// NewSquareRoot prepares square roots in f.
func NewSquareRoot[E Element[E]](f Field[E]) (*SquareRoot[E], error) {
	if f == nil {
		return nil, errNilField
	}
	p := f.Modulus()
	nonSquare := int64(2)
	for big.Jacobi(big.NewInt(nonSquare), p) != -1 {
		nonSquare++
	}
	twos := new(big.Int).Sub(p, big.NewInt(1)).TrailingZeroBits()
	return &SquareRoot[E]{
		f:     f,
		twos:  int(twos),
		half:  p.Rsh(p, twos+1).Bytes(),
		one:   Int(f, 1),
		unity: power(f, Int(f, nonSquare), -1, twos),
	}, nil
}

// Of returns the even square root of x, and whether x has one. If it has none,
// the root is 0.
//
// This is the Tonelli-Shanks method with a fixed number of steps, as in RFC
// 9380, appendix I.4. It costs one exponentiation and, if 2^k divides p - 1,
// about k²/2 squarings.
func (s *SquareRoot[E]) Of(x E) (root E, isSquare Mask) {
	// The first guess is x^((q+1)/2), whose square is x times the excess x^q.
	w := []E{x}
	s.f.Exp(w, s.half)
	root = w[0].Mul(x)
	// root² = x excess throughout. If x is a square, the order of excess divides
	// 2^(k-1), and each step halves that bound, until excess is 1.
	excess, unity := root.Mul(w[0]), s.unity
	for k := s.twos; k > 1; k-- {
		// sign = excess^(2^(k-2)) is 1 or -1. If it is -1, multiplying excess by the
		// square of unity, which has order 2^k, makes it 1.
		sign := excess
		for range k - 2 {
			sign = sign.Square()
		}
		done := sign.Sub(s.one).IsZero()
		root = root.Select(root.Mul(unity), done)
		unity = unity.Square()
		excess = excess.Select(excess.Mul(unity), done)
	}
	// If x is no square, the steps have made nothing of use, and this finds it out.
	var zero E
	isSquare = root.Square().Sub(x).IsZero()
	return root.Neg().Select(root, s.f.IsOdd(root)).Select(zero, isSquare), isSquare
}
