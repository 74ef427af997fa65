package law

import "example.com/hash2jac/field"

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
//
// Cost: 81M + 8S.
func (f *Curve[E]) Add(p, q Class[E]) Class[E] {
	a, b := align(p, q)
	g := f.scaled(a.Z, 2)
	chord := newEquation(a.u().sub(b.u()), b.v().sub(a.v()), b.u())
	tangent := newEquation(a.v().add(b.v()), g.cofactor(a, b.u()), b.u())
	both := withNorm(chord.a.add(tangent.a), chord.b.add(tangent.b), chord.ax.add(tangent.ax))
	e := chord.orElse(tangent.orElse(both))

	// If points cancel, chord.a is a multiple of their x - x0, and is 0 only
	// if u1 = u2.
	sum := g.finish(a, b.u(), e, tangent.choose(chord, chord.a.c1.IsZero()))
	return q.Select(p.Select(sum, q.IsIdentity()), p.IsIdentity())
}

// Double returns p + p, for every p. It is Add without the chord.
//
// Cost: 61M + 6S.
func (f *Curve[E]) Double(p Class[E]) Class[E] {
	g := f.scaled(p.Z, 2)
	// The tangent's factor 2 goes into the scale of y.
	e := newEquation(p.v(), g.cofactor(p, p.u()), p.u())
	p.V1, p.V0, p.W = twice(p.V1), twice(p.V0), twice(p.W)
	return g.finish(p, p.u(), e, e)
}

// A divisor is a sum whose v is not yet reduced. With x scaled by z, it is
//
//	x² + u1 x + u0 = 0,  -w y = l3 x³ + (q + l3 u1) x² + l1 z² x + l0 z³.
type divisor[E field.Element[E]] struct{ z, u1, u0, w, l3, q, l1, l0 E }

// finish returns the sum of p and a class with u2, by the equation e if that has a
// unique solution, and else by cancelling with the equation degenerate.
func (g *Curve[E]) finish(p Class[E], u2 linear[E], e, degenerate equation[E]) Class[E] {
	var zero E
	cancels := e.norm.IsZero()
	a, c, xq := cancel(p, degenerate)
	b := g.residual(p, u2, e.solve(), e.norm)
	d := divisor[E]{
		a.z.Select(b.z, cancels), a.u1.Select(b.u1, cancels), a.u0.Select(b.u0, cancels), a.w.Select(b.w, cancels),
		a.l3.Select(b.l3, cancels), a.q.Select(b.q, cancels), a.l1.Select(b.l1, cancels), a.l0.Select(b.l0, cancels),
	}
	c = c.Select(zero, cancels)
	zz := d.z.Square()
	return Class[E]{
		U1: d.u1,
		U0: d.u0,
		V1: d.l3.Mul(d.u0).Add(d.q.Mul(d.u1)).Sub(d.l1.Mul(zz)).Sub(c),
		V0: d.q.Mul(d.u0).Add(c.Mul(xq)).Sub(d.l0.Mul(d.z).Mul(zz)),
		Z:  p.Z.Mul(d.z),
		W:  d.w,
	}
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
func (g *Curve[E]) residual(p Class[E], u2, s linear[E], den E) divisor[E] {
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
	return divisor[E]{z: z, u1: n1, u0: n0.Mul(z), w: w, l3: l3, q: l2.Mul(z).Sub(l3.Mul(n1)), l1: l1, l0: l0}
}

// cancel returns the sum of p = P + Q and -P + R, which is Q + R. Its line is that
// of p plus c (x - xq), which the caller adds to d.
//
// The equation e is the chord, or the tangent if Q and R share their x; either way
// e.a is a multiple of x - x(P). If it is 0, then R = -Q, z is 0 and the sum is
// the identity.
func cancel[E field.Element[E]](p Class[E], e equation[E]) (d divisor[E], c, xq E) {
	z, xr := e.a.c1, e.ax.c1
	xq = e.a.c0.Sub(z.Mul(p.U1))
	c = e.b.c1.Mul(xr).Add(e.b.c0.Mul(z))
	return divisor[E]{z: z, u1: xq.Add(xr).Neg(), u0: xq.Mul(xr), w: p.W.Neg(), l1: p.V1, l0: p.V0}, c, xq
}
