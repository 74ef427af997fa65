package multiply

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/ct"
)

func TestDigitsAddUpToTheScalar(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for round := range 2000 {
		k := make([]byte, round%34)
		for i := range k {
			k[i] = [...]byte{0, 0xff, 0x84, byte(source.Uint32())}[source.IntN(4)]
		}
		want, sum := new(big.Int).SetBytes(k), new(big.Int)
		for i := digitCount(want.BitLen()) - 1; i >= 0; i-- {
			size, negative := boothDigit(k, i)
			require.LessOrEqual(t, size, uint64(16))
			d := big.NewInt(int64(size))
			if negative == ct.True {
				d.Neg(d)
			}
			sum.Lsh(sum, window).Add(sum, d)
		}
		require.Zero(t, want.Cmp(sum), "%x", k)
	}
}
