package expand

import (
	"bytes"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
)

// Package h2c tests the streams against the RFC's text and vectors. Here they
// are the reference for the one-shot paths, with which they share no code.

func random(n int) []byte {
	b := make([]byte, n)
	_, _ = rand.NewChaCha8([32]byte{byte(n), byte(n >> 8)}).Read(b)
	return b
}

func streamed(t *testing.T, e *Expander, msg, dst []byte, n int) []byte {
	tag, err := e.Prepare(dst)
	require.NoError(t, err)
	s, err := tag.NewStream(n)
	require.NoError(t, err)
	s.absorb(msg)
	return s.Sum(nil)
}

func TestOneShots(t *testing.T) { cpu.EachPath(t, testOneShots, &cpu.SHA) }

func testOneShots(t *testing.T) {
	const guard = 32
	data := random(17 << 10)
	for _, f := range oneShots {
		check := func(msgLen, dstLen, n int) {
			msg, dst := data[1:][:msgLen], data[2:][:dstLen]
			want := append(streamed(t, f.e, msg, dst, n), make([]byte, guard)...)
			got := make([]byte, n+guard)
			if err := f.expand(got[:n], msg, dst); err != nil || !bytes.Equal(got, want) {
				t.Fatalf("%v, message %d, tag %d, output %d: got %x, %v; want %x", f.e, msgLen, dstLen, n, got, err, want)
			}
		}
		// Every place where the padding can fall, in both kinds of input.
		for dstLen := 1; dstLen <= 260; dstLen++ {
			for _, msgLen := range []int{0, 32, 63, 64} {
				check(msgLen, dstLen, 64)
			}
		}
		for msgLen := range 340 {
			check(msgLen, 4, 128)
			check(msgLen, 255, 48)
		}
		for n := range 200 {
			check(32, 46, n)
		}
		check(16<<10, 1000, f.e.limit)
		check(16<<10+1, 4, 128)
	}
	assert.Equal(t, random(len(data)), data, "an input was written to")
}

func TestOneShotsRefuse(t *testing.T) {
	for _, f := range oneShots {
		out := make([]byte, f.e.limit+1)
		assert.ErrorContains(t, f.expand(out[:32], nil, nil), "(DST) is empty")
		assert.ErrorContains(t, f.expand(out[:32], nil, []byte{}), "(DST) is empty")
		assert.ErrorContains(t, f.expand(out, nil, []byte("tag")), "output length")
		assert.Equal(t, make([]byte, len(out)), out)
	}
}

// The buffers are local, so an argument that escaped would be an allocation.
func TestNoAllocation(t *testing.T) { cpu.EachPath(t, testNoAllocation, &cpu.SHA) }

func testNoAllocation(t *testing.T) {
	for _, dstLen := range []int{4, 255, 300} {
		xmd, _ := XMDSHA256.Prepare(random(dstLen))
		xof, _ := XOFSHAKE128.Prepare(random(dstLen))
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			var out, msg, dst [320]byte
			_ = SHA256(out[:], msg[:], dst[:dstLen])
			_ = SHAKE128(out[:], msg[:], dst[:dstLen])
			_ = xmd.Expand(out[:], msg[:])
			_ = xof.Expand(out[:], msg[:])
		}), "tag of %d bytes", dstLen)
	}
}

func TestStream(t *testing.T) {
	msg := random(10000)
	for _, e := range []*Expander{XMDSHA256, XMDSHA384, XMDSHA512, XOFSHAKE128, XOFSHAKE256} {
		dst := []byte("tag")
		tag, err := e.Prepare(dst)
		require.NoError(t, err)
		clear(dst) // the Tag has its own copy
		assert.Equal(t, "tag", string(tag.DST()))

		var wg sync.WaitGroup
		for _, piece := range []int{625, 1000, 5000} {
			wg.Go(func() {
				s, _ := tag.NewStream(77)
				want := make([]byte, 77)
				for end := piece; end <= len(msg); end += piece {
					n, err := s.Write(msg[end-piece : end])
					assert.NoError(t, err)
					assert.Equal(t, piece, n)
					assert.NoError(t, tag.Expand(want, msg[:end]))
					assert.Equal(t, append([]byte("prefix"), want...), s.Sum([]byte("prefix")), "%v", e)
				}
			})
		}
		wg.Wait()

		s, _ := tag.NewStream(32)
		assert.Zero(t, testing.AllocsPerRun(10, func() { _, _ = s.Write(msg) }), "%v", e)
		_, err = tag.NewStream(-1)
		assert.ErrorContains(t, err, "output length is -1")
		assert.ErrorContains(t, tag.Expand(make([]byte, e.limit+1), nil), "output length")
	}
}
