package sha256x16

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/expand"
)

// TestExpand takes every tag length and every batch length up to 70, with message
// lengths on both sides of each block boundary and of the buffer's end.
func TestExpand(t *testing.T) { cpu.EachPath(t, testExpand, &cpu.AVX512) }

func testExpand(t *testing.T) {
	stride := 1
	if !cpu.AVX512 && testing.Short() {
		stride = 17
	}
	source := rand.NewChaCha8([32]byte{})
	pool := make([]byte, 1000)
	_, _ = source.Read(pool)
	original := bytes.Clone(pool)
	draw := func(n int) []byte { return pool[rand.New(source).IntN(len(pool)-n):][:n] }

	check := func(dst []byte, n int, msgs [][]byte) {
		var e Expander
		require.NoError(t, e.Init(dst, n))
		got, want := make([]byte, n*len(msgs)+1), make([]byte, n*len(msgs)+1)
		require.NoError(t, e.Expand(got[:n*len(msgs)], msgs))
		for i, msg := range msgs {
			require.NoError(t, expand.SHA256(want[i*n:][:n], msg, dst))
		}
		require.Equal(t, want, got, "a tag of %d bytes, %d messages to %d bytes", len(dst), len(msgs), n)

		clear(got)
		done := e.ExpandInLanes(got, msgs)
		require.Less(t, len(msgs)-done, minLanes)
		require.Equal(t, want[:n*done], got[:n*done])
	}
	for tagLength := 1; tagLength <= 260; tagLength += stride {
		msgs := make([][]byte, tagLength%71)
		for i := range msgs {
			msgs[i] = draw(rand.New(source).IntN(300))
		}
		check(draw(tagLength), 64, msgs)
		check(draw(tagLength), 128, msgs)
	}
	check(draw(40), 8128, [][]byte{7: draw(9), 8: nil})
	everyLength := make([][]byte, 272/stride)
	for i := range everyLength {
		everyLength[i] = draw(i)
	}
	for _, tagLength := range []int{1, 21, 22, 243, 244, 255} {
		check(draw(tagLength), 128, everyLength)
	}
	require.Equal(t, original, pool)
}

func TestErrors(t *testing.T) {
	var e Expander
	require.ErrorContains(t, e.Expand(nil, nil), "no tag")
	require.ErrorContains(t, e.Init(nil, 64), "empty")
	require.ErrorContains(t, e.Init([]byte("tag"), 96), "want a multiple of 64")
	require.NoError(t, e.Init([]byte("tag"), 64))
	for _, n := range []int{0, 64, 127, 129, 192} {
		require.ErrorContains(t, e.Expand(make([]byte, n), make([][]byte, 2)), "want 64 for each of 2")
	}
}

func TestNoAllocation(t *testing.T) {
	require.Zero(t, testing.AllocsPerRun(2, func() {
		var (
			e    Expander
			dst  [20]byte
			long [500]byte
			msgs [34][]byte
			out  [len(msgs) * 128]byte
		)
		msgs[0], msgs[1] = long[:], long[:32]
		if e.Init(dst[:], 128) != nil || e.Expand(out[:], msgs[:]) != nil {
			t.Error("the expansion failed")
		}
	}))
}

func BenchmarkExpand(b *testing.B) {
	for _, tagLength := range []int{16, 46} {
		for _, count := range []int{minLanes - 1, minLanes, 32} {
			b.Run(fmt.Sprintf("tag=%d/messages=%d", tagLength, count), func(b *testing.B) {
				var e Expander
				require.NoError(b, e.Init(make([]byte, tagLength), 128))
				out, msgs := make([]byte, 128*count), make([][]byte, count)
				for i := range msgs {
					msgs[i] = make([]byte, 32)
				}
				for b.Loop() {
					if err := e.Expand(out, msgs); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/message")
			})
		}
	}
}
