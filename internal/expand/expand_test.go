package expand

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/hash2jac/internal/cpu"
)

// Package h2c tests the streams against the RFC's text and vectors. Here they
// are the reference for the one-shot paths, with which they share no code.

func random(n int) []byte {
	b := make([]byte, n)
	must(rand.NewChaCha8([32]byte{byte(n), byte(n >> 8)}).Read(b))
	return b
}

// bytesHasher returns the Hasher whose result is the expanded message.
func bytesHasher(e *Expander, dst []byte, n int) (*Hasher[[]byte], error) {
	return NewHasher(e, dst, n, func(uniform []byte) ([]byte, error) { return bytes.Clone(uniform), nil })
}

func streamed(e *Expander, msg, dst []byte, n int) []byte {
	s := must(bytesHasher(e, dst, n)).Stream()
	must(s.Write(msg))
	return must(s.Result())
}

// must returns x, and panics if err is not nil.
func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func TestOneShots(t *testing.T) { cpu.EachPath(t, testOneShots, &cpu.SHA) }

func testOneShots(t *testing.T) {
	const guard = 32
	data := random(17 << 10)
	for _, f := range oneShots {
		check := func(msgLen, dstLen, n int) {
			msg, dst := data[1:][:msgLen], data[2:][:dstLen]
			want := append(streamed(f.e, msg, dst, n), make([]byte, guard)...)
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
		xmd := must(XMDSHA256.Prepare(random(dstLen)))
		xof := must(XOFSHAKE128.Prepare(random(dstLen)))
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			var out, msg, dst [320]byte
			if err := errors.Join(
				SHA256(out[:], msg[:], dst[:dstLen]), SHAKE128(out[:], msg[:], dst[:dstLen]),
				xmd.Expand(out[:], msg[:]), xof.Expand(out[:], msg[:]),
			); err != nil {
				t.Fatal(err)
			}
		}), "tag of %d bytes", dstLen)
	}
}
