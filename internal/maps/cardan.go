package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// A Cubic is A x³ + 3B x² + 3C x + D.
type Cubic[E field.Element[E]] struct{ A, B, C, D E }

// Cardan is Cardan's formula (Couveignes and Lercier, section 2.6), stopped at
// its cube root. Radicand, B and H are the ρ³, B and H of Cubic.Start.
type Cardan[E field.Element[E]] struct{ Radicand, B, H E }

// Start begins to solve c, given half = 1/2 and a square root delta of
//
//	(AD - BC)² - 4 (AC - B²)(BD - C²),
//
// which is -1/27 times the discriminant. The sign of delta does not matter.
//
// Putting T = A x + B removes the square term, and leaves T³ + 3H T + G with
// H = AC - B² and G = A²D - 3ABC + 2B³. Its root is T = ρ - H/ρ, where
// ρ³ = (-G ± A delta)/2.
//
// Cost: 7M + 1S.
func (c Cubic[E]) Start(delta, half E) Cardan[E] {
	h := c.A.Mul(c.C).Sub(c.B.Square())
	// -G = 2BH + A k, so the two values of ρ³ are BH + (A/2)(k ± delta).
	k, bh, a := c.B.Mul(c.C).Sub(c.A.Mul(c.D)), c.B.Mul(h), c.A.Mul(half)
	plus, minus := bh.Add(a.Mul(k.Add(delta))), bh.Add(a.Mul(k.Sub(delta)))
	// They multiply to -H³. If H is 0 then so is one of them, and the other is taken.
	return Cardan[E]{Radicand: minus.Select(plus, plus.IsZero()), B: c.B, H: h}
}

// Finish returns A x, given the inverse cube root r of the radicand. If A is
// not 0, x is the cubic's one root in the field: the simple or the triple one,
// should delta be 0. Cost: 2M.
func (c Cardan[E]) Finish(r E) E {
	// r is 1/ρ, so T = ρ - H/ρ = (ρ³ r - H) r, and A x = T - B.
	return c.Radicand.Mul(r).Sub(c.H).Mul(r).Sub(c.B)
}

// A Cover is the curve y² = M(x)² - Q(x), for M and Q of degree at most 3, seen
// as a triple cover of the line by z = y + M(x):
//
//	z² - 2 M(x) z + Q(x) = 0.
//
// Sections 3, 4.2, 4.3, 5.1 and 5.2 of Couveignes and Lercier all have this
// shape.
type Cover[E field.Element[E]] struct {
	m [4]E // M, constant term first
	// The cubic above z has the coefficients mz z + qz, and z² more in the constant
	// term. These are -2M and Q, with the middle two divided by 3 as a Cubic has them.
	mz, qz [4]E
	half   E
}

// NewCover returns the cover with the coefficients m and q, constant term
// first, given 1/2 and 1/3.
func NewCover[E field.Element[E]](m, q [4]E, half, third E) Cover[E] {
	c := Cover[E]{m: m, qz: q, half: half}
	for i := range m {
		c.mz[i] = twice(m[i]).Neg()
	}
	for i := 1; i <= 2; i++ {
		c.mz[i], c.qz[i] = c.mz[i].Mul(third), c.qz[i].Mul(third)
	}
	return c
}

// A Fibre is the point of a Cover above some z, stopped at its cube root.
type Fibre[E field.Element[E]] struct {
	Cardan[E]
	A, Az E // the cubic's leading coefficient, and that times z
}

// Start begins to find the point above z = num/den. With the cover's equation
// times den² as the Cubic, delta is as in Cubic.Start. Cost: 18M + 3S.
func (c *Cover[E]) Start(num, den, delta E) Fibre[E] {
	// Times den², z becomes num den, 1 becomes den², and z² becomes num².
	nd, dd := num.Mul(den), den.Square()
	coefficient := func(i int) E { return c.mz[i].Mul(nd).Add(c.qz[i].Mul(dd)) }
	// A is lead den. Keeping that factor apart gives A z as lead num.
	lead := c.mz[3].Mul(num).Add(c.qz[3].Mul(den))
	cubic := Cubic[E]{lead.Mul(den), coefficient(2), coefficient(1), coefficient(0).Add(num.Square())}
	return Fibre[E]{cubic.Start(delta, c.half), cubic.A, lead.Mul(num)}
}

// Finish returns the point, with y of weight 3, given the inverse cube root r
// of the radicand. If den or the cubic's leading coefficient was 0, the result
// has Z = 0 and is no point: the caller replaces it. Cost: 8M + 2S.
func (c *Cover[E]) Finish(f Fibre[E], r E) genus2.Point[E] {
	// The root of the cubic is x/z, in the coordinates of the result. (This z is not
	// the cover's, which is f.Az/z.)
	x, z := f.Finish(r), f.A
	// y is the cover's z less M(x/z). Times z³, that is low z² - high x².
	low := f.Az.Sub(c.m[1].Mul(x)).Sub(c.m[0].Mul(z))
	high := c.m[3].Mul(x).Add(c.m[2].Mul(z))
	return genus2.Point[E]{X: x, Y: low.Mul(z.Square()).Sub(high.Mul(x.Square())), Z: z}
}

// Genus2 is the map of section 4.3, and of section 4.2: Icart's map, on to the
// resolvent, up to the cover, and back to the user's model.
//
// Its three stages are Icart.Radicand, Start and Finish, with an inverse cube
// root after each of the first two.
type Genus2[E field.Element[E]] struct {
	Icart Icart[E]
	// Resolvent gives a point (z, v) for which z v is the delta of the Cover.
	Resolvent Quartic[E]
	Cover     Cover[E]
	Change    genus2.Change[E] // from the Cover to the user's model
	// Fallback is the pole, in the user's model. It is the image of the few inputs
	// that make a denominator 0.
	Fallback genus2.Point[E]
}

// Start goes from the first root to the second. Its arguments are those of
// Icart.Finish.
func (m *Genus2[E]) Start(u, radicand, r E) Fibre[E] {
	p := m.Resolvent.Apply(m.Icart.Finish(u, radicand, r))
	// delta is z v = X Y/Z³. Start scales the cubic by Z², and so delta by Z⁴.
	return m.Cover.Start(p.X, p.Z, p.Y.Mul(p.X.Mul(p.Z)))
}

// Finish returns the image, given the inverse cube root r of f.Radicand.
func (m *Genus2[E]) Finish(f Fibre[E], r E) genus2.Point[E] {
	p := m.Cover.Finish(f, r)
	return selectPoint(m.Fallback, m.Change.Apply(p), p.Z.IsZero())
}
