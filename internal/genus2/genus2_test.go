package genus2

// Package jacobian tests the values of the law, on every pair of elements.

import (
	"testing"

	"example.com/hash2jac/internal/testutil/fieldtest"
)

func TestCosts(t *testing.T) {
	type counted = fieldtest.Counted
	var (
		f Curve[counted]
		p Class[counted]
		q Point[counted]
		l linear[counted]
		x counted
	)
	fieldtest.CheckCosts(t, map[string]func(){
		"Curve.Pair":        func() { f.Pair(q, q) },
		"Curve.Add":         func() { f.Add(p, p) },
		"Curve.Double":      func() { f.Double(p) },
		"Class.Equal":       func() { p.Equal(p.Neg()) },
		"Class.Denominator": func() { p.Denominator(x) },
		"Class.Affine":      func() { p.Affine(x) },
		"Affine.Norm":       func() { Affine[counted]{}.Norm(x, x) },
		"Change.Apply":      func() { new(Change[counted]).Apply(q) },
		"align":             func() { align(p, p) },
		"newEquation":       func() { newEquation(l, l, l) },
		"withNorm":          func() { withNorm(l, l, l) },
		"equation.solve":    func() { equation[counted]{}.solve() },
	})
}
