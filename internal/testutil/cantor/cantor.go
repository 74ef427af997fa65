// Package cantor is the tests' reference for genus-2 Jacobians: Cantor's algorithm,
// with branches and math/big, in whatever model the curve is given. It shares no
// formula with package genus2.
package cantor

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/internal/setup/poly"
)

// A Class is D - K. The finite part of D is (U, V). The rest of D is at infinity,
// where y/x³ is the constant Infinity.
type Class struct{ U, V, Infinity poly.Poly }

// A Curve is y² = F(x), of genus 2.
type Curve struct{ F poly.Poly }

// Identity returns the identity.
func (c Curve) Identity() Class { return Class{c.F.Ints(1), c.F.Ints(), c.F.Ints()} }

// String returns a text that only equal classes share.
func (d Class) String() string { return fmt.Sprint(d.U, "; ", d.V, "; ", d.Infinity) }

// Neg returns -d.
func (d Class) Neg() Class { return Class{d.U, d.V.Neg(), d.Infinity.Neg()} }

// bezout returns the monic g = gcd(a, b), and s and t with g = s a + t b.
func bezout(a, b poly.Poly) (g, s, t poly.Poly) {
	if b.IsZero() {
		return a.Monic(), a.Ints(1).Div(a.Lead()), b
	}
	q, r := a.DivMod(b)
	g, s, t = bezout(b, r)
	return g, t, s.Sub(q.Mul(t))
}

// Add returns a + b.
func (c Curve) Add(a, b Class) Class {
	// Composition: join the divisors, and drop each pair of opposite points.
	g, e1, e2 := bezout(a.U, b.U)
	g, c1, c2 := bezout(g, a.V.Add(b.V))
	u := a.U.Mul(b.U).Div(g.Mul(g))
	v := c1.Mul(e1.Mul(a.U).Mul(b.V).Add(e2.Mul(b.U).Mul(a.V))).Add(c2.Mul(a.V.Mul(b.V).Add(c.F))).Div(g).Mod(u)

	// The multiplicities of the two points at infinity cancel too. On a quintic
	// there is one, its own opposite, and degrees alone account for it.
	zero := c.F.Ints()
	infinity, n := zero, 0
	for _, d := range []Class{a, b} {
		switch m := 2 - d.U.Degree(); {
		case d.Infinity.IsZero():
		case n == 0 || d.Infinity.Equal(infinity):
			infinity, n = d.Infinity, n+m
		case m > n:
			infinity, n = d.Infinity, m-n
		default:
			n -= m
		}
	}
	if n == 0 {
		infinity = zero
	}
	if u.Degree()+n <= 2 {
		return Class{u, v, infinity}
	}

	// Reduction: y = l meets the curve in the four points, and in two more. At
	// infinity l must follow h, the polynomial part of the square root of F.
	h := infinity.Mul(c.F.Ints(0, 0, 0, 1))
	for i := 2; i >= 0 && n > 0; i-- {
		h = h.Add(c.F.Sub(h.Mul(h)).Coeff(3 + i).Div(infinity.Times(2)).Mul(c.F.Ints(0, 1).Pow(i)))
	}
	l := h.Sub(h.Sub(v).Mod(u))
	u = c.F.Sub(l.Mul(l)).Div(u).Monic()
	if infinity = zero; u.Degree() < 2 {
		infinity = l.Coeff(3)
	}
	return Class{u, l.Mod(u), infinity}.Neg()
}

// Multiply returns k d.
func (c Curve) Multiply(k *big.Int, d Class) Class {
	sum := c.Identity()
	for i := k.BitLen() - 1; i >= 0; i-- {
		if sum = c.Add(sum, sum); k.Bit(i) == 1 {
			sum = c.Add(sum, d)
		}
	}
	return sum
}

// All returns every class, by trying all coordinates. The field must be small.
func (c Curve) All() []Class {
	f, p := c.F, c.F.Modulus().Int64()
	var infinities []poly.Poly
	all := []Class{c.Identity()}
	for y := range p {
		if f.Ints(y * y).Equal(f.Coeff(6)) {
			infinities = append(infinities, f.Ints(y))
			if y != 0 {
				all = append(all, Class{f.Ints(1), f.Ints(), f.Ints(y)})
			}
		}
	}
	for u0 := range p {
		value := f.Mod(f.Ints(u0, 1)).Coefficient(0).Int64()
		for v0 := range p {
			for _, infinity := range infinities {
				if v0*v0%p == value {
					all = append(all, Class{f.Ints(u0, 1), f.Ints(v0), infinity})
				}
			}
		}
		for u1 := range p {
			r := f.Mod(f.Ints(u0, u1, 1))
			r1, r0 := r.Coefficient(1).Int64(), r.Coefficient(0).Int64()
			for v1 := range p {
				for v0 := range p {
					if (v0*v0-v1*v1*u0-r0)%p == 0 && (2*v0*v1-v1*v1*u1-r1)%p == 0 {
						all = append(all, Class{f.Ints(u0, u1, 1), f.Ints(v0, v1), f.Ints()})
					}
				}
			}
		}
	}
	return all
}
