package sha256x16

import (
	"crypto/sha256"
	"encoding/binary"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
)

// TestKernels hashes 32 messages of one to four blocks with the kernels alone.
func TestKernels(t *testing.T) { cpu.EachPath(t, testKernels, &cpu.AVX512) }

func testKernels(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	for range 100 {
		var (
			in, out buffer
			w, sums block
			active  [4]uint32
			want    [lanes][sha256.Size]byte
		)
		for i := range in {
			n := rand.New(source).IntN(len(in[i]) - 8)
			_, _ = source.Read(in[i][:n])
			want[i] = sha256.Sum256(in[i][:n])
			in[i][n] = 0x80
			binary.BigEndian.PutUint64(in[i][padded(n)-8:], 8*uint64(n))
			for j := range padded(n) / blockSize {
				active[j] |= 1 << i
			}
		}
		broadcast(&sums[0], &initial)
		for j, mask := range active {
			toRows(&w, &in, j)
			compress(&sums[0], &w, mask)
		}
		toLanes(&out, 1, &sums)
		for i := range out {
			var lane [len(out[i])]byte
			copy(lane[blockSize:], want[i][:])
			require.Equal(t, lane, out[i])
		}
	}
}

func BenchmarkCompress(b *testing.B) {
	if !cpu.AVX512 {
		b.Skip("this CPU has no AVX-512")
	}
	var w block
	var s state
	for b.Loop() {
		compress(&s, &w, allLanes)
	}
}
