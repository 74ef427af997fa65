// Code generated from ../j127/hasher_test.go by internal/_gen. DO NOT EDIT.

package gs127

import (
	"bytes"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/expand"
)

func TestHasher(t *testing.T) {
	for _, n := range []int{1, 255, 256, 257} {
		dst, msg := bytes.Repeat([]byte{'d'}, n), bytes.Repeat([]byte{'m'}, 3*n)
		want, err := Hash(msg, dst)
		require.NoError(t, err)
		h, err := NewHasher(SHA256RO, dst)
		require.NoError(t, err)
		clear(dst) // h has its own copy

		var wg sync.WaitGroup
		for range 2 {
			wg.Go(func() { assert.Equal(t, want.Bytes(), must(h.Hash(msg)).Bytes()) })
			wg.Go(func() {
				stream := h.Stream()
				must(stream.Write(msg[:n]))
				must(stream.Write(msg[n:]))
				assert.Equal(t, want.Bytes(), must(stream.Point()).Bytes())
			})
		}
		wg.Wait()
	}
}

// must returns x, and panics if err is not nil.
func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func TestBadHashers(t *testing.T) {
	for _, dst := range [][]byte{nil, {}} {
		_, err := Hash(nil, dst)
		require.ErrorContains(t, err, "empty")
		_, err = NewHasher(SHA256RO, dst)
		require.ErrorContains(t, err, "empty")
	}
	for _, id := range []HashSuite{"", "J127_XMD:SHA-256_CARDAN_NU_", "P256_XMD:SHA-256_SSWU_RO_"} {
		_, err := NewHasher(id, testTag)
		require.ErrorContains(t, err, "not a random-oracle suite")
	}
	_, err := NewHasher(HashSuite(bytes.Repeat([]byte{0x1b}, 1<<20)), testTag)
	require.Less(t, len(err.Error()), 500, "a long ID is shortened")
	for _, h := range []*Hasher{nil, {}} {
		_, err := h.Hash(nil)
		require.ErrorIs(t, err, expand.ErrNoHasher)
		for _, stream := range []*Stream{nil, h.Stream()} {
			_, err = stream.Write(nil)
			require.ErrorIs(t, err, expand.ErrNoHasher)
			_, err = stream.Point()
			require.ErrorIs(t, err, expand.ErrNoHasher)
			_, err = stream.Clone()
			require.ErrorIs(t, err, expand.ErrNoHasher)
		}
	}
}
