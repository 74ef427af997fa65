package genus2

// A class and its opposite have the same u and the same v1². So they are one point of the
// curve's Kummer surface, which in the coordinates of Cassels and Flynn ("Prolegomena to a
// middlebrow arithmetic of curves of genus 2", chapter 3) is
//
//	(1 : s : u0 : v1² - f2 - f3 s - f4 s² - f5 s (s² - u0) - f6 (s² - u0)²),  with s = -u1.
//
// The identity is (0 : 0 : 0 : 1).

import "example.com/hash2jac/field"

// kummerOffset returns what the last coordinate takes from v1², on the curve g.
func kummerOffset[E field.Element[E]](g *Curve[E], u1, u0 E) E {
	square := u1.Square()
	gap := square.Sub(u0)
	return g[2].Sub(g[3].Mul(u1)).Add(g[4].Mul(square)).Add(g[6].Mul(gap).Sub(g[5].Mul(u1)).Mul(gap))
}

// Kummer returns the Kummer point of any class.
func (f *Curve[E]) Kummer(p Class[E], one E) [4]E {
	// The coordinates times Z⁴ W². For the identity that leaves the first three 0.
	g, zzww := f.scaled(p.Z, 2), p.Z.Mul(p.W).Square()
	last := p.V1.Square().Sub(p.W.Square().Mul(kummerOffset(&g, p.U1, p.U0)))
	return [4]E{zzww.Mul(p.Z.Square()), zzww.Mul(p.Z.Mul(p.U1)).Neg(), zzww.Mul(p.U0), one.Select(last, p.IsIdentity())}
}

// A Lift is one of the two classes of a Kummer point, stopped at a square root: its V1 and V0
// are yet to be divided by the root of Radicand. If that is 0, so are they.
type Lift[E field.Element[E]] struct {
	P        Class[E]
	Radicand E
}

// Lift begins to undo Kummer.
func (f *Curve[E]) Lift(k [4]E, one E) Lift[E] {
	// On the curve g, scaled by the first coordinate, the last gives v1². Then v² = g modulo u
	// gives 2 v1 v0 and v0².
	z, u := k[0], Affine[E]{U1: k[1].Neg(), U0: k[2].Mul(k[0])}
	g := f.scaled(z, 0)
	g1, g0 := u.Remainder(g[:])
	v1v1 := k[3].Mul(z.Square().Mul(z)).Add(kummerOffset(&g, u.U1, u.U0))
	twiceV1v0, v0v0 := g1.Add(u.U1.Mul(v1v1)), g0.Add(u.U0.Mul(v1v1))

	// v is 2 v1 v over 2 v1 or, if that is 0, v0 v over v0.
	flat := v1v1.IsZero()
	return Lift[E]{Class[E]{u.U1, u.U0, twice(v1v1), v0v0.Select(twiceV1v0, flat), z, one}, v0v0.Select(twice(twice(v1v1)), flat)}
}

// Finish returns the class, given the inverse of a square root of the Radicand.
func (l Lift[E]) Finish(inverseRoot E) Class[E] {
	l.P.V1, l.P.V0 = l.P.V1.Mul(inverseRoot), l.P.V0.Mul(inverseRoot)
	return l.P
}
