// Package poly implements polynomials over a prime field, on math/big and, for
// the long powers of factoring, on package field.
//
// It takes variable time, and serves only the set-up of maps on public data.
package poly

import (
	"fmt"
	"math/big"
	"math/bits"
	"strings"

	"example.com/hash2jac/field"
)

// A Poly is an immutable polynomial modulo an odd prime. Constants are
// polynomials too, so that formulas in numbers read the same way. The zero
// value has no prime and must not be used.
type Poly struct {
	p *big.Int
	c []*big.Int // constant term first; reduced; the last is not 0; never written
}

// New returns the polynomial modulo p with the given coefficients, constant
// term first. They may be any integers.
func New(p *big.Int, coefficients ...*big.Int) Poly {
	return Poly{p: new(big.Int).Set(p)}.With(coefficients...)
}

// With returns the polynomial with the given coefficients and the prime of a.
func (a Poly) With(coefficients ...*big.Int) Poly {
	c := zeros(len(coefficients))
	for i, n := range coefficients {
		c[i].Set(n)
	}
	return a.adopt(c)
}

// Ints is With for small coefficients: a.Ints(0, 1) is x.
func (a Poly) Ints(coefficients ...int64) Poly {
	c := zeros(len(coefficients))
	for i, n := range coefficients {
		c[i].SetInt64(n)
	}
	return a.adopt(c)
}

// FromElements returns the polynomial with the given public coefficients,
// constant term first. It fails if one of them belongs to another field.
func FromElements[E field.Element[E]](f field.Field[E], coefficients ...E) (Poly, error) {
	c := zeros(len(coefficients))
	for i, x := range coefficients {
		b, err := f.Encode(x)
		if err != nil {
			return Poly{}, err
		}
		c[i].SetBytes(b)
	}
	return Poly{p: f.Modulus()}.adopt(c), nil
}

// Elements returns the first n coefficients of a as elements of f.
func Elements[E field.Element[E]](f field.Field[E], a Poly, n int) []E {
	xs := make([]E, n)
	for i := range xs {
		xs[i] = field.VarTimeFromBigInt(f, a.Coefficient(i))
	}
	return xs
}

// Element returns the constant term of a as an element of f.
func Element[E field.Element[E]](f field.Field[E], a Poly) E { return Elements(f, a, 1)[0] }

// zeros returns n new integers, each 0.
func zeros(n int) []*big.Int {
	values, c := make([]big.Int, n), make([]*big.Int, n)
	for i := range c {
		c[i] = &values[i]
	}
	return c
}

// adopt reduces c in place and keeps it.
func (a Poly) adopt(c []*big.Int) Poly {
	var quotient big.Int // reused, where Mod would allocate one for each
	for _, n := range c {
		if quotient.QuoRem(n, a.p, n); n.Sign() < 0 {
			n.Add(n, a.p)
		}
	}
	for len(c) > 0 && c[len(c)-1].Sign() == 0 {
		c = c[:len(c)-1]
	}
	return Poly{a.p, c}
}

// Modulus returns a copy of the prime.
func (a Poly) Modulus() *big.Int { return new(big.Int).Set(a.p) }

// Degree returns the degree of a, or -1 if a is 0.
func (a Poly) Degree() int { return len(a.c) - 1 }

// IsZero reports whether a is 0.
func (a Poly) IsZero() bool { return len(a.c) == 0 }

// Equal reports whether a and b are the same polynomial modulo the same prime.
func (a Poly) Equal(b Poly) bool { return a.p.Cmp(b.p) == 0 && a.Cmp(b) == 0 }

// Cmp orders polynomials by their coefficients in [0, p), highest term first.
func (a Poly) Cmp(b Poly) int {
	for i := max(a.Degree(), b.Degree()); i >= 0; i-- {
		if c := a.Coefficient(i).Cmp(b.Coefficient(i)); c != 0 {
			return c
		}
	}
	return 0
}

// Coefficient returns a copy of the coefficient of x^i, in [0, p).
func (a Poly) Coefficient(i int) *big.Int {
	if i < 0 || i >= len(a.c) {
		return new(big.Int)
	}
	return new(big.Int).Set(a.c[i])
}

// Coeff is Coefficient as a constant polynomial, for use in a formula.
func (a Poly) Coeff(i int) Poly { return a.With(a.Coefficient(i)) }

// Lead returns the leading coefficient as a constant polynomial.
func (a Poly) Lead() Poly { return a.Coeff(a.Degree()) }

// Add returns a + b.
func (a Poly) Add(b Poly) Poly { return a.combine(b, (*big.Int).Add) }

// Sub returns a - b.
func (a Poly) Sub(b Poly) Poly { return a.combine(b, (*big.Int).Sub) }

// combine applies op to the coefficients of a and b, power by power.
func (a Poly) combine(b Poly, op func(z, x, y *big.Int) *big.Int) Poly {
	c := zeros(max(len(a.c), len(b.c)))
	for i, n := range a.c {
		c[i].Set(n)
	}
	for i, n := range b.c {
		op(c[i], c[i], n)
	}
	return a.adopt(c)
}

// Neg returns -a.
func (a Poly) Neg() Poly { return a.Times(-1) }

// Times returns n a.
func (a Poly) Times(n int64) Poly { return a.Mul(a.Ints(n)) }

// Over returns a/n. The prime must not divide n.
func (a Poly) Over(n int64) Poly { return a.Div(a.Ints(n)) }

// Mul returns a b.
func (a Poly) Mul(b Poly) Poly { return a.adopt(a.product(b)) }

// product returns the coefficients of a b, not reduced. It packs each factor
// into one integer, and multiplies those (Kronecker substitution).
func (a Poly) product(b Poly) []*big.Int {
	// A slot has room for a sum of len(a.c) products, so none carries into the next.
	slot := (2*a.p.BitLen()+bits.Len(uint(len(a.c))))/bits.UintSize + 1 // in words
	pack := func(c []*big.Int) *big.Int {
		words := make([]big.Word, slot*len(c))
		for i, n := range c {
			copy(words[slot*i:], n.Bits())
		}
		return new(big.Int).SetBits(words)
	}
	x, y := pack(a.c), pack(b.c)
	if x.Cmp(y) == 0 {
		y = x // so that math/big squares, which is faster
	}
	c := zeros(len(a.c) + len(b.c))
	words := make([]big.Word, slot*len(c))
	copy(words, x.Mul(x, y).Bits())
	for i, n := range c {
		n.SetBits(words[slot*i : slot*(i+1) : slot*(i+1)])
	}
	return c
}

// Pow returns a^n, for a small n >= 0.
func (a Poly) Pow(n int) Poly {
	power := a.Ints(1)
	for range n {
		power = power.Mul(a)
	}
	return power
}

// DivMod returns the quotient and the remainder of a by b, which must not be 0.
func (a Poly) DivMod(b Poly) (quotient, remainder Poly) { return b.divide(a.With(a.c...).c) }

// divide divides by a the polynomial with coefficients c, which it overwrites.
func (a Poly) divide(c []*big.Int) (quotient, remainder Poly) {
	// This is long division in place: each coefficient of the quotient takes the
	// place of the term that it cancels, and the remainder is left below them.
	n := a.Degree()
	inverse := new(big.Int).ModInverse(a.c[n], a.p)
	var t big.Int
	for i := len(c) - 1; i >= n; i-- {
		q := c[i].Mod(t.Mul(c[i], inverse), a.p)
		for j, y := range a.c[:n] {
			c[i-n+j].Sub(c[i-n+j], t.Mul(q, y))
		}
	}
	n = min(n, len(c))
	return a.adopt(c[n:]), a.adopt(c[:n])
}

// Div returns the quotient of a by b, which must not be 0.
func (a Poly) Div(b Poly) Poly {
	quotient, _ := a.DivMod(b)
	return quotient
}

// Mod returns the remainder of a by b, which must not be 0.
func (a Poly) Mod(b Poly) Poly {
	_, remainder := a.DivMod(b)
	return remainder
}

// MulMod returns a b modulo m, which must not be 0.
func (a Poly) MulMod(b, m Poly) Poly {
	_, remainder := m.divide(a.product(b))
	return remainder
}

// Monic returns a divided by its leading coefficient, or 0 if a is 0.
func (a Poly) Monic() Poly {
	if a.IsZero() {
		return a
	}
	return a.Div(a.Lead())
}

// Derivative returns da/dx.
func (a Poly) Derivative() Poly {
	c := zeros(max(a.Degree(), 0))
	for i := range c {
		c[i].Mul(a.c[i+1], big.NewInt(int64(i+1)))
	}
	return a.adopt(c)
}

// Eval returns a(b): a value if b is a constant, else the composition.
func (a Poly) Eval(b Poly) Poly { return a.Homogeneous(a.Degree(), b, a.Ints(1)) }

// Homogeneous returns den^n a(num/den), for n at least the degree of a.
func (a Poly) Homogeneous(n int, num, den Poly) Poly {
	// Horner's rule in num, with one more factor den for each lower coefficient.
	sum, power := a.Ints(), a.Ints(1)
	for i := n; i >= 0; i-- {
		sum, power = sum.Mul(num).Add(a.Coeff(i).Mul(power)), power.Mul(den)
	}
	return sum
}

// String writes a in decimal, as in "3*x^2 + x + 5".
func (a Poly) String() string {
	var terms []string
	for i := a.Degree(); i >= 0; i-- {
		term := fmt.Sprintf("%v*x^%d", a.c[i], i)
		term = strings.TrimSuffix(strings.TrimSuffix(term, "*x^0"), "^1")
		if a.c[i].Sign() != 0 {
			terms = append(terms, strings.TrimPrefix(term, "1*"))
		}
	}
	if terms == nil {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// InertPlace returns the least x at which a takes a value that is not a square, if
// there is one. The curve y² = a has no rational point above it.
func (a Poly) InertPlace() (x Poly, ok bool) {
	for n := int64(0); a.p.Cmp(big.NewInt(n)) > 0; n++ {
		if x = a.Ints(n); big.Jacobi(a.Eval(x).Coefficient(0), a.p) == -1 {
			return x, true
		}
	}
	return x, false
}
