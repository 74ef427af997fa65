package ct

import (
	"encoding/hex"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestMasks(t *testing.T) {
	require.Equal(t, True, IsZero(0))
	for i := range 64 {
		require.Equal(t, False, IsZero(1<<i))
		require.Equal(t, i == 0, Declassify(FromBit(1<<i)))
	}
	require.Equal(t, False, IsZero(1<<64-1))
	require.Equal(t, []int{1, 0}, []int{True.Bit(), False.Bit()})
	require.Equal(t, []uint64{1<<63 | 3, 5}, []uint64{Select(1<<63|3, 5, True), Select(1<<63|3, 5, False)})
}

func TestHexAgainstStandardLibrary(t *testing.T) {
	for a := range 256 {
		b := []byte{byte(a), byte(a / 3)}
		require.Equal(t, hex.AppendEncode([]byte("x"), b), AppendHex([]byte("x"), b))
		for _, text := range [][]byte{{byte(a), '7', 'a', 'B'}, {'0', 'f', 'F', byte(a)}} {
			want, err := hex.AppendDecode(nil, text)
			require.Equal(t, err == nil, DecodeHex(b, text) == True, "%q", text)
			if err == nil {
				require.Equal(t, want, b)
			}
		}
	}
}
