package suites_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/suites"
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

// The registry does not import the suites' packages, so this test holds the two
// to the same IDs and the same hashes.
func TestPackagesAgree(t *testing.T) {
	all := map[string][]byte{}
	hashAll(t, all, j127.NewHasher, (*j127.Hasher).Hash, j127.SHA256RO, j127.SHAKE128RO)
	hashAll(t, all, j127.NewEncoder, (*j127.Encoder).Encode, j127.SHA256NU, j127.SHAKE128NU)
	hashAll(t, all, gs127.NewHasher, (*gs127.Hasher).Hash, gs127.SHA256RO)
	hashAll(t, all, nist.NewP256Hasher, (*nist.P256Hasher).Hash, nist.P256SSWURO)
	hashAll(t, all, nist.NewP256Encoder, (*nist.P256Encoder).Encode, nist.P256SSWUNU)
	hashAll(t, all, nist.NewP384Hasher, (*nist.P384Hasher).Hash, nist.P384SSWURO, nist.P384IcartRO)
	hashAll(t, all, nist.NewP384Encoder, (*nist.P384Encoder).Encode, nist.P384SSWUNU, nist.P384IcartNU)
	hashAll(t, all, nist.NewP521Hasher, (*nist.P521Hasher).Hash, nist.P521SSWURO)
	hashAll(t, all, nist.NewP521Encoder, (*nist.P521Encoder).Encode, nist.P521SSWUNU)
	hashAll(t, all, curve25519.NewHasher, (*curve25519.Hasher).Hash, curve25519.ELL2RO)
	hashAll(t, all, curve25519.NewEncoder, (*curve25519.Encoder).Encode, curve25519.ELL2NU)
	hashAll(t, all, edwards25519.NewHasher, (*edwards25519.Hasher).Hash, edwards25519.ELL2RO)
	hashAll(t, all, edwards25519.NewEncoder, (*edwards25519.Encoder).Encode, edwards25519.ELL2NU)
	hashAll(t, all, curve448.NewHasher, (*curve448.Hasher).Hash, curve448.ELL2RO)
	hashAll(t, all, curve448.NewEncoder, (*curve448.Encoder).Encode, curve448.ELL2NU)
	hashAll(t, all, edwards448.NewHasher, (*edwards448.Hasher).Hash, edwards448.ELL2RO)
	hashAll(t, all, edwards448.NewEncoder, (*edwards448.Encoder).Encode, edwards448.ELL2NU)
	hashAll(t, all, secp256k1.NewHasher, (*secp256k1.Hasher).Hash, secp256k1.SSWURO)
	hashAll(t, all, secp256k1.NewEncoder, (*secp256k1.Encoder).Encode, secp256k1.SSWUNU)
	hashAll(t, all, bls12381.NewG1Hasher, (*bls12381.G1Hasher).Hash, bls12381.G1SSWURO)
	hashAll(t, all, bls12381.NewG1Encoder, (*bls12381.G1Encoder).Encode, bls12381.G1SSWUNU)
	hashAll(t, all, bls12381.NewG2Hasher, (*bls12381.G2Hasher).Hash, bls12381.G2SSWURO)
	hashAll(t, all, bls12381.NewG2Encoder, (*bls12381.G2Encoder).Encode, bls12381.G2SSWUNU)
	hashAll(t, all, ristretto255.NewHasher, (*ristretto255.Hasher).Hash, ristretto255.R255MAPRO)
	hashAll(t, all, decaf448.NewHasher, (*decaf448.Hasher).Hash, decaf448.D448MAPRO)
	require.ElementsMatch(t, suites.IDs(), slices.Collect(maps.Keys(all)))

	for id, want := range all {
		s, err := suites.Lookup(id)
		require.NoError(t, err)
		got, err := s.Hash([]byte("message"), []byte("tag"))
		require.NoError(t, err)
		assert.Equal(t, want, got, id)
	}
}

// hashAll records the encoding of one hash for each of ids, and checks the refusals.
func hashAll[ID ~string, H any, P interface{ Bytes() []byte }](
	t *testing.T, all map[string][]byte, construct func(ID, []byte) (H, error), hash func(H, []byte) (P, error), ids ...ID,
) {
	for _, id := range ids {
		_, err := construct(id+"\x1b", []byte("tag"))
		assert.ErrorContains(t, err, `\x1b"`, id)
		_, err = construct(id, nil)
		assert.ErrorContains(t, err, "is empty", id)
		var none H
		_, err = hash(none, nil)
		assert.ErrorContains(t, err, "nil", id)

		h, err := construct(id, []byte("tag"))
		require.NoError(t, err)
		p, err := hash(h, []byte("message"))
		require.NoError(t, err)
		all[string(id)] = p.Bytes()
		if elliptic, ok := any(p).(interface{ BytesCompressed() []byte }); ok {
			all[string(id)] = elliptic.BytesCompressed()
		}
	}
}
