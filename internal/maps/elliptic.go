package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Elliptic is the group law of y² = x³ + A x + b, which does not depend on b.
type Elliptic[E field.Element[E]] struct{ A, One E }

// Point returns p in weighted coordinates, where the identity is (1, 0, 0).
// Cost: 1M.
func (g Elliptic[E]) Point(p Plane[E]) genus2.Point[E] {
	return genus2.Point[E]{X: g.One.Select(p.X, p.Z.IsZero()), Y: p.Y.Mul(p.Z), Z: p.Z}
}

// ToPlane undoes Elliptic.Point. Cost: 1M + 1S.
func ToPlane[E field.Element[E]](p genus2.Point[E]) Plane[E] {
	return Plane[E]{X: p.X.Mul(p.Z), Y: p.Y, Z: p.Z.Square()}
}

// Add returns p + q for every two points. It is the chord and tangent rule with
// the slope chosen by a mask, because the complete formulas of Renes, Costello
// and Batina fail on curves of even order. Cost: 15M + 4S.
func (g Elliptic[E]) Add(p, q Plane[E]) Plane[E] {
	// Put both points over one denominator z.
	z := p.Z.Mul(q.Z)
	x1, y1, x2, y2 := p.X.Mul(q.Z), p.Y.Mul(q.Z), q.X.Mul(p.Z), q.Y.Mul(p.Z)

	// The slope λ = num/den is the chord's, (y2 - y1)/(x2 - x1), or for the same x
	// the tangent's, (3x² + A)/(y1 + y2). If q = -p, den is 0 and so is the sum's Z.
	dx, xx := x2.Sub(x1), x1.Square()
	sameX := dx.IsZero()
	num := xx.Add(xx).Add(xx).Add(g.A.Mul(z.Square())).Select(y2.Sub(y1), sameX)
	den := y1.Add(y2).Mul(z).Select(dx, sameX)

	// The sum has x = λ² - x1 - x2, which is x3 over z den², and y = λ (x1 - x) - y1.
	dd := den.Square()
	x3, ddd := num.Square().Mul(z).Sub(x1.Add(x2).Mul(dd)), dd.Mul(den)
	sum := Plane[E]{X: x3.Mul(den), Y: num.Mul(x1.Mul(dd).Sub(x3)).Sub(y1.Mul(ddd)), Z: z.Mul(ddd)}

	// None of that holds if p or q is the identity. Then the sum is the other.
	return q.Select(p.Select(sum, q.Z.IsZero()), p.Z.IsZero())
}

// Double returns p + p.
func (g Elliptic[E]) Double(p Plane[E]) Plane[E] { return g.Add(p, p) }
