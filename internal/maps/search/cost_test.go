package search

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

// TestCost holds Find to the cost that its comment states.
func TestCost(t *testing.T) {
	const points = 4
	f := fieldtest.CountingField(t, 103)
	for _, c := range []struct {
		curve      []int64
		evaluation int
	}{
		{[]int64{0, 3, 0, 0, 0, 1}, 4},
		{[]int64{2, 1, 0, 5, 0, 0, 3}, 6},
	} {
		var coefficients []fieldtest.Counted
		for _, n := range c.curve {
			coefficients = append(coefficients, field.Int(f, n))
		}
		s, err := New(f, coefficients, points)
		require.NoError(t, err)
		q, u := make([]genus2.Point[fieldtest.Counted], points), make([]fieldtest.Counted, s.Inputs())
		root := fieldtest.Count(func() { s.sqrt.Of(u[0]) })
		require.Equal(t, fieldtest.Cost{
			M:   (s.Candidates()+points)*c.evaluation + points*root.M,
			S:   points * root.S,
			Exp: s.Candidates() + points,
		}, fieldtest.Count(func() { s.Find(q, u) }), "f = %v", c.curve)
	}
}
