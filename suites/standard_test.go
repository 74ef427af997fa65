package suites_test

// The packages of the standard groups share this test binary.

import (
	"bytes"
	"crypto"
	"crypto/sha3"
	"encoding/hex"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/registry"
	"example.com/hash2jac/suites"
	"example.com/hash2jac/suites/bls12381"
	"example.com/hash2jac/suites/curve25519"
	"example.com/hash2jac/suites/curve448"
	"example.com/hash2jac/suites/decaf448"
	"example.com/hash2jac/suites/edwards25519"
	"example.com/hash2jac/suites/edwards448"
	"example.com/hash2jac/suites/ristretto255"
	"example.com/hash2jac/suites/secp256k1"
)

// must returns x, and panics if err is not nil.
func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func reversed(b []byte) []byte {
	b = slices.Clone(b)
	slices.Reverse(b)
	return b
}

func number(digits string) *big.Int { return new(big.Int).SetBytes(must(hex.DecodeString(digits))) }

// coordinate returns a field element of a vector file in the byte order of its group.
func coordinate(id, text string) (b []byte) {
	for part := range strings.SplitSeq(text, ",") {
		b = append(must(hex.DecodeString(part[len("0x"):])), b...)
	}
	if strings.Contains(id, "_ELL2_") {
		return reversed(b)
	}
	return b
}

// encode returns the encoding of a point of a vector file, by the documents that define it.
func encode(t *testing.T, id, xText, yText string) []byte {
	x, y := coordinate(id, xText), coordinate(id, yText)
	switch {
	case strings.HasPrefix(id, "curve"): // RFC 7748
		return x
	case strings.HasPrefix(id, "edwards25519"): // RFC 8032
		y[31] |= x[0] << 7
		return y
	case strings.HasPrefix(id, "edwards448"):
		return append(y, x[0]<<7)
	case strings.HasPrefix(id, "BLS12381"): // ZCash
		half := number("0d0088f51cbff34d258dd3db21a5d66bb23ba5c279c2895fb39869507b587b120f55ffff58a9ffffdcff7fffffffd555")
		first := new(big.Int).SetBytes(y[:48])
		require.NotZero(t, first.Sign())
		if x[0] |= 0x80; first.Cmp(half) > 0 {
			x[0] |= 0x20
		}
		return x
	}
	return append([]byte{2 + y[len(y)-1]&1}, x...) // SEC 1
}

func TestPoints(t *testing.T) {
	zeros := func(n int) []byte { return make([]byte, n) }
	first := func(b byte, n int) []byte { return append([]byte{b}, zeros(n-1)...) }
	checkPoints(t, curve25519.ELL2RO, curve25519.Hash, zeros(32), zeros(32))
	checkPoints(t, edwards25519.ELL2RO, edwards25519.Hash, first(1, 32), first(1, 32))
	checkPoints(t, curve448.ELL2RO, curve448.Hash, zeros(56), zeros(56))
	checkPoints(t, edwards448.ELL2RO, edwards448.Hash, first(1, 57), first(1, 56))
	checkPoints(t, secp256k1.SSWURO, secp256k1.Hash, zeros(1), zeros(32))
	checkPoints(t, bls12381.G1SSWURO, bls12381.HashG1, first(0xc0, 48), zeros(48))
	checkPoints(t, bls12381.G2SSWURO, bls12381.HashG2, first(0xc0, 96), zeros(96))
	checkPoints(t, ristretto255.R255MAPRO, ristretto255.Hash, zeros(32), nil)
	checkPoints(t, decaf448.D448MAPRO, decaf448.Hash, zeros(56), nil)
}

// checkPoints checks a package's Hash and Affine against the known answers, and its zero
// Point against the encoding and the y of the identity. That y is nil if there is no Affine.
func checkPoints[ID ~string, T any, P interface {
	*T
	Bytes() []byte
}](t *testing.T, suite ID, hash func(msg, dst []byte) (P, error), identity, identityY []byte) {
	id := string(suite)
	checkAffine := func(p P, wantX, wantY []byte) {
		withAffine, ok := any(p).(interface{ Affine() (x, y []byte) })
		require.True(t, ok, id)
		x, y := withAffine.Affine()
		assert.Equal(t, [][]byte{wantX, wantY}, [][]byte{x, y}, id)
	}
	file := knownAnswers(t, id)
	for _, v := range file.Vectors {
		msg, dst := []byte(v.Msg), []byte(file.DST)
		p := must(hash(msg, dst))
		clear(p.Bytes()) // a caller's own copy
		assert.Equal(t, must(must(suites.Lookup(id)).Hash(msg, dst)), p.Bytes(), id)
		if identityY != nil {
			checkAffine(p, coordinate(id, v.P.X), coordinate(id, v.P.Y))
		}
	}
	assert.Equal(t, identity, P(new(T)).Bytes(), id)
	if identityY != nil {
		checkAffine(new(T), make([]byte, len(identityY)), identityY)
	}
	p, err := hash(nil, nil)
	assert.ErrorContains(t, err, "is empty", id)
	assert.Nil(t, p, id)
}

// An oversize tag is shortened to 2k bits, and k is 224 where SHAKE256 would allow 256.
func TestOversizeTagOn448(t *testing.T) {
	long := bytes.Repeat([]byte{'t'}, 256)
	short := sha3.SumSHAKE256(append([]byte("H2C-OVERSIZE-DST-"), long...), 56)
	for _, id := range []string{string(curve448.ELL2NU), string(edwards448.ELL2RO), string(decaf448.D448MAPRO)} {
		s := must(suites.Lookup(id))
		assert.Equal(t, must(s.Hash(nil, short)), must(s.Hash(nil, long)), id)
	}
	assert.Equal(t, must(decaf448.HashToScalar(nil, short)), must(decaf448.HashToScalar(nil, long)))
}

// The orders are those of SEC 2, RFC 7748 and the CFRG's draft on pairing-friendly curves.
func TestHashToScalar(t *testing.T) {
	const (
		order25519 = "1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed"
		order448   = "3fffffffffffffffffffffffffffffffffffffffffffffffffffffff7cca23e9c44edb49aed63690216cc2728dc58f552378c292ab5844f3"
	)
	sha256, sha512, shake := must(h2c.XMD(crypto.SHA256, 128)), must(h2c.XMD(crypto.SHA512, 128)), must(h2c.XOF(h2c.SHAKE256, 224))
	bigEndian, littleEndian := slices.Clone[[]byte], reversed
	for i, c := range []struct {
		hash        func(msg, dst []byte) ([]byte, error)
		expander    h2c.Expander
		length      int
		order       string
		read, write func([]byte) []byte
	}{
		{secp256k1.HashToScalar, sha256, 48, "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", bigEndian, bigEndian},
		{bls12381.HashToScalar, sha256, 48, "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", bigEndian, bigEndian},
		{curve25519.HashToScalar, sha512, 48, order25519, bigEndian, littleEndian},
		{edwards25519.HashToScalar, sha512, 48, order25519, bigEndian, littleEndian},
		{ristretto255.HashToScalar, sha512, 64, order25519, littleEndian, littleEndian},
		{curve448.HashToScalar, shake, 84, order448, bigEndian, littleEndian},
		{edwards448.HashToScalar, shake, 84, order448, bigEndian, littleEndian},
		{decaf448.HashToScalar, shake, 64, order448, littleEndian, littleEndian},
	} {
		for n := range 20 {
			msg, dst := make([]byte, 11*n), []byte("tag")
			k := new(big.Int).SetBytes(c.read(must(c.expander.Expand(msg, dst, c.length))))
			want := k.Mod(k, number(c.order)).FillBytes(make([]byte, len(c.order)/2))
			assert.Equal(t, c.write(want), must(c.hash(msg, dst)), i)
		}
		k, err := c.hash(nil, nil)
		assert.ErrorContains(t, err, "is empty", i)
		assert.Nil(t, k, i)
	}
}

// A hash clears the cofactor, so it cannot tell a Q of order 2 from the identity. A trace
// and the command "map" can.
func TestExceptionalImages(t *testing.T) {
	image := func(id string, u *big.Int) registry.Value { return must(must(registry.Lookup(id)).Map(u)) }

	// Here Elligator 2 has x1 = -J, where g is -J, which is no square. So it takes x2 = 0
	// (RFC 9380, section 6.7.1), and the rational map gives the identity (section 6.8.1).
	for _, c := range []struct {
		id   string
		size int
		u    int64
		y    byte
	}{
		{string(curve25519.ELL2NU), 32, 0, 0},
		{string(edwards25519.ELL2NU), 32, 0, 1},
		{string(curve448.ELL2NU), 56, 0, 0},
		{string(curve448.ELL2NU), 56, 1, 0},
		{string(edwards448.ELL2NU), 56, 0, 1},
		{string(edwards448.ELL2NU), 56, 1, 1},
	} {
		want := registry.Point(make([]byte, c.size), append(make([]byte, c.size-1), c.y))
		assert.Equal(t, want, image(c.id, big.NewInt(c.u)), c)
	}

	// scripts/standard.gp finds that SSWU takes this input into the kernel of the isogeny.
	u := number("0598c1367bbd9d3b73dfefb263a117bcdbcb4c7a282897d4a20589ad2ea80da73b23a465e2c291e7ef0fde593438f513")
	assert.Equal(t, registry.Value{Infinity: make([]byte, 48)}, image(string(bls12381.G1SSWUNU), u))
}
