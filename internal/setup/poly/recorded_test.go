package poly

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

// TestRecordedQuotient compares the programs with long division on math/big.
func TestRecordedQuotient(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, bits := range []uint{127, 521} {
		ring := New(new(big.Int).Sub(new(big.Int).Lsh(big.NewInt(1), bits), big.NewInt(1)))
		draw := func(degree int) Poly {
			c := make([]int64, degree+1)
			for i := range c {
				c[i] = random.Int64() | 1
			}
			return ring.Ints(c...).Over(random.Int64() | 1)
		}
		for _, n := range []int{8, 9, 13, 31} {
			m := draw(n)
			q, ok := newQuotient(m).recorded()
			require.True(t, ok)
			for _, degree := range []int{-1, 0, 1, 2, n / 2, n - 1} {
				b, outer := draw(degree), draw(5)
				for _, e := range []int{6, 7} {
					got, ok := q.exp(b, big.NewInt(int64(e)))
					require.True(t, ok && got.Equal(b.Pow(e).Mod(m)), "degree %d to the power %d, modulo degree %d", degree, e, n)
				}
				got, ok := q.compose(outer, b)
				require.True(t, ok && got.Equal(outer.Eval(b).Mod(m)), "at degree %d, modulo degree %d", degree, n)
			}
		}
	}
}
