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

// Fractions holds the two V(1), over one denominator that is never 0.
type Fractions[E field.Element[E]] struct {
	Numerators  Traces[E]
	Denominator E
}

// FirstTraces returns V(1) for a class p, given a way to make constants.
func FirstTraces[E field.Element[E]](constant func(*big.Int) E, p genus2.Affine[E]) Fractions[E] {
	var numerators, norms [2]E
	ofV := p.Norm(p.V1, p.V0)
	for i, cubic := range &PairingCubics {
		var m [4]E
		for j, c := range cubic {
			m[j] = constant(Integer(c))
		}
		// z = a + ib is the norm of v + iM modulo u, which is a quadratic form in 1 and i.
		m1, m0 := p.Remainder(m[:])
		ofM := p.Norm(m1, m0)
		a, b := ofV.Sub(ofM), p.Norm(p.V1.Add(m1), p.V0.Add(m0)).Sub(ofV).Sub(ofM)
		// z/z̄ + z̄/z = 2 (a² - b²)/(a² + b²).
		difference := a.Square().Sub(b.Square())
		numerators[i], norms[i] = difference.Add(difference), a.Square().Add(b.Square())
	}
	return Fractions[E]{Traces[E]{[2]E{numerators[0].Mul(norms[1]), numerators[1].Mul(norms[0])}}, norms[0].Mul(norms[1])}
}

// Times returns each of t times c.
func (t Traces[E]) Times(c E) Traces[E] { return Traces[E]{[2]E{t.V[0].Mul(c), t.V[1].Mul(c)}} }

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
