package spec

// The Jacobian is Z/r × (Z/3)², so J127 is the kernel of any two independent characters of
// order 3. Over F_p(i), the divisor of y + iM is three times a divisor, for each cubic M
// below. So the cubic character of its value z at a class is one: a Tate pairing. z is never
// 0, because where y² = -M² the curve has no rational point. Its normalisation at infinity
// is in F_p, where everything is a cube.
//
// z is a cube exactly if g = z/z̄ has g^((p+1)/3) = 1. Since g has the norm 1, its powers can be
// followed by their traces V(n) = gⁿ + g⁻ⁿ alone, which are in F_p:
//
//	V(2n) = V(n)² - 2,  V(2n + 1) = V(n) V(n + 1) - V(1).
//
// That is a Lucas sequence, and gⁿ is 1 exactly if V(n) is 2.

import (
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
)

// PairingCubics holds two polynomials M, from the constant term up, for which f + M² is the
// cube of a quadratic with rational roots.
var PairingCubics = [2][4]string{
	{
		"0x3cee8222c9a92e16a92a8e11b7026f2b", "0x6d6db37b5e3e99f0c8aff6f70fbd88fe",
		"0x3564c12e53ca07dea511d6c595793405", "0x7a48421a0ea6556b13bba85f47da1484",
	},
	{
		"0x3b83014330878c027183738c070d4dd3", "0x1ea4a082ffe732a9ac80af1b26a742bc",
		"0x3757479e4dec9b34deec96e85512bfd2", "0x338056b40003dda5bf9a5a7f6efd4142",
	},
}

// Traces holds a value for each of the two characters.
type Traces[E field.Element[E]] struct{ V [2]E }

// A Pairing is what the subgroup check can compute from u alone, before the first square root of a
// codec.Decompression. That includes the denominators of both V(1), so the same exponentiation can
// invert them: if r is the inverse square root of n P², then r P is that of n, and r² n P is 1/P.
//
// If no class of the curve has this u, then the Product may be 0 or the Radicand no square, and the
// traces mean nothing. That is harmless, because the Decompression tests the v that it finds.
type Pairing[E field.Element[E]] struct {
	NormsOfM, NormsOfZ [2]E // the norm of M modulo u, and z z̄, which is not 0 for any class
	Product            E    // of the two NormsOfZ
	// Radicand is n P² and Rest is n P, where P is the Product and n the Decompression's radicand.
	// If n is 0, then 1 stands in for it, so that P is still inverted. The Decompression multiplies
	// its root by its own n, and so gets 0 all the same.
	Radicand, Rest E
}

// NewPairing starts the check for the class that d is finding, given a way to make constants.
func NewPairing[E codec.Signed[E]](constant func(*big.Int) E, c codec.Compressed[E], d codec.Decompression[E]) (p Pairing[E]) {
	u := genus2.Affine[E]{U1: c.U1, U0: c.U0}
	for i, cubic := range &PairingCubics {
		var m [4]E
		for j, c := range cubic {
			m[j] = constant(Integer(c))
		}
		// z is the norm of v + iM modulo u. So z z̄ is that of v² + M², and v² is f, which d has.
		m1, m0 := u.Remainder(m[:])
		s1, s0 := u.Remainder([]E{m0.Square(), m0.Add(m0).Mul(m1), m1.Square()})
		p.NormsOfM[i], p.NormsOfZ[i] = u.Norm(m1, m0), u.Norm(s1.Add(d.V1), s0.Add(d.V0))
	}
	p.Product = p.NormsOfZ[0].Mul(p.NormsOfZ[1])
	p.Rest = constant(big.NewInt(1)).Select(d.Radicand, d.Radicand.IsZero()).Mul(p.Product)
	p.Radicand = p.Rest.Mul(p.Product)
	return p
}

// FirstTraces returns V(1) for the class a, given the root of the Radicand. The root that the
// Decompression needs is that times the Product.
func (p Pairing[E]) FirstTraces(two E, a genus2.Affine[E], root E) (t Traces[E]) {
	// If a is on the curve, the Radicand is a square, and root² is its inverse.
	inverse := root.Square().Mul(p.Rest) // of the Product
	for i := range t.V {
		// The real part of z is the norm of v less that of M, and z/z̄ + z̄/z = (2 Re z)²/(z z̄) - 2.
		twiceReal := two.Mul(a.Norm(a.V1, a.V0).Sub(p.NormsOfM[i]))
		t.V[i] = twiceReal.Square().Mul(p.NormsOfZ[1-i]).Mul(inverse).Sub(two)
	}
	return t
}

// Doubled takes V(n) to V(2^times n).
func (t Traces[E]) Doubled(two E, times int) Traces[E] {
	for range times {
		t.V[0], t.V[1] = t.V[0].Square().Sub(two), t.V[1].Square().Sub(two)
	}
	return t
}

// Neighbours holds V(n) and V(n + 1), in either order.
type Neighbours[E field.Element[E]] struct{ Even, Odd Traces[E] }

// LucasStep returns V(2n) and V(n + m), given V(n) and V(m) for m = n ± 1, and V(1).
func LucasStep[E field.Element[E]](two E, n, m, first Traces[E]) (next Neighbours[E]) {
	next.Even = n.Doubled(two, 1)
	for i := range next.Odd.V {
		next.Odd.V[i] = n.V[i].Mul(m.V[i]).Sub(first.V[i])
	}
	return next
}

// AreTwo reports whether both of t are 2.
func (t Traces[E]) AreTwo(two E) field.Mask {
	return t.V[0].Sub(two).IsZero() & t.V[1].Sub(two).IsZero()
}

// The exponent (p + 1)/3 is OddPart 2^64, and the compiled kernel doubles DoublingsAtOnce times.
const (
	OddPart         = (1<<63 - 4045559) / 3
	DoublingsAtOnce = 8
)
