package exported

import (
	"crypto"
	"errors"
	"flag"
	"io"
	"maps"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"filippo.io/nistec"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/h2c"
	"example.com/hash2jac/suites/bls12381"
	"example.com/hash2jac/suites/curve25519"
	"example.com/hash2jac/suites/curve448"
	"example.com/hash2jac/suites/decaf448"
	"example.com/hash2jac/suites/edwards25519"
	"example.com/hash2jac/suites/edwards448"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
	"example.com/hash2jac/suites/nist"
	"example.com/hash2jac/suites/ristretto255"
	"example.com/hash2jac/suites/secp256k1"
)

var refusing = flag.Bool("refusing", false, "expect SHA-2, SHA-3 and SHAKE not to copy their state, as under .ci/backend")

type stream[P, S any] interface {
	io.Writer
	Point() (P, error)
	Clone() (S, error)
}

// streamTypes lists the exported types that are streams.
func streamTypes(t *testing.T) []string {
	return slices.DeleteFunc(exportedTypes(t), func(name string) bool { return !strings.HasSuffix(name, "Stream") })
}

func TestStreams(t *testing.T) {
	checked, copies := map[string]bool{}, !*refusing
	for _, id := range []j127.HashSuite{j127.SHA256RO, j127.SHAKE128RO} {
		h := must(j127.NewHasher(id, tag))
		checked[checkStream(t, id, copies, h.Hash, h.Stream, (*j127.Point).Bytes)] = true
	}
	encoder := must(j127.NewEncoder(j127.SHA256NU, tag))
	checked[checkStream(t, j127.SHA256NU, copies, encoder.Encode, encoder.Stream, (*j127.Point).Bytes)] = true
	gs := must(gs127.NewHasher(gs127.SHA256RO, tag))
	checked[checkStream(t, gs127.SHA256RO, copies, gs.Hash, gs.Stream, (*gs127.Point).Bytes)] = true
	p256 := must(nist.NewP256Hasher(nist.P256SSWURO, tag))
	checked[checkStream(t, nist.P256SSWURO, copies, p256.Hash, p256.Stream, (*nistec.P256Point).Bytes)] = true
	p384 := must(nist.NewP384Encoder(nist.P384IcartNU, tag))
	checked[checkStream(t, nist.P384IcartNU, copies, p384.Encode, p384.Stream, (*nistec.P384Point).Bytes)] = true
	p521 := must(nist.NewP521Hasher(nist.P521SSWURO, tag))
	checked[checkStream(t, nist.P521SSWURO, copies, p521.Hash, p521.Stream, (*nistec.P521Point).Bytes)] = true

	checked[checkHasher(t, curve25519.ELL2RO, copies, curve25519.NewHasher)] = true
	checked[checkHasher(t, edwards25519.ELL2RO, copies, edwards25519.NewHasher)] = true
	checked[checkHasher(t, curve448.ELL2RO, copies, curve448.NewHasher)] = true
	checked[checkHasher(t, edwards448.ELL2RO, copies, edwards448.NewHasher)] = true
	checked[checkHasher(t, secp256k1.SSWURO, copies, secp256k1.NewHasher)] = true
	checked[checkHasher(t, bls12381.G1SSWURO, copies, bls12381.NewG1Hasher)] = true
	checked[checkHasher(t, bls12381.G2SSWURO, copies, bls12381.NewG2Hasher)] = true
	checked[checkHasher(t, ristretto255.R255MAPRO, copies, ristretto255.NewHasher)] = true
	checked[checkHasher(t, decaf448.D448MAPRO, copies, decaf448.NewHasher)] = true

	params := customParams(1<<31 - 1)
	for _, e := range []h2c.Expander{
		must(h2c.XMD(crypto.SHA512, 128)), must(h2c.XMD(crypto.SHA3_256, 128)), must(h2c.XMD(crypto.BLAKE2b_512, 128)),
		must(h2c.XOF(h2c.SHAKE256, 128)), must(h2c.XOF(h2c.BLAKE2Xb, 128)),
	} {
		h := must(params.NewHasher(h2c.Config{Expander: e, DST: tag}))
		outsideBackEnd := strings.Contains(e.String(), "BLAKE2")
		encode := func(p class) []byte { return must(p.Bytes()) }
		checked[checkStream(t, e.String(), copies || outsideBackEnd, h.Hash, h.Stream, encode)] = true
	}
	assert.ElementsMatch(t, streamTypes(t), slices.Collect(maps.Keys(checked)), "a type of stream is not checked")
}

// checkHasher is checkStream for the hasher that construct makes.
func checkHasher[ID ~string, P interface{ Bytes() []byte }, S stream[P, S], H interface {
	Hash([]byte) (P, error)
	Stream() S
}](t *testing.T, id ID, copies bool, construct func(ID, []byte) (H, error)) string {
	h := must(construct(id, tag))
	return checkStream(t, id, copies, h.Hash, h.Stream, P.Bytes)
}

// checkStream compares streams with the hash of whole messages, which the known
// answers pin. It returns the name of their type.
func checkStream[ID ~string, P any, S stream[P, S]](
	t *testing.T, id ID, copies bool, hash func([]byte) (P, error), newStream func() S, encode func(P) []byte,
) string {
	t.Run(string(id), func(t *testing.T) {
		holds := func(s S, msg string) {
			t.Helper()
			assert.Equal(t, encode(must(hash([]byte(msg)))), encode(must(s.Point())), msg)
		}
		fails := func(s S) {
			t.Helper()
			_, err := io.WriteString(s, "lost")
			assert.ErrorContains(t, err, "stream")
			_, err = s.Point()
			assert.ErrorContains(t, err, "stream")
			_, err = s.Clone()
			assert.ErrorContains(t, err, "stream")
		}
		var none S
		fails(none)

		s := newStream()
		must(io.WriteString(s, "a"))
		fork, err := s.Clone()
		must(io.WriteString(s, "b"))
		holds(s, "ab")
		holds(s, "ab")
		if !copies {
			assert.ErrorIs(t, err, errors.ErrUnsupported)
			fails(s)
			return
		}
		require.NoError(t, err)
		must(io.WriteString(fork, "c"))
		must(io.WriteString(s, "d"))
		holds(fork, "ac")
		holds(s, "abd")
	})
	return typeName[S]()
}

func TestVetReportsACopy(t *testing.T) {
	if testing.Short() {
		t.Skip("runs go vet")
	}
	if _, err := exec.LookPath("go"); err != nil {
		t.Skip("needs the go command")
	}
	out, err := exec.Command("go", "vet", "-copylocks", "./testdata/copies").CombinedOutput()
	require.Error(t, err, "go vet found nothing")
	for _, name := range streamTypes(t) {
		assert.Regexp(t, `assignment copies lock value to fork: \S+/`+name+`\b`, string(out))
	}
}
