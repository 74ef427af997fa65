package genus2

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
// Cost: 81M + 9S.
func (f *Curve[E]) Add(p, q Class[E]) Class[E] {
	a, b := align(p, q)
	k := f.cofactor(a, b.u())
	chord := newEquation(a.u().sub(b.u()), b.v().sub(a.v()), b.u())
	tangent := newEquation(a.v().add(b.v()), k.remainder, b.u())
	both := withNorm(chord.a.add(tangent.a), chord.b.add(tangent.b), chord.ax.add(tangent.ax))
	e := chord.orElse(tangent.orElse(both))

	// The polynomial part of s² (u1 - u2)/u2, which a doubling does not have.
	s, d := e.solve(), chord.a.c1
	ss := s.c1.Square()
	excess := linear[E]{ss.Mul(d), twice(s.c1).Mul(s.c0).Mul(d).Add(ss.Mul(chord.ax.c1))}

	// If points cancel, chord.a is a multiple of their x - x0, and is 0 only
	// if u1 = u2.
	sum := finish(a, residual(a, k, s, e.norm, excess), tangent.choose(chord, d.IsZero()), e.norm.IsZero())
	return q.Select(p.Select(sum, q.IsIdentity()), p.IsIdentity())
}

// Double returns p + p, for every p. It is Add without the chord.
//
// Cost: 53M + 8S.
func (f *Curve[E]) Double(p Class[E]) Class[E] {
	k := f.ownCofactor(p)
	e := newEquation(p.v(), k.remainder, p.u())
	// The tangent's factor 2 goes into the scale of y.
	p.V1, p.V0, p.W = twice(p.V1), twice(p.V0), twice(p.W)
	return finish(p, residual(p, k, e.solve(), e.norm, linear[E]{}), e, e.norm.IsZero())
}

// A divisor is a sum whose v is not yet reduced. With x scaled by z, it is
//
//	x² + u1 x + u0 = 0,  -w y = l3 x³ + (q + l3 u1) x² + l1 z² x + l0 z³.
type divisor[E field.Element[E]] struct{ z, u1, u0, w, l3, q, l1, l0 E }

// finish returns the sum of p and another class. That is b, unless points cancel:
// then it follows from the equation e.
func finish[E field.Element[E]](p Class[E], b divisor[E], e equation[E], cancels field.Mask) Class[E] {
	var zero E
	a, c, xq := cancel(p, e)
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

// residual returns the opposite of the two further points in which the cubic
// y = v + u s/den meets the curve. They lie above the roots of
//
//	(s² u + 2 den s v - den² k)/u2 = z x² + n1 x + n0.
//
// z is a square less f6 times a square, so it is not 0, and there are always two
// such points.
func residual[E field.Element[E]](p Class[E], k cofactor[E], s linear[E], den E, excess linear[E]) divisor[E] {
	w, v1 := den.Mul(p.W), den.Mul(p.V1)
	ww, twiceS1 := w.Square(), twice(s.c1)
	z := s.c1.Square().Sub(ww.Mul(k.q2))
	n1 := twiceS1.Mul(s.c0).Sub(ww.Mul(k.q1)).Add(excess.c1)
	n0 := twiceS1.Mul(v1).Add(s.c0.Square()).Sub(ww.Mul(k.q0)).Add(excess.c0)

	l2 := s.c1.Mul(p.U1).Add(s.c0)
	return divisor[E]{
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
// e.a is a multiple of x - x(P). If it is 0, then R = -Q, z is 0 and the sum is
// the identity.
func cancel[E field.Element[E]](p Class[E], e equation[E]) (d divisor[E], c, xq E) {
	z, xr := e.a.c1, e.ax.c1
	xq = e.a.c0.Sub(z.Mul(p.U1))
	c = e.b.c1.Mul(xr).Add(e.b.c0.Mul(z))
	return divisor[E]{z: z, u1: xq.Add(xr).Neg(), u0: xq.Mul(xr), w: p.W.Neg(), l1: p.V1, l0: p.V0}, c, xq
}
