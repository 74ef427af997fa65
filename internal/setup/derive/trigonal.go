package derive

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/maps"
	"example.com/hash2jac/internal/setup/poly"
)

// SlopeStep returns the step of section 5.1 to the elliptic curve y² = g, by the
// cover z = y + t x, and the resolvent that it starts from.
func SlopeStep[E field.Element[E]](f field.Field[E], g, t poly.Poly) (*maps.Slope[E], Weierstrass) {
	// M = t x, and Q is what makes M² - Q equal to g.
	m := line(t, t.Ints())
	c := Cover{M: m, Q: m.Pow(2).Sub(g), Change: unchanged(g)}
	w := fromQuartic(c.Resolvent(), t.Ints(1))
	cover, _ := Formulas(f, c)
	return &maps.Slope[E]{Resolvent: quartic(f, w), Cover: cover, Target: Elliptic(f, g.Coeff(1))}, w
}

// Pole returns the cover of the genus-2 curve y² = f that has its triple pole
// at the point (x, y, z), where y is not 0 (section 5.2).
func Pole(f, x, y, z poly.Poly) Cover {
	// Move the point to infinity, and scale y so that y/x³ is 1 there.
	c := unchanged(f)
	if z.IsZero() {
		c.E = y.Div(x.Pow(3))
	} else {
		c = toInfinity(x.Div(z))
		c.E = y.Div(z.Pow(3))
	}
	// So the new sextic g is monic. Take its square root m one term at a time, down
	// to the constant one. That leaves Q = m² - g of degree at most 2.
	g, m := c.pull(f, 6).Div(c.E.Pow(2)), f.Ints(0, 0, 0, 1)
	for i := 2; i >= 0; i-- {
		m = m.Add(g.Sub(m.Pow(2)).Coeff(3 + i).Over(2).Mul(f.Ints(0, 1).Pow(i)))
	}
	return Cover{M: m, Q: m.Pow(2).Sub(g), Change: c}
}

// PoleStep returns the step to a cover made by Pole, from its Resolvent.
func PoleStep[E field.Element[E]](f field.Field[E], c Cover) *maps.Pole[E] {
	cover, change := Formulas(f, c)
	return &maps.Pole[E]{Cover: cover, Change: change, Fallback: pole(f, c)}
}
