package multiply

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestDigitsAddUpToTheScalar(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for round := range 2000 {
		k := make([]byte, round%34)
		for i := range k {
			k[i] = [...]byte{0, 0xff, 0x84, byte(source.Uint32())}[source.IntN(4)]
		}
		want, width := new(big.Int).SetBytes(k), 2+round%13
		booth, sparse := new(big.Int), new(big.Int)
		for i := digitCount(want.BitLen(), width) - 1; i >= 0; i-- {
			size, negative := boothDigit(k, width, i)
			require.LessOrEqual(t, size, uint64(1)<<(width-1))
			booth.Lsh(booth, uint(width)).Add(booth, big.NewInt(int64(size)*int64(1-2*negative.Bit())))
		}
		require.Zero(t, want.Cmp(booth), "%x", k)

		width = 4 + round%2
		digits := make([]int8, want.BitLen()+1)
		sparseDigits(digits, k, width)
		for _, d := range slices.Backward(digits) {
			require.True(t, d == 0 || d&1 == 1 && max(d, -d) < 1<<(width-1))
			sparse.Lsh(sparse, 1).Add(sparse, big.NewInt(int64(d)))
		}
		require.Zero(t, want.Cmp(sparse), "%x", k)
	}
}
