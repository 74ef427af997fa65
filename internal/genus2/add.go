package genus2

// To add two pairs of points, pass a cubic y = l(x) through all four. It meets the curve
// in two more, and their mirror images are the sum. This is the chord-and-tangent rule of
// an elliptic curve, one degree up.

import "example.com/hash2jac/field"

// Add returns p + q, for every p and q.
//
// The cubic is l = v1 + s u1, which passes through the first pair for any linear s, the
// slope. It passes through the second if s satisfies, modulo u2, both of
//
//	s u1 = v2 - v1              (chord)
//	s (v1 + v2) = (f - v1²)/u1  (tangent).
//
// The first, the second or their sum has a unique solution, unless a point of p cancels
// against its opposite in q.
//
// Cost: 81M + 9S.
func (f *Curve[E]) Add(p, q Class[E]) Class[E] {
	a, b := align(p, q)
	k := f.quotient(a, b.u())
	chord := newEquation(a.u().sub(b.u()), b.v().sub(a.v()), b.u())
	tangent := newEquation(a.v().add(b.v()), k.remainder, b.u())
	both := withNorm(chord.a.add(tangent.a), chord.b.add(tangent.b), chord.ax.add(tangent.ax))

	// Take the first of the three that has a unique solution. If none has, points cancel,
	// and finish needs the chord, or the tangent if u1 = u2. Since chord.a = u1 - u2 then
	// has a root, it is 0 as soon as its leading coefficient d is.
	d := chord.a.c1
	chordFails, tangentFails := chord.norm.IsZero(), tangent.norm.IsZero()
	cancels := chordFails & tangentFails & both.norm.IsZero()
	e := both.choose(tangent, tangentFails&^cancels).choose(chord, chordFails&^(cancels&^d.IsZero()))

	// The polynomial part of s² (u1 - u2)/u2, which a doubling does not have.
	s := e.solve()
	ss := s.c1.Square()
	excess := linear[E]{ss.Mul(d), twice(s.c1).Mul(s.c0).Mul(d).Add(ss.Mul(chord.ax.c1))}

	sum := finish(a, residual(a, k, s, e.norm, excess), e, cancels)
	return q.Select(p.Select(sum, q.IsIdentity()), p.IsIdentity())
}

// Double returns p + p, for every p. It is Add without the chord. Points cancel only if
// one of them has y = 0, and so is its own opposite.
//
// Cost: 53M + 8S.
func (f *Curve[E]) Double(p Class[E]) Class[E] {
	k := f.ownQuotient(p)
	e := newEquation(p.v(), k.remainder, p.u())
	// The tangent's factor 2 goes into the scale of y.
	p.V1, p.V0, p.W = twice(p.V1), twice(p.V0), twice(p.W)
	return finish(p, residual(p, k, e.solve(), e.norm, linear[E]{}), e, e.norm.IsZero())
}

// DoubleTimes returns 2^n p.
func (f *Curve[E]) DoubleTimes(p Class[E], n int) Class[E] {
	for range n {
		p = f.Double(p)
	}
	return p
}

// An unreduced sum still has a cubic for its v. With x scaled by a further z, its points
// are those with
//
//	x² + u1 x + u0 = 0,  -w y = l3 x³ + (q + l3 u1) x² + l1 z² x + l0 z³.
type unreduced[E field.Element[E]] struct{ z, u1, u0, w, l3, q, l1, l0 E }

// finish returns the sum of p and another class. That is b, unless points cancel: then it
// follows from the equation e. Both cases share the last step, which takes the cubic
// modulo the new u.
func finish[E field.Element[E]](p Class[E], b unreduced[E], e equation[E], cancels field.Mask) Class[E] {
	var zero E
	a, c, xq := cancel(p, e)
	d := unreduced[E]{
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

// residual returns the opposite of the two further points in which the cubic
// y = v + u s/den meets the curve. They lie above the roots of
//
//	(s² u + 2 den s v - den² k)/u2 = z x² + n1 x + n0.
//
// z is a square less f6 times a square, so it is not 0, and there are always two
// such points.
func residual[E field.Element[E]](p Class[E], k quotient[E], s linear[E], den E, excess linear[E]) unreduced[E] {
	// The division is exact, so the polynomial parts of the three terms are enough.
	w, v1 := den.Mul(p.W), den.Mul(p.V1)
	ww, twiceS1 := w.Square(), twice(s.c1)
	z := s.c1.Square().Sub(ww.Mul(k.q2))
	n1 := twiceS1.Mul(s.c0).Sub(ww.Mul(k.q1)).Add(excess.c1)
	n0 := twiceS1.Mul(v1).Add(s.c0.Square()).Sub(ww.Mul(k.q0)).Add(excess.c0)

	// Scaling x by z makes that quadratic monic. The cubic is den v + u s, multiplied out.
	l2 := s.c1.Mul(p.U1).Add(s.c0)
	return unreduced[E]{
		z: z, u1: n1, u0: n0.Mul(z), w: w,
		l3: s.c1,
		q:  l2.Mul(z).Sub(s.c1.Mul(n1)),
		l1: s.c1.Mul(p.U0).Add(s.c0.Mul(p.U1)).Add(v1),
		l0: den.Mul(p.V0).Add(s.c0.Mul(p.U0)),
	}
}

// cancel returns the sum of p = P + Q and -P + R, which is Q + R. Its line is that
// of p plus c (x - xq), which the caller adds to d.
//
// The equation e is the chord, or the tangent if Q and R share their x; either way
// e.a is z (x - x(P)). If it is 0, then R = -Q, z is 0 and the sum is the identity.
func cancel[E field.Element[E]](p Class[E], e equation[E]) (d unreduced[E], c, xq E) {
	// The roots of a u add up to -U1, which gives the x of R and of Q, times z.
	z, xr := e.a.c1, e.ax.c1
	xq = e.a.c0.Sub(z.Mul(p.U1))
	c = e.b.c1.Mul(xr).Add(e.b.c0.Mul(z)) // e.b at the x of R, times z
	return unreduced[E]{z: z, u1: xq.Add(xr).Neg(), u0: xq.Mul(xr), w: p.W.Neg(), l1: p.V1, l0: p.V0}, c, xq
}
