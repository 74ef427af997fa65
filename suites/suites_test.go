package suites_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/suites"
	"example.com/hash2jac/vectors"
)

func TestIDs(t *testing.T) {
	suites.IDs()[0] = "a caller's own copy"
	assert.Equal(t, strings.Fields(`
		J127_XMD:SHA-256_CARDAN_RO_ J127_XMD:SHA-256_CARDAN_NU_
		J127_XOF:SHAKE128_CARDAN_RO_ J127_XOF:SHAKE128_CARDAN_NU_
		GS127_XMD:SHA-256_SEARCH_RO_
		P256_XMD:SHA-256_SSWU_RO_ P256_XMD:SHA-256_SSWU_NU_
		P384_XMD:SHA-384_SSWU_RO_ P384_XMD:SHA-384_SSWU_NU_
		P384_XMD:SHA-384_ICART_RO_ P384_XMD:SHA-384_ICART_NU_
		P521_XMD:SHA-512_SSWU_RO_ P521_XMD:SHA-512_SSWU_NU_
		curve25519_XMD:SHA-512_ELL2_RO_ curve25519_XMD:SHA-512_ELL2_NU_
		edwards25519_XMD:SHA-512_ELL2_RO_ edwards25519_XMD:SHA-512_ELL2_NU_
		curve448_XOF:SHAKE256_ELL2_RO_ curve448_XOF:SHAKE256_ELL2_NU_
		edwards448_XOF:SHAKE256_ELL2_RO_ edwards448_XOF:SHAKE256_ELL2_NU_
		secp256k1_XMD:SHA-256_SSWU_RO_ secp256k1_XMD:SHA-256_SSWU_NU_
		BLS12381G1_XMD:SHA-256_SSWU_RO_ BLS12381G1_XMD:SHA-256_SSWU_NU_
		BLS12381G2_XMD:SHA-256_SSWU_RO_ BLS12381G2_XMD:SHA-256_SSWU_NU_
		ristretto255_XMD:SHA-512_R255MAP_RO_ decaf448_XOF:SHAKE256_D448MAP_RO_`), suites.IDs())
	assert.Equal(t, suites.Default, suites.IDs()[0])
}

type answers struct {
	DST     string
	Vectors []struct {
		Msg string
		P   struct{ X, Y, Bytes string }
	}
}

func knownAnswers(t *testing.T, id string) (file answers) {
	data, err := vectors.File(id)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, &file))
	require.NotEmpty(t, file.Vectors)
	return file
}

func TestKnownAnswers(t *testing.T) {
	for _, id := range suites.IDs() {
		s, err := suites.Lookup(id)
		require.NoError(t, err)
		assert.Equal(t, id, s.ID())
		assert.Equal(t, !strings.Contains(id, "_NU_"), s.RandomOracle(), id)

		file := knownAnswers(t, id)
		for _, v := range file.Vectors {
			want := v.P.Bytes
			if want == "" {
				want = fmt.Sprintf("%x", encode(t, id, v.P.X, v.P.Y))
			}
			whole, err := s.Hash([]byte(v.Msg), []byte(file.DST))
			require.NoError(t, err)
			assert.Equal(t, want, fmt.Sprintf("%x", whole), id)
			streamed, err := s.HashReader(iotest.OneByteReader(strings.NewReader(v.Msg)), []byte(file.DST))
			require.NoError(t, err)
			assert.Equal(t, whole, streamed, id)
		}
	}
}

func TestBadInput(t *testing.T) {
	for id, cause := range map[string]string{
		"":                           "the suite ID is empty",
		"edwards25519":               `unknown suite "edwards25519"`,
		"j127_xmd-sha-256_cardan_ro": "did you mean " + suites.Default,
	} {
		s, err := suites.Lookup(id)
		assert.ErrorContains(t, err, cause)
		assert.Empty(t, s.ID())
		assert.False(t, s.RandomOracle())
		_, err = s.Hash(nil, []byte("tag"))
		assert.ErrorContains(t, err, "zero value")
	}
	broken := errors.New("broken")
	for _, id := range suites.IDs() {
		s, err := suites.Lookup(id)
		require.NoError(t, err)
		_, err = s.Hash(nil, nil)
		assert.ErrorContains(t, err, "is empty", id)
		_, err = s.HashReader(nil, []byte("tag"))
		assert.ErrorContains(t, err, "reader is nil")

		r := bytes.NewReader([]byte("start"))
		_, err = s.HashReader(r, []byte{})
		assert.ErrorContains(t, err, "is empty", id)
		assert.Equal(t, len("start"), r.Len())
		sum, err := s.HashReader(io.MultiReader(r, iotest.ErrReader(broken)), []byte("tag"))
		assert.ErrorIs(t, err, broken, id)
		assert.Nil(t, sum)
	}
}

func Example() {
	s, err := suites.Lookup("J127_XMD:SHA-256_CARDAN_RO_")
	if err != nil {
		panic(err)
	}
	sum, err := s.Hash([]byte(""), []byte("QUUX-V01-CS02-with-"+s.ID()))
	if err != nil {
		panic(err)
	}
	fmt.Printf("%x\n", sum)
	// Output: ca3cf955f740b10c13e4d6cab9db9313fed57fe39b1c724e1f80d3b176cc9693
}
