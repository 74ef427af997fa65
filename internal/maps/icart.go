package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Icart is Icart's map to y² = x³ + a x + b ("How to hash into elliptic
// curves", Crypto 2009):
//
//	v = (3a - u⁴)/(6u),  x = (v² - b - u⁶/27)^(1/3) + u²/3,  y = u x + v.
//
// v is chosen so that the line y = u x + v meets the curve where (x - u²/3)³ is a
// constant. If p = 2 mod 3, that has exactly one solution.
type Icart[E field.Element[E]] struct {
	a3         E // 3a
	r0, r2, r4 E // 27a², 108b, 18a: the radicand is 2u (r0 - r2 u² - r4 u⁴ - u⁸)
}

// NewIcart returns the map to y² = x³ + a x + b.
func NewIcart[E field.Element[E]](a, b E) Icart[E] {
	a3 := thrice(a)
	return Icart[E]{
		a3: a3,
		r0: thrice(a3.Square()),
		r2: twice(twice(thrice(thrice(thrice(b))))),
		r4: twice(thrice(a3)),
	}
}

// Radicand returns (6u)³ (v² - b - u⁶/27), a polynomial in u. Cost: 3M + 2S.
func (m *Icart[E]) Radicand(u E) E {
	u2 := u.Square()
	u4 := u2.Square()
	return twice(u).Mul(m.r0.Sub(m.r2.Mul(u2)).Sub(u4.Mul(m.r4.Add(u4))))
}

// Finish returns the image of u, given its radicand and the inverse cube root r
// of that. The image of 0 is the identity. Cost: 3M + 3S.
func (m *Icart[E]) Finish(u, radicand, r E) Plane[E] {
	// Both coordinates are over Z = 6u. The cube root of the radicand is
	// radicand r², so 6u x is that plus 2u³, and 6u y is u (6u x) + 3a - u⁴.
	u2, twoU := u.Square(), twice(u)
	x := radicand.Mul(r.Square()).Add(twoU.Mul(u2))
	return Plane[E]{X: x, Y: u.Mul(x).Sub(u2.Square()).Add(m.a3), Z: thrice(twoU)}
}

// Quartic maps the Weierstrass curve Y² = X³ + a X + b, with the point (X1, Y1)
// on it, to the curve
//
//	v² = Scale² (w⁴ - 6 X1 w² - 8 Y1 w - 3 X1² - 4a),  z = w + Z0,
//
// by w = (Y + Y1)/(X - X1) and v = Scale (2X + X1 - w²). Icart's map ends on a
// curve of the first kind, and a resolvent of genus 1 is of the second.
type Quartic[E field.Element[E]] struct{ X1, Y1, Z0, Scale E }

// Apply returns the image of p, as z = X/Z and v = Y/Z². If p is the identity or
// has X = X1, the result has Z = 0 and is no point: the caller replaces it.
// Cost: 9M + 2S.
func (q *Quartic[E]) Apply(p Plane[E]) genus2.Point[E] {
	// w = num/den.
	x1 := q.X1.Mul(p.Z)
	num, den := p.Y.Add(q.Y1.Mul(p.Z)), p.X.Sub(x1)
	// 2X + X1 - w², times p.Z den².
	v := twice(p.X).Add(x1).Mul(den.Square()).Sub(num.Square().Mul(p.Z))
	// Put z = w + Z0 over p.Z den, and v over the square of that.
	return genus2.Point[E]{
		X: num.Add(q.Z0.Mul(den)).Mul(p.Z),
		Y: v.Mul(q.Scale.Mul(p.Z)),
		Z: den.Mul(p.Z),
	}
}

func twice[E field.Element[E]](x E) E { return x.Add(x) }

func thrice[E field.Element[E]](x E) E { return x.Add(x).Add(x) }
