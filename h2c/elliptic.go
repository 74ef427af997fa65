package h2c

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/radical"
)

// elliptic is the group of y² = x³ + a x + b.
type elliptic[E field.Element[E]] struct{ a, one E }

func (c *Curve[E]) elliptic() elliptic[E] { return elliptic[E]{a: c.form[1], one: c.form[3]} }

// point returns p as a Point. Cost: 1M.
func (g elliptic[E]) point(p radical.Plane[E]) Point[E] {
	return Point[E]{p.X, p.Y.Mul(p.Z), p.Z}.or(Point[E]{X: g.one}, p.Z.IsZero())
}

// plane undoes point. Cost: 1M + 1S.
func plane[E field.Element[E]](p Point[E]) radical.Plane[E] {
	return radical.Plane[E]{X: p.X.Mul(p.Z), Y: p.Y, Z: p.Z.Square()}
}

// add returns p + q for every two points. It is the chord and tangent rule with
// the slope chosen by a mask, because the complete formulas of Renes, Costello
// and Batina fail on curves of even order. Cost: 15M + 4S.
func (g elliptic[E]) add(p, q radical.Plane[E]) radical.Plane[E] {
	z := p.Z.Mul(q.Z)
	x1, y1, x2, y2 := p.X.Mul(q.Z), p.Y.Mul(q.Z), q.X.Mul(p.Z), q.Y.Mul(p.Z)
	dx, xx := x2.Sub(x1), x1.Square()
	sameX := dx.IsZero()
	num := xx.Add(xx).Add(xx).Add(g.a.Mul(z.Square())).Select(y2.Sub(y1), sameX)
	den := y1.Add(y2).Mul(z).Select(dx, sameX) // 0 if q = -p

	dd := den.Square()
	x3, ddd := num.Square().Mul(z).Sub(x1.Add(x2).Mul(dd)), dd.Mul(den)
	sum := radical.Plane[E]{X: x3.Mul(den), Y: num.Mul(x1.Mul(dd).Sub(x3)).Sub(y1.Mul(ddd)), Z: z.Mul(ddd)}
	pick := func(p, q radical.Plane[E], m field.Mask) radical.Plane[E] {
		return radical.Plane[E](Point[E](q).or(Point[E](p), m))
	}
	return pick(q, pick(p, sum, q.Z.IsZero()), p.Z.IsZero())
}

// sum returns the sum of points times the public big-endian integer cofactor.
func (g elliptic[E]) sum(points []Point[E], cofactor []byte) Point[E] {
	sum := plane(points[0])
	for _, p := range points[1:] {
		sum = g.add(sum, plane(p))
	}
	return g.point(multiple(sum, cofactor, g.add, func(p radical.Plane[E]) radical.Plane[E] { return g.add(p, p) }))
}
