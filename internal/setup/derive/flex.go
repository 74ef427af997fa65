package derive

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/maps"
	"example.com/hash2jac/internal/setup/poly"
)

// Family3 returns the map of section 3 to z² + k² = z (x³ - 3j² x + 2k + 2j³),
// and the model Y² = X³ + a X + b that it ends on.
func Family3[E field.Element[E]](f field.Field[E], j, k poly.Poly) (m *maps.Flex[E], a, b poly.Poly) {
	// (x0, y0) is the point of order 3, and b puts it on the curve.
	x0, y0 := j.Pow(2).Times(3).Over(4), k.Over(-2)
	a = j.Mul(y0).Sub(x0.Pow(2)).Times(3)
	b = y0.Pow(2).Sub(x0.Pow(3)).Sub(a.Mul(x0))

	// The equation is z² - 2M z + Q = 0, where 2M is the cubic and Q is k².
	cubic := j.Ints(0, 0, 0, 1).Add(line(j.Pow(2).Times(-3), k.Add(j.Pow(3)).Times(2)))
	cover, _ := Formulas(f, Cover{M: cubic.Over(2), Q: k.Pow(2), Change: unchanged(j)})
	e := func(s poly.Poly) E { return poly.Element(f, s) }
	return &maps.Flex[E]{
		Target: Elliptic(f, a), Cover: cover,
		J: e(j), HalfJ: e(j.Over(2)), K: e(k), X0: e(x0), Y0: e(y0), Offset: e(k.Add(j.Pow(3).Times(2))),
	}, a, b
}

// FromFlex returns the parameters of Family3, given the point (x0, y0) of the
// curve y² = f in short Weierstrass form. It reports whether the point has
// order 3.
func FromFlex(f, x0, y0 poly.Poly) (j, k poly.Poly, ok bool) {
	if y0.IsZero() {
		return j, k, false
	}
	// Twice the point has x = slope² - 2 x0. For order 3, that is x0 again.
	slope := f.Derivative().Eval(x0).Div(y0.Times(2))
	return slope.Times(2).Over(3), y0.Times(-2), slope.Pow(2).Equal(x0.Times(3))
}
