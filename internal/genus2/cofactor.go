package genus2

import "example.com/hash2jac/field"

// A cofactor is k = (W² g - v²)/u, divided by some u2: it is
// W² (q2 x² + q1 x + q0) u2 + remainder. g is f, scaled by Z.
type cofactor[E field.Element[E]] struct {
	q2, q1, q0 E
	remainder  linear[E]
}

// remainderOf returns that of a cofactor of p, given the one for W = 1 and v = 0.
func remainderOf[E field.Element[E]](p Class[E], r1, r0 E) linear[E] {
	ww := p.W.Square()
	return linear[E]{r1.Mul(ww), r0.Mul(ww).Sub(p.V1.Square())}
}

// cofactor returns that of p, by two long divisions.
func (f *Curve[E]) cofactor(p Class[E], u2 linear[E]) cofactor[E] {
	step := func(c, q1, q2 E, u linear[E]) E { return c.Sub(u.c1.Mul(q1)).Sub(u.c0.Mul(q2)) }
	g, u := f.scaled(p.Z, 2), p.u()
	k4 := g[6]
	k3 := g[5].Sub(u.c1.Mul(k4))
	k2 := step(g[4], k3, k4, u)
	k1 := step(g[3], k2, k3, u)
	k0 := step(g[2], k1, k2, u)

	q1 := k3.Sub(u2.c1.Mul(k4))
	q0 := step(k2, q1, k4, u2)
	return cofactor[E]{k4, q1, q0, remainderOf(p, step(k1, q0, q1, u2), k0.Sub(u2.c0.Mul(q0)))}
}

// ownCofactor is cofactor for u2 = u, where the divisions have a shorter form.
func (f *Curve[E]) ownCofactor(p Class[E]) cofactor[E] {
	zz, square, twiceU1 := p.Z.Square(), p.U1.Square(), twice(p.U1)
	g := Curve[E]{3: f[3].Mul(zz).Mul(p.Z), 4: f[4].Mul(zz), 5: f[5].Mul(p.Z), 6: f[6]}
	m := square.Add(p.U0)
	h := twice(square.Sub(p.U0)).Add(square)
	t := g[4].Add(h.Mul(g[6]))
	q0 := t.Sub(twiceU1.Mul(g[5]))
	r1 := g[3].Add(h.Mul(g[5])).Sub(twiceU1.Mul(t.Sub(m.Mul(g[6]))))
	r0 := f[2].Mul(zz).Sub(f[4].Mul(p.U0)).Mul(zz).Add(m.Mul(p.U0.Mul(g[6]).Sub(q0))).Sub(p.U1.Mul(r1))
	return cofactor[E]{g[6], g[5].Sub(twiceU1.Mul(g[6])), q0, remainderOf(p, r1, r0)}
}
