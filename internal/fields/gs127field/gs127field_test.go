package gs127field

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

func TestField(t *testing.T) {
	require.Equal(t, "170141183460469231731687303715884105727", Field{}.Modulus().String())
	cpu.EachPath(t, func(t *testing.T) {
		fieldtest.Run(t, Field{}, 0)
		c := fieldtest.NewChecker(t, Field{}, 0)
		for round := range 2000 {
			var x, y group
			var want [len(x)]field.Residue
			for i := range x {
				x[i], want[i] = c.Draw()
				y[i] = One()
			}
			n := 1 + round%2
			c.Reference.Exp(want[:], []byte{1 << n})
			for i, z := range (arithmetic{}).SquareMul(x, y, n, len(x)) {
				c.Equal(t, want[i], z, "SquareMul")
			}
		}
		for range 50 {
			x, want := c.Draw()
			c.Equal(t, field.Invert(c.Reference, want), x.Invert(), "Invert")
			root := []field.Residue{want}
			c.Reference.Exp(root, new(big.Int).Lsh(big.NewInt(1), 125).Bytes())
			c.Equal(t, root[0], x.Sqrt(), "Sqrt")
		}
	}, &cpu.MULX)
}
