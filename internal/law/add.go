package law

import "example.com/hash2jac/field"

// linear is the polynomial c1 x + c0.
type linear[E field.Element[E]] struct{ c1, c0 E }

func (a linear[E]) add(b linear[E]) linear[E] { return linear[E]{a.c1.Add(b.c1), a.c0.Add(b.c0)} }

func (a linear[E]) sub(b linear[E]) linear[E] { return linear[E]{a.c1.Sub(b.c1), a.c0.Sub(b.c0)} }

func (a linear[E]) choose(b linear[E], m field.Mask) linear[E] {
	return linear[E]{a.c1.Select(b.c1, m), a.c0.Select(b.c0, m)}
}

// u returns the u of p without its leading term.
func (p Class[E]) u() linear[E] { return linear[E]{p.U1, p.U0} }

func (p Class[E]) v() linear[E] { return linear[E]{p.V1, p.V0} }

// An equation is s a = b modulo some u, for the unknown slope s.
type equation[E field.Element[E]] struct {
	a, b linear[E]
	ax   linear[E] // a x modulo u, with the sign of its constant term flipped
	norm E         // of a; not 0 exactly if a is invertible modulo u
}

// newEquation costs 4M.
func newEquation[E field.Element[E]](a, b, u linear[E]) equation[E] {
	return withNorm(a, b, linear[E]{a.c0.Sub(a.c1.Mul(u.c1)), a.c1.Mul(u.c0)})
}

// withNorm costs 2M.
func withNorm[E field.Element[E]](a, b, ax linear[E]) equation[E] {
	return equation[E]{a, b, ax, a.c0.Mul(ax.c1).Add(a.c1.Mul(ax.c0))}
}

// orElse returns e if it has a unique solution, and other if not.
func (e equation[E]) orElse(other equation[E]) equation[E] {
	return other.choose(e, e.norm.IsZero())
}

func (e equation[E]) choose(o equation[E], m field.Mask) equation[E] {
	return equation[E]{e.a.choose(o.a, m), e.b.choose(o.b, m), e.ax.choose(o.ax, m), e.norm.Select(o.norm, m)}
}

// solve returns s times the norm of a, by Cramer's rule. Cost: 4M.
func (e equation[E]) solve() linear[E] {
	return linear[E]{
		e.b.c1.Mul(e.a.c0).Sub(e.b.c0.Mul(e.a.c1)),
		e.b.c0.Mul(e.ax.c1).Add(e.b.c1.Mul(e.ax.c0)),
	}
}

// Add returns p + q, for every p and q.
//
// The cubic l = v1 + s u1 meets the curve in both divisors when the linear
// polynomial s satisfies, modulo u2, both of
//
//	s u1 = v2 - v1            (chord)
//	s (v1 + v2) = (f - v1²)/u1  (tangent).
//
// The first, the second or their sum has a unique solution, unless a point of p
// cancels against its opposite in q.
func (f *Curve[E]) Add(p, q Class[E]) Class[E] {
	a, b := align(p, q)
	g := f.scaled(a.Z, 2)
	chord := newEquation(a.u().sub(b.u()), b.v().sub(a.v()), b.u())
	tangent := newEquation(a.v().add(b.v()), g.cofactor(a, b.u()), b.u())
	both := withNorm(chord.a.add(tangent.a), chord.b.add(tangent.b), chord.ax.add(tangent.ax))
	e := chord.orElse(tangent.orElse(both))

	// If points cancel, chord.a is a multiple of their x - x0, and is 0 only
	// if u1 = u2.
	rest := cancel(a, tangent.choose(chord, chord.a.c1.IsZero()))
	sum := rest.Select(g.residual(a, b.u(), e.solve(), e.norm), e.norm.IsZero())
	return q.Select(p.Select(sum, q.IsIdentity()), p.IsIdentity())
}

// Double returns p + p, for every p. It is Add without the chord.
func (f *Curve[E]) Double(p Class[E]) Class[E] {
	g := f.scaled(p.Z, 2)
	e := newEquation(p.v().add(p.v()), g.cofactor(p, p.u()), p.u())
	return cancel(p, e).Select(g.residual(p, p.u(), e.solve(), e.norm), e.norm.IsZero())
}

// cofactor returns (W² g - v²)/u modulo u2, where u, v and W are those of p.
// It is two long divisions.
func (g *Curve[E]) cofactor(p Class[E], u2 linear[E]) linear[E] {
	step := func(c, q1, q2 E, u linear[E]) E { return c.Sub(u.c1.Mul(q1)).Sub(u.c0.Mul(q2)) }
	u := p.u()
	k4 := g[6]
	k3 := g[5].Sub(u.c1.Mul(k4))
	k2 := step(g[4], k3, k4, u)
	k1 := step(g[3], k2, k3, u)
	k0 := step(g[2], k1, k2, u)

	q1 := k3.Sub(u2.c1.Mul(k4))
	q0 := step(k2, q1, k4, u2)
	ww := p.W.Square()
	return linear[E]{
		step(k1, q0, q1, u2).Mul(ww),
		k0.Sub(u2.c0.Mul(q0)).Mul(ww).Sub(p.V1.Square()),
	}
}

// residual returns the sum of p and a class with u2, given the slope s/den: the
// opposite of the two further points in which y = v + s u meets the curve.
//
// The leading coefficient of f - l² is f6 less a square, so it is not 0, and
// there are always two such points.
func (g *Curve[E]) residual(p Class[E], u2, s linear[E], den E) Class[E] {
	l3 := s.c1
	l2 := s.c1.Mul(p.U1).Add(s.c0)
	l1 := den.Mul(p.V1).Add(s.c1.Mul(p.U0)).Add(s.c0.Mul(p.U1))
	l0 := den.Mul(p.V0).Add(s.c0.Mul(p.U0))
	w := den.Mul(p.W)
	ww := w.Square()

	// The top of l² - w² g, divided by u u2 = x⁴ + m3 x³ + m2 x² + ..., is
	// z x² + n1 x + n0.
	m3 := p.U1.Add(u2.c1)
	m2 := p.U1.Mul(u2.c1).Add(p.U0).Add(u2.c0)
	l3x2 := twice(l3)
	z := l3.Square().Sub(ww.Mul(g[6]))
	n1 := l3x2.Mul(l2).Sub(ww.Mul(g[5])).Sub(m3.Mul(z))
	n0 := l3x2.Mul(l1).Add(l2.Square()).Sub(ww.Mul(g[4])).Sub(m2.Mul(z)).Sub(m3.Mul(n1))

	// Scale x by z, and reduce -l modulo the new u.
	u0 := n0.Mul(z)
	zz := z.Square()
	q := l2.Mul(z).Sub(l3.Mul(n1))
	return Class[E]{
		U1: n1,
		U0: u0,
		V1: l3.Mul(u0).Add(q.Mul(n1)).Sub(l1.Mul(zz)),
		V0: q.Mul(u0).Sub(l0.Mul(z).Mul(zz)),
		Z:  p.Z.Mul(z),
		W:  w,
	}
}

// cancel returns the sum of p = P + Q and -P + R, which is Q + R. The equation
// e is the chord, or the tangent if Q and R share their x; either way e.a is a
// multiple of x - x(P). If it is 0, then R = -Q and the result is the identity.
//
// Cost: 10M + 1S.
func cancel[E field.Element[E]](p Class[E], e equation[E]) Class[E] {
	// Scale x by z. The new v is v + c (x - x(Q)).
	z := e.a.c1
	xq, xr := e.a.c0.Sub(z.Mul(p.U1)), e.ax.c1
	c := e.b.c1.Mul(xr).Add(e.b.c0.Mul(z))
	zz := z.Square()
	return Class[E]{
		U1: xq.Add(xr).Neg(),
		U0: xq.Mul(xr),
		V1: zz.Mul(p.V1).Add(c),
		V0: zz.Mul(z.Mul(p.V0)).Sub(c.Mul(xq)),
		Z:  p.Z.Mul(z),
		W:  p.W,
	}
}
