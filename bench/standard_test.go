package bench

import (
	"crypto"
	"math/rand/v2"
	"testing"

	circl12381 "github.com/cloudflare/circl/ecc/bls12381"
	"github.com/cloudflare/circl/group"
	gnark12381 "github.com/consensys/gnark-crypto/ecc/bls12-381"
	"github.com/consensys/gnark-crypto/ecc/bls12-381/fr"
	gnark256k1 "github.com/consensys/gnark-crypto/ecc/secp256k1"
	gnark256k1fr "github.com/consensys/gnark-crypto/ecc/secp256k1/fr"
	"github.com/oasisprotocol/curve25519-voi/curve"
	"github.com/oasisprotocol/curve25519-voi/primitives/h2c"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/suites"
	"example.com/hash2jac/suites/bls12381"
	"example.com/hash2jac/suites/curve25519"
	"example.com/hash2jac/suites/curve448"
	"example.com/hash2jac/suites/decaf448"
	"example.com/hash2jac/suites/edwards25519"
	"example.com/hash2jac/suites/edwards448"
	"example.com/hash2jac/suites/j127"
	"example.com/hash2jac/suites/nist"
	"example.com/hash2jac/suites/ristretto255"
	"example.com/hash2jac/suites/secp256k1"
)

// An encodedHash hashes a message under a tag, and encodes the result.
type encodedHash func(msg, dst []byte) []byte

func encoded[P interface{ Bytes() []byte }](hash func(msg, dst []byte) (P, error)) encodedHash {
	return func(msg, dst []byte) []byte { return must(hash(msg, dst)).Bytes() }
}

func byID[ID ~string](id ID) encodedHash {
	s := must(suites.Lookup(string(id)))
	return func(msg, dst []byte) []byte { return must(s.Hash(msg, dst)) }
}

func voiEdwards(hash func(dst, msg []byte) (*curve.EdwardsPoint, error)) encodedHash {
	return func(msg, dst []byte) []byte {
		return new(curve.CompressedEdwardsY).SetEdwardsPoint(must(hash(dst, msg)))[:]
	}
}

func voiMontgomery(hash func(dst, msg []byte) (*curve.EdwardsPoint, error)) encodedHash {
	return func(msg, dst []byte) []byte { return new(curve.MontgomeryPoint).SetEdwards(must(hash(dst, msg)))[:] }
}

func voiRistretto(msg, dst []byte) []byte {
	return new(curve.CompressedRistretto).SetRistrettoPoint(must(h2c.Ristretto255_XMD_R255MAP_RO(crypto.SHA512, dst, msg)))[:]
}

func circlElement(hash func(msg, dst []byte) group.Element) encodedHash {
	return func(msg, dst []byte) []byte { return must(hash(msg, dst).MarshalBinaryCompress()) }
}

var circlRistretto = circlElement(group.Ristretto255.HashToElement)

func gnarkG1(hash func(msg, dst []byte) (gnark12381.G1Affine, error)) encodedHash {
	return func(msg, dst []byte) []byte { return new(new(must(hash(msg, dst))).Bytes())[:] }
}

func gnarkG2(hash func(msg, dst []byte) (gnark12381.G2Affine, error)) encodedHash {
	return func(msg, dst []byte) []byte { return new(new(must(hash(msg, dst))).Bytes())[:] }
}

func circlBLS[G circl12381.G1 | circl12381.G2, P interface {
	*G
	BytesCompressed() []byte
}](hash func(p P, msg, dst []byte)) encodedHash {
	return func(msg, dst []byte) []byte {
		p := P(new(G))
		hash(p, msg, dst)
		return p.BytesCompressed()
	}
}

func circlScalar(g group.Group) encodedHash {
	return func(msg, dst []byte) []byte { return must(g.HashToScalar(msg, dst).MarshalBinary()) }
}

// TestAgreesWithPeers compares each suite with each peer that has the same map, on
// 10,000 seeded messages and tags of random lengths. gnark-crypto refuses oversize tags.
func TestAgreesWithPeers(t *testing.T) {
	scalar := func(hash func(msg, dst []byte) ([]byte, error)) encodedHash {
		return func(msg, dst []byte) []byte { return must(hash(msg, dst)) }
	}
	const anyTag, shortTags = 300, 255
	for name, c := range map[string]struct {
		ours, theirs encodedHash
		longestTag   int
	}{
		"edwards25519 RO, voi": {encoded(edwards25519.Hash), voiEdwards(h2c.Edwards25519_XMD_SHA512_ELL2_RO), anyTag},
		"edwards25519 NU, voi": {byID(edwards25519.ELL2NU), voiEdwards(h2c.Edwards25519_XMD_SHA512_ELL2_NU), anyTag},
		"curve25519 RO, voi":   {encoded(curve25519.Hash), voiMontgomery(h2c.Edwards25519_XMD_SHA512_ELL2_RO), anyTag},
		"curve25519 NU, voi":   {byID(curve25519.ELL2NU), voiMontgomery(h2c.Edwards25519_XMD_SHA512_ELL2_NU), anyTag},
		"ristretto255, voi":    {encoded(ristretto255.Hash), voiRistretto, anyTag},
		"ristretto255, circl":  {byID(ristretto255.R255MAPRO), circlRistretto, anyTag},
		"G1 RO, gnark":         {encoded(bls12381.HashG1), gnarkG1(gnark12381.HashToG1), shortTags},
		"G1 NU, gnark":         {byID(bls12381.G1SSWUNU), gnarkG1(gnark12381.EncodeToG1), shortTags},
		"G2 RO, gnark":         {encoded(bls12381.HashG2), gnarkG2(gnark12381.HashToG2), shortTags},
		"G2 NU, gnark":         {byID(bls12381.G2SSWUNU), gnarkG2(gnark12381.EncodeToG2), shortTags},
		"G1 RO, circl":         {byID(bls12381.G1SSWURO), circlBLS((*circl12381.G1).Hash), anyTag},
		"G1 NU, circl":         {byID(bls12381.G1SSWUNU), circlBLS((*circl12381.G1).Encode), anyTag},
		"G2 RO, circl":         {byID(bls12381.G2SSWURO), circlBLS((*circl12381.G2).Hash), anyTag},
		"G2 NU, circl":         {byID(bls12381.G2SSWUNU), circlBLS((*circl12381.G2).Encode), anyTag},

		"P-256 RO, circl": {byID(nist.P256SSWURO), circlElement(group.P256.HashToElement), anyTag},
		"P-256 NU, circl": {byID(nist.P256SSWUNU), circlElement(group.P256.HashToElementNonUniform), anyTag},
		"P-384 RO, circl": {byID(nist.P384SSWURO), circlElement(group.P384.HashToElement), anyTag},
		"P-384 NU, circl": {byID(nist.P384SSWUNU), circlElement(group.P384.HashToElementNonUniform), anyTag},
		"P-521 RO, circl": {byID(nist.P521SSWURO), circlElement(group.P521.HashToElement), anyTag},
		"P-521 NU, circl": {byID(nist.P521SSWUNU), circlElement(group.P521.HashToElementNonUniform), anyTag},

		"P-256 scalar, circl":        {encoded(nist.HashToP256Scalar), circlScalar(group.P256), anyTag},
		"P-384 scalar, circl":        {encoded(nist.HashToP384Scalar), circlScalar(group.P384), anyTag},
		"P-521 scalar, circl":        {encoded(nist.HashToP521Scalar), circlScalar(group.P521), anyTag},
		"ristretto255 scalar, circl": {scalar(ristretto255.HashToScalar), circlScalar(group.Ristretto255), anyTag},
		"BLS12-381 scalar, gnark": {scalar(bls12381.HashToScalar), func(msg, dst []byte) []byte {
			return must(fr.Hash(msg, dst, 1))[0].Marshal()
		}, shortTags},
		"secp256k1 scalar, gnark": {scalar(secp256k1.HashToScalar), func(msg, dst []byte) []byte {
			return must(gnark256k1fr.Hash(msg, dst, 1))[0].Marshal()
		}, shortTags},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source := rand.NewChaCha8([32]byte{})
			random := func(shortest, longest int) []byte {
				b := make([]byte, shortest+rand.New(source).IntN(longest-shortest+1))
				_, _ = source.Read(b) // never fails
				return b
			}
			count := 10_000
			if testing.Short() {
				count = 200
			}
			for range count {
				msg, dst := random(0, 300), random(1, c.longestTag)
				require.Equal(t, c.theirs(msg, dst), c.ours(msg, dst), "msg %x, dst %x", msg, dst)
			}
		})
	}
}

// standardTag is as long as a protocol's tag that holds a suite's ID.
var standardTag = []byte("hash2jac-V01-CS01-with-a-standard-suite-ID_RO_")

func timeHash(b *testing.B, library string, hash encodedHash) {
	run(b, library, func(msg []byte) { hash(msg, standardTag) })
}

// BenchmarkStandard times each random-oracle hash with its encoding.
func BenchmarkStandard(b *testing.B) {
	b.Run("secp256k1", func(b *testing.B) {
		timeHash(b, "hash2jac", encoded(secp256k1.Hash))
		// This one has the map of Shallue and van de Woestijne, and no compressed form.
		run(b, "gnark", func(msg []byte) { new(must(gnark256k1.HashToG1(msg, standardTag))).RawBytes() })
	})
	b.Run("curve25519", func(b *testing.B) {
		timeHash(b, "hash2jac", encoded(curve25519.Hash))
		timeHash(b, "voi", voiMontgomery(h2c.Edwards25519_XMD_SHA512_ELL2_RO))
	})
	b.Run("edwards25519", func(b *testing.B) {
		timeHash(b, "hash2jac", encoded(edwards25519.Hash))
		timeHash(b, "voi", voiEdwards(h2c.Edwards25519_XMD_SHA512_ELL2_RO))
	})
	b.Run("ristretto255", func(b *testing.B) {
		timeHash(b, "hash2jac", encoded(ristretto255.Hash))
		timeHash(b, "voi", voiRistretto)
		timeHash(b, "circl", circlRistretto)
	})
	b.Run("J127", func(b *testing.B) {
		run(b, "hash2jac", func(msg []byte) { must(j127.Hash(msg, standardTag)).Bytes() })
		timeHash(b, "ristretto255", encoded(ristretto255.Hash))
	})
	b.Run("G1", func(b *testing.B) {
		timeHash(b, "hash2jac", encoded(bls12381.HashG1))
		timeHash(b, "gnark", gnarkG1(gnark12381.HashToG1))
		timeHash(b, "circl", circlBLS((*circl12381.G1).Hash))
	})
	b.Run("G2", func(b *testing.B) {
		timeHash(b, "hash2jac", encoded(bls12381.HashG2))
		timeHash(b, "gnark", gnarkG2(gnark12381.HashToG2))
		timeHash(b, "circl", circlBLS((*circl12381.G2).Hash))
	})
	b.Run("curve448", func(b *testing.B) { timeHash(b, "hash2jac", encoded(curve448.Hash)) })
	b.Run("edwards448", func(b *testing.B) { timeHash(b, "hash2jac", encoded(edwards448.Hash)) })
	b.Run("decaf448", func(b *testing.B) { timeHash(b, "hash2jac", encoded(decaf448.Hash)) })
}

func BenchmarkP256ScalarInvert(b *testing.B) {
	ours, theirs := must(nist.HashToP256Scalar(nil, standardTag)), group.P256.HashToScalar(nil, standardTag)
	run(b, "hash2jac", func([]byte) { ours.Invert(ours) })
	run(b, "circl", func([]byte) { theirs.Inv(theirs) })
}
