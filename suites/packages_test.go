package suites_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/suites"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
	"example.com/hash2jac/suites/nist"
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
	require.ElementsMatch(t, suites.IDs(), slices.Collect(maps.Keys(all)))

	for id, want := range all {
		s, err := suites.Lookup(id)
		require.NoError(t, err)
		got, err := s.Hash([]byte("message"), []byte("tag"))
		require.NoError(t, err)
		assert.Equal(t, want, got, id)
	}
}

// hashAll records the encoding of one hash for each of ids.
func hashAll[ID ~string, H any, P interface{ Bytes() []byte }](
	t *testing.T, all map[string][]byte, construct func(ID, []byte) (H, error), hash func(H, []byte) (P, error), ids ...ID,
) {
	for _, id := range ids {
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
