package genus2

// Since both points of a class are on its scaled curve y² = W² g(x), with
// g = Z⁶ f(x/Z), its u divides W² g - v². The quotient k is a quartic, and the group law
// needs it divided once more, by the u of the other operand.

import "example.com/hash2jac/field"

// A quotient is k = (W² g - v²)/u, written as W² (q2 x² + q1 x + q0) u2 + remainder.
type quotient[E field.Element[E]] struct {
	q2, q1, q0 E
	remainder  linear[E]
}

// newQuotient finishes the quotient of p. It is given the same parts for the polynomial
// part of g/u, of which k is W² times, less V1². That changes only the remainder.
func newQuotient[E field.Element[E]](p Class[E], q2, q1, q0, r1, r0 E) quotient[E] {
	ww := p.W.Square()
	return quotient[E]{q2, q1, q0, linear[E]{r1.Mul(ww), r0.Mul(ww).Sub(p.V1.Square())}}
}

// quotient returns that of p, divided by x² + u2.
func (f *Curve[E]) quotient(p Class[E], u2 linear[E]) quotient[E] {
	// In a long division by x² + u, a coefficient of the result follows from one of the
	// dividend and from the two that came before it.
	next := func(dividend, last, beforeLast E, u linear[E]) E {
		return dividend.Sub(u.c1.Mul(last)).Sub(u.c0.Mul(beforeLast))
	}
	// Divide g by u. The terms of g below x² reach only the remainder.
	g, u := f.scaled(p.Z, 2), p.u()
	k4 := g[6]
	k3 := g[5].Sub(u.c1.Mul(k4))
	k2 := next(g[4], k3, k4, u)
	k1 := next(g[3], k2, k3, u)
	k0 := next(g[2], k1, k2, u)

	// Divide that by u2.
	q1 := k3.Sub(u2.c1.Mul(k4))
	q0 := next(k2, q1, k4, u2)
	return newQuotient(p, k4, q1, q0, next(k1, q0, q1, u2), k0.Sub(u2.c0.Mul(q0)))
}

// ownQuotient is quotient for u2 = u. The two divisions then amount to one by
//
//	u² = x⁴ + 2 U1 x³ + (U1² + 2 U0) x² + ...,
//
// and these are its results, multiplied out and with common terms named.
func (f *Curve[E]) ownQuotient(p Class[E]) quotient[E] {
	zz, u1Squared, twiceU1 := p.Z.Square(), p.U1.Square(), twice(p.U1)
	g := Curve[E]{3: f[3].Mul(zz).Mul(p.Z), 4: f[4].Mul(zz), 5: f[5].Mul(p.Z), 6: f[6]}
	sum := u1Squared.Add(p.U0)
	series := twice(u1Squared.Sub(p.U0)).Add(u1Squared) // x⁴/u² = 1 - 2 U1/x + series/x² + ...
	even := g[4].Add(series.Mul(g[6]))                  // what g4 and g6 give to q0

	q1 := g[5].Sub(twiceU1.Mul(g[6]))
	q0 := even.Sub(twiceU1.Mul(g[5]))
	r1 := g[3].Add(series.Mul(g[5])).Sub(twiceU1.Mul(even.Sub(sum.Mul(g[6]))))
	r0 := f[2].Mul(zz).Sub(f[4].Mul(p.U0)).Mul(zz).Add(sum.Mul(p.U0.Mul(g[6]).Sub(q0))).Sub(p.U1.Mul(r1))
	return newQuotient(p, g[6], q1, q0, r1, r0)
}
