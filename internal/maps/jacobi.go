package maps

import "example.com/hash2jac/field"

// Jacobi is the group law of the intersection of sn² + cn² = 1 and K sn² + dn² = 1, where
// K is not a square. Its identity is (0, 1, 1). It is the curve t² = s⁴ + (2 - 4K) s² + 1
// in other coordinates: (sn, cn, dn) = (2s, 1 - s², t)/(1 + s²).
type Jacobi[E field.Element[E]] struct{ K E }

// An Intersection is a point of that curve: (sn, cn, dn) = (S, C, D)/Z. Neither Z nor D
// is ever 0.
type Intersection[E field.Element[E]] struct{ S, C, D, Z E }

// Add returns p + q for every two points. These are the addition theorems of Jacobi's
// elliptic functions, whose denominator 1 - K sn₁² sn₂² cannot be 0. Cost: 16M + 1S.
func (g *Jacobi[E]) Add(p, q Intersection[E]) Intersection[E] {
	ss, cc, dd, zz := p.S.Mul(q.S), p.C.Mul(q.C), p.D.Mul(q.D), p.Z.Mul(q.Z)
	kss := g.K.Mul(ss)
	return Intersection[E]{
		S: p.S.Mul(p.Z).Mul(q.C.Mul(q.D)).Add(q.S.Mul(q.Z).Mul(p.C.Mul(p.D))),
		C: cc.Mul(zz).Sub(ss.Mul(dd)),
		D: dd.Mul(zz).Sub(kss.Mul(cc)),
		Z: zz.Square().Sub(kss.Mul(ss)),
	}
}
