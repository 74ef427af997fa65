package derive

import "example.com/hash2jac/internal/poly"

// A Flex is the curve Y² = X³ + A X + B with its point (X0, Y0) of order 3, and
// the cover of section 3 that is birational to it.
type Flex struct {
	A, B, X0, Y0 poly.Poly
	Cover        Cover
}

// Family3 returns the curve z² + k² = z (x³ - 3j² x + 2k + 2j³).
func Family3(j, k poly.Poly) Flex {
	x0, y0 := j.Pow(2).Times(3).Over(4), k.Over(-2)
	a := j.Mul(y0).Sub(x0.Pow(2)).Times(3)
	m := j.Ints(0, 0, 0, 1).Add(line(j.Pow(2).Times(-3), k.Add(j.Pow(3)).Times(2))).Over(2)
	return Flex{
		A: a, B: y0.Pow(2).Sub(x0.Pow(3)).Sub(a.Mul(x0)), X0: x0, Y0: y0,
		Cover: Cover{M: m, Q: k.Pow(2), Change: unchanged(m)},
	}
}

// FromFlex undoes Family3, given the point (x0, y0) of the curve y² = f in
// short Weierstrass form. It reports whether the point has order 3.
func FromFlex(f, x0, y0 poly.Poly) (j, k poly.Poly, ok bool) {
	if y0.IsZero() {
		return j, k, false
	}
	slope := f.Derivative().Eval(x0).Div(y0.Times(2))
	return slope.Times(2).Over(3), y0.Times(-2), slope.Pow(2).Equal(x0.Times(3))
}
