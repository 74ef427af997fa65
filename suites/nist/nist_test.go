package nist_test

import (
	"bytes"
	"encoding/hex"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/testutil/reference"
	"example.com/hash2jac/suites/nist"
)

type point interface{ Bytes() []byte }

type stream[P point] interface {
	io.Writer
	Point() (P, error)
}

// A bound suite is a hasher or an encoder, with its points encoded.
type bound struct {
	hash   func(msg []byte) ([]byte, error)
	stream func() (io.Writer, func() ([]byte, error))
}

func encode[P point](p P, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return p.Bytes(), nil
}

func bind[P point, S stream[P]](hash func([]byte) (P, error), newStream func() S) bound {
	return bound{
		hash: func(msg []byte) ([]byte, error) { return encode(hash(msg)) },
		stream: func() (io.Writer, func() ([]byte, error)) {
			s := newStream()
			return s, func() ([]byte, error) { return encode(s.Point()) }
		},
	}
}

// constructors holds each constructor with the suites that it takes.
var constructors = []struct {
	suites []string
	build  func(id string, dst []byte) (bound, error)
}{
	{[]string{string(nist.P256SSWURO)}, func(id string, dst []byte) (bound, error) {
		h, err := nist.NewP256Hasher(nist.HashSuite(id), dst)
		return bind(h.Hash, h.Stream), err
	}},
	{[]string{string(nist.P256SSWUNU)}, func(id string, dst []byte) (bound, error) {
		e, err := nist.NewP256Encoder(nist.EncodeSuite(id), dst)
		return bind(e.Encode, e.Stream), err
	}},
	{[]string{string(nist.P384SSWURO), string(nist.P384IcartRO)}, func(id string, dst []byte) (bound, error) {
		h, err := nist.NewP384Hasher(nist.HashSuite(id), dst)
		return bind(h.Hash, h.Stream), err
	}},
	{[]string{string(nist.P384SSWUNU), string(nist.P384IcartNU)}, func(id string, dst []byte) (bound, error) {
		e, err := nist.NewP384Encoder(nist.EncodeSuite(id), dst)
		return bind(e.Encode, e.Stream), err
	}},
	{[]string{string(nist.P521SSWURO)}, func(id string, dst []byte) (bound, error) {
		h, err := nist.NewP521Hasher(nist.HashSuite(id), dst)
		return bind(h.Hash, h.Stream), err
	}},
	{[]string{string(nist.P521SSWUNU)}, func(id string, dst []byte) (bound, error) {
		e, err := nist.NewP521Encoder(nist.EncodeSuite(id), dst)
		return bind(e.Encode, e.Stream), err
	}},
}

var oneShots = map[nist.HashSuite]func(msg, dst []byte) ([]byte, error){
	nist.P256SSWURO: func(msg, dst []byte) ([]byte, error) { return encode(nist.HashP256(msg, dst)) },
	nist.P384SSWURO: func(msg, dst []byte) ([]byte, error) { return encode(nist.HashP384(msg, dst)) },
	nist.P521SSWURO: func(msg, dst []byte) ([]byte, error) { return encode(nist.HashP521(msg, dst)) },
}

// eachSuite runs test on all eight suites.
func eachSuite(t *testing.T, test func(t *testing.T, id string, build func(dst []byte) (bound, error))) {
	for _, c := range constructors {
		for _, id := range c.suites {
			t.Run(id, func(t *testing.T) {
				test(t, id, func(dst []byte) (bound, error) { return c.build(id, dst) })
			})
		}
	}
}

func TestCFRGVectors(t *testing.T) {
	checkVectors(t, "_SSWU_", reference.Files(t, "P[235]*.json"))
}

// These files come from an independent implementation.
func TestIcartVectors(t *testing.T) {
	checkVectors(t, "_ICART_", reference.Local(t, "../../internal/elliptic/testdata", "P384_*.json"))
}

// checkVectors requires that every suite with the given map agrees with a file.
func checkVectors(t *testing.T, mapName string, paths []string) {
	type file struct {
		Ciphersuite, DST string
		Vectors          []struct {
			Msg string
			P   struct{ X, Y string }
		}
	}
	files := map[string]file{}
	for _, path := range paths {
		f := reference.Load[file](t, path)
		files[f.Ciphersuite] = f
	}
	for _, c := range constructors {
		for _, id := range c.suites {
			if !strings.Contains(id, mapName) {
				continue
			}
			f := files[id]
			delete(files, id)
			require.NotEmpty(t, f.Vectors, id)
			b, err := c.build(id, []byte(f.DST))
			require.NoError(t, err, id)
			for _, v := range f.Vectors {
				got, err := b.hash([]byte(v.Msg))
				require.NoError(t, err, id)
				require.Equal(t, "04"+v.P.X[2:]+v.P.Y[2:], hex.EncodeToString(got), id)
			}
		}
	}
	require.Empty(t, files, "these files were not checked")
}

// TestStreamGoesOn checks the stream and the one-shot function against the hasher,
// and that none of them keeps or writes a slice.
func TestStreamGoesOn(t *testing.T) {
	eachSuite(t, func(t *testing.T, id string, build func([]byte) (bound, error)) {
		for _, tagLength := range []int{1, 255, 256} {
			original := bytes.Repeat([]byte("0123456789"), 60)
			buffer := bytes.Clone(original)
			dst, msg := buffer[:tagLength], buffer[300:500] // both have spare capacity
			scratch := bytes.Clone(dst)
			b, err := build(scratch)
			require.NoError(t, err)
			clear(scratch)

			w, point := b.stream()
			written := 0
			for _, end := range []int{0, 3, len(msg)} {
				n, err := w.Write(msg[written:end])
				require.NoError(t, err)
				written += n
				want, err := b.hash(msg[:end])
				require.NoError(t, err)
				got, err := point()
				require.NoError(t, err)
				require.Equal(t, want, got)
			}

			fresh, err := build(dst)
			require.NoError(t, err)
			want, err := fresh.hash(msg)
			require.NoError(t, err)
			got, err := point()
			require.NoError(t, err)
			require.Equal(t, want, got)
			if hash, ok := oneShots[nist.HashSuite(id)]; ok {
				got, err = hash(msg, dst)
				require.NoError(t, err)
				require.Equal(t, want, got)
			}
			require.Equal(t, original, buffer)
		}
	})
}

func TestConcurrentUse(t *testing.T) {
	eachSuite(t, func(t *testing.T, _ string, build func([]byte) (bound, error)) {
		b, err := build([]byte("tag"))
		require.NoError(t, err)
		var group sync.WaitGroup
		got := make([][]byte, 4)
		for i := range got {
			group.Go(func() {
				var err error
				got[i], err = b.hash([]byte{byte(i)})
				assert.NoError(t, err)
			})
		}
		group.Wait()
		for i := range got {
			want, err := b.hash([]byte{byte(i)})
			require.NoError(t, err)
			require.Equal(t, want, got[i])
		}
	})
}

func TestEmptyTag(t *testing.T) {
	for _, dst := range [][]byte{nil, {}} {
		eachSuite(t, func(t *testing.T, _ string, build func([]byte) (bound, error)) {
			_, err := build(dst)
			require.ErrorContains(t, err, "empty")
		})
		for _, hash := range oneShots {
			_, err := hash(nil, dst)
			require.ErrorContains(t, err, "empty")
		}
	}
}

// TestWrongSuite gives each constructor the IDs of all the others.
func TestWrongSuite(t *testing.T) {
	for i, c := range constructors {
		wrong := []string{"", "J127_XMD:SHA-256_CARDAN_RO_"}
		for j, other := range constructors {
			if j != i {
				wrong = append(wrong, other.suites...)
			}
		}
		for _, id := range wrong {
			b, err := c.build(id, []byte("tag"))
			require.ErrorContains(t, err, `"`+id+`" is not a`)
			require.ErrorContains(t, err, c.suites[0])
			checkUnusable(t, b) // a nil pointer
		}
	}
}

func checkUnusable(t *testing.T, b bound) {
	t.Helper()
	_, err := b.hash(nil)
	require.ErrorContains(t, err, "constructor")
	w, point := b.stream()
	n, err := w.Write([]byte{1})
	require.Zero(t, n)
	require.ErrorContains(t, err, "stream")
	_, err = point()
	require.ErrorContains(t, err, "stream")
}

func TestZeroValues(t *testing.T) {
	var (
		h256 nist.P256Hasher
		h384 nist.P384Hasher
		h521 nist.P521Hasher
		e256 nist.P256Encoder
		e384 nist.P384Encoder
		e521 nist.P521Encoder
	)
	for _, b := range []bound{
		bind(h256.Hash, h256.Stream), bind(e256.Encode, e256.Stream),
		bind(h384.Hash, h384.Stream), bind(e384.Encode, e384.Stream),
		bind(h521.Hash, h521.Stream), bind(e521.Encode, e521.Stream),
		bind(h256.Hash, func() *nist.P256Stream { return nil }),
		bind(h384.Hash, func() *nist.P384Stream { return nil }),
		bind(h521.Hash, func() *nist.P521Stream { return nil }),
	} {
		checkUnusable(t, b)
	}
}
