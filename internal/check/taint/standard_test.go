package taint_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/check/taint"
	"example.com/hash2jac/suites/bls12381"
	"example.com/hash2jac/suites/curve25519"
	"example.com/hash2jac/suites/curve448"
	"example.com/hash2jac/suites/decaf448"
	"example.com/hash2jac/suites/edwards25519"
	"example.com/hash2jac/suites/edwards448"
	"example.com/hash2jac/suites/ristretto255"
	"example.com/hash2jac/suites/secp256k1"
)

var standardTag = []byte("tag")

type standardPoint interface{ Bytes() []byte }

func outputStandard(c *taint.Case, p standardPoint, err error) {
	c.NoError(err)
	c.Output(p.Bytes())
	c.Output(fmt.Append(nil, p))
	if p, ok := p.(interface{ Affine() (x, y []byte) }); ok {
		x, y := p.Affine()
		c.Output(x)
		c.Output(y)
	}
}

// checkHashes runs a group's random-oracle suite in each way that its package offers.
// Valgrind follows whether a value is secret and not what it is, so this covers the
// exceptional inputs too.
func checkHashes[ID ~string, P standardPoint, S stream[P, S], H interface {
	Hash([]byte) (P, error)
	Stream() S
}](t *testing.T, id ID, construct func(ID, []byte) (H, error), hash func(msg, dst []byte) (P, error), hashToScalar func(msg, dst []byte) ([]byte, error)) {
	h, err := construct(id, standardTag)
	require.NoError(t, err)
	_, err = hashToScalar(nil, []byte("set-up"))
	require.NoError(t, err)
	s := h.Stream()
	taint.Check(t, string(id), func(c *taint.Case) {
		p, err := hash(c.Random(32), standardTag)
		outputStandard(c, p, err)
		p, err = h.Hash(c.Random(32))
		outputStandard(c, p, err)
		_, err = s.Write(c.Random(200))
		c.NoError(err)
		fork, err := s.Clone()
		c.NoError(err)
		p, err = fork.Point()
		outputStandard(c, p, err)
		k, err := hashToScalar(c.Random(32), standardTag)
		c.NoError(err)
		c.Output(k)
	})
}

func checkEncoder[ID ~string, P standardPoint, E interface{ Encode([]byte) (P, error) }](t *testing.T, id ID, construct func(ID, []byte) (E, error)) {
	e, err := construct(id, standardTag)
	require.NoError(t, err)
	taint.Check(t, string(id), func(c *taint.Case) {
		p, err := e.Encode(c.Random(32))
		outputStandard(c, p, err)
	})
}

func TestStandard(t *testing.T) {
	checkHashes(t, curve25519.ELL2RO, curve25519.NewHasher, curve25519.Hash, curve25519.HashToScalar)
	checkEncoder(t, curve25519.ELL2NU, curve25519.NewEncoder)
	checkHashes(t, edwards25519.ELL2RO, edwards25519.NewHasher, edwards25519.Hash, edwards25519.HashToScalar)
	checkEncoder(t, edwards25519.ELL2NU, edwards25519.NewEncoder)
	checkHashes(t, curve448.ELL2RO, curve448.NewHasher, curve448.Hash, curve448.HashToScalar)
	checkEncoder(t, curve448.ELL2NU, curve448.NewEncoder)
	checkHashes(t, edwards448.ELL2RO, edwards448.NewHasher, edwards448.Hash, edwards448.HashToScalar)
	checkEncoder(t, edwards448.ELL2NU, edwards448.NewEncoder)
	checkHashes(t, secp256k1.SSWURO, secp256k1.NewHasher, secp256k1.Hash, secp256k1.HashToScalar)
	checkEncoder(t, secp256k1.SSWUNU, secp256k1.NewEncoder)
	checkHashes(t, bls12381.G1SSWURO, bls12381.NewG1Hasher, bls12381.HashG1, bls12381.HashToScalar)
	checkEncoder(t, bls12381.G1SSWUNU, bls12381.NewG1Encoder)
	checkHashes(t, bls12381.G2SSWURO, bls12381.NewG2Hasher, bls12381.HashG2, bls12381.HashToScalar)
	checkEncoder(t, bls12381.G2SSWUNU, bls12381.NewG2Encoder)
	checkHashes(t, ristretto255.R255MAPRO, ristretto255.NewHasher, ristretto255.Hash, ristretto255.HashToScalar)
	checkHashes(t, decaf448.D448MAPRO, decaf448.NewHasher, decaf448.Hash, decaf448.HashToScalar)
}
