package expand

import (
	"crypto/sha256"
	"encoding"
	"errors"
	"hash"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestStreamGoesOn(t *testing.T) {
	msg := random(10000)
	for _, e := range []*Expander{XMDSHA256, XMDSHA384, XMDSHA512, XOFSHAKE128, XOFSHAKE256} {
		dst := []byte("tag")
		h := must(bytesHasher(e, dst, 77))
		tag := h.tag
		clear(dst) // the Tag has its own copy
		assert.Equal(t, "tag", string(tag.DST()))

		var wg sync.WaitGroup
		for _, piece := range []int{625, 1000, 5000} {
			wg.Go(func() {
				s, want := h.Stream(), make([]byte, 77)
				for end := piece; end <= len(msg); end += piece {
					assert.Equal(t, piece, must(s.Write(msg[end-piece:end])))
					assert.NoError(t, tag.Expand(want, msg[:end]))
					assert.Equal(t, want, must(s.Result()), "%v", e)
				}
			})
		}
		wg.Wait()

		s := h.Stream()
		assert.Zero(t, testing.AllocsPerRun(10, func() { must(s.Write(msg)) }), "%v", e)
		_, err := bytesHasher(e, dst, -1)
		assert.ErrorContains(t, err, "output length is -1")
		assert.ErrorContains(t, tag.Expand(make([]byte, e.limit+1), nil), "output length")
	}
}

// assertFailed checks that every method of s fails.
func assertFailed(t *testing.T, s *Stream[[]byte], want string) {
	t.Helper()
	n, err := s.Write([]byte("lost"))
	assert.Zero(t, n)
	assert.ErrorContains(t, err, want)
	_, err = s.Result()
	assert.ErrorContains(t, err, want)
	_, err = s.Clone()
	assert.ErrorContains(t, err, want)
}

// A backEnd is SHA-256 with the methods that copy its state, each of which
// fails if it is given an error.
type backEnd struct {
	hash.Hash
	clone, save, load error
}

func (b backEnd) Clone() (hash.Cloner, error) {
	if b.clone != nil {
		return nil, b.clone
	}
	fork := b
	fork.Hash = sha256.New()
	return fork, transfer(fork.Hash, b.Hash)
}

func (b backEnd) MarshalBinary() ([]byte, error) {
	if m, ok := b.Hash.(encoding.BinaryMarshaler); ok && b.save == nil {
		return m.MarshalBinary()
	}
	return nil, b.save
}

func (b backEnd) UnmarshalBinary(state []byte) error {
	if m, ok := b.Hash.(encoding.BinaryUnmarshaler); ok && b.load == nil {
		return m.UnmarshalBinary(state)
	}
	return b.load
}

func TestStreamGoesOnWhereItCan(t *testing.T) {
	no, dst := errors.ErrUnsupported, []byte("tag")
	want := func(msg string) []byte {
		out := make([]byte, 64)
		require.NoError(t, SHA256(out, []byte(msg), dst))
		return out
	}
	for name, c := range map[string]struct {
		newHash func() hash.Hash
		copies  bool
	}{
		"only clones":   {func() hash.Hash { return backEnd{sha256.New(), nil, no, no} }, true},
		"only marshals": {func() hash.Hash { return backEnd{sha256.New(), no, nil, nil} }, true},
		"will not save": {func() hash.Hash { return backEnd{sha256.New(), no, no, nil} }, false},
		"will not load": {func() hash.Hash { return backEnd{sha256.New(), no, nil, no} }, false},
		"has no method": {func() hash.Hash { return struct{ hash.Hash }{sha256.New()} }, false},
	} {
		t.Run(name, func(t *testing.T) {
			h := must(bytesHasher(XMD("SHA-256", sha256.Size, c.newHash), dst, 64))
			assert.Equal(t, want("ab"), must(h.Hash([]byte("ab"))))

			// A Clone that fails does the stream no harm.
			s := h.Stream()
			must(s.Write([]byte("a")))
			fork, cloneErr := s.Clone()
			must(s.Write([]byte("b")))
			for range 2 {
				assert.Equal(t, want("ab"), must(s.Result()))
			}

			if !c.copies {
				assert.ErrorIs(t, cloneErr, no)
				_, err := s.Clone()
				assert.ErrorIs(t, err, no)
				assertFailed(t, s, "cannot go on after Point")
				return
			}
			require.NoError(t, cloneErr)
			must(s.Write([]byte("c")))
			must(fork.Write([]byte("d")))
			assert.Equal(t, want("abc"), must(s.Result()))
			assert.Equal(t, want("ad"), must(fork.Result()))
		})
	}
}

// brokenSponge is a Sponge that fails to read, or else to write.
type brokenSponge struct{ writes bool }

var errBroken = errors.New("broken")

func (brokenSponge) Read([]byte) (int, error) { return 0, errBroken }
func (b brokenSponge) Clone() (Sponge, error) { return b, nil }

func (b brokenSponge) Write(p []byte) (int, error) {
	if !b.writes {
		return 0, errBroken
	}
	return len(p), nil
}

func TestErrorsOfAnXOF(t *testing.T) {
	for _, newXOF := range []func(int) (Sponge, error){
		func(int) (Sponge, error) { return nil, errBroken },
		func(int) (Sponge, error) { return brokenSponge{writes: false}, nil },
		func(int) (Sponge, error) { return brokenSponge{writes: true}, nil },
	} {
		e := XOF("broken", 128, newXOF)
		_, err := e.Prepare(make([]byte, maxTag+1))
		assert.ErrorIs(t, err, errBroken)

		h, out := must(bytesHasher(e, []byte("tag"), 8)), make([]byte, 8)
		assert.ErrorIs(t, h.tag.Expand(out, []byte("message")), errBroken)
		assert.Equal(t, make([]byte, 8), out)
		_, err = h.Hash(nil)
		assert.ErrorIs(t, err, errBroken)
		s := h.Stream()
		_, err = s.Result()
		assert.ErrorIs(t, err, errBroken)
		assertFailed(t, s, "broken")
	}
}
