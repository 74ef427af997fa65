package bench

// Each example hashes with hash2jac, and goes on in a library for the group. The hashes
// are those of "abc" in RFC 9380, appendix J.

import (
	"bytes"
	"crypto/ecdh"
	"fmt"
	"math/big"

	filippo "filippo.io/edwards25519"
	circl12381 "github.com/cloudflare/circl/ecc/bls12381"
	"github.com/cloudflare/circl/ecc/goldilocks"
	"github.com/cloudflare/circl/group"
	gnark12381 "github.com/consensys/gnark-crypto/ecc/bls12-381"
	decred "github.com/decred/dcrd/dcrec/secp256k1/v4"

	"example.com/hash2jac/suites/bls12381"
	"example.com/hash2jac/suites/curve25519"
	"example.com/hash2jac/suites/edwards25519"
	"example.com/hash2jac/suites/edwards448"
	"example.com/hash2jac/suites/ristretto255"
	"example.com/hash2jac/suites/secp256k1"
)

var abc, scalarTag = []byte("abc"), []byte("example-V01-scalar")

func rfcTag[ID ~string](suite ID) []byte { return []byte("QUUX-V01-CS02-with-" + suite) }

func Example_filippoEdwards25519() {
	p := must(new(filippo.Point).SetBytes(must(edwards25519.Hash(abc, rfcTag(edwards25519.ELL2RO))).Bytes()))
	k := must(filippo.NewScalar().SetCanonicalBytes(must(edwards25519.HashToScalar(abc, scalarTag))))

	// In the group of prime order, 1/k undoes k.
	p.ScalarMult(k, p).ScalarMult(k.Invert(k), p)
	fmt.Printf("%x\n", p.Bytes())
	// Output: 31558a26887f23fb8218f143e69d5f0af2e7831130bd5b432ef23883b895839a
}

func Example_x25519() {
	p := must(ecdh.X25519().NewPublicKey(must(curve25519.Hash(abc, rfcTag(curve25519.ELL2RO))).Bytes()))
	fmt.Printf("%x\n", p.Bytes())
	// Output: 6d52bc6a6b822e43de0bd75d91600a7bcc72ca0a2b69de72588fd4f2f119442b
}

// Coordinates save the square root of a decompression.
func Example_decredSecp256k1() {
	x, y := must(secp256k1.Hash(abc, rfcTag(secp256k1.SSWURO))).Affine()
	var fx, fy decred.FieldVal
	fx.SetByteSlice(x)
	fy.SetByteSlice(y)
	p := decred.NewPublicKey(&fx, &fy)
	fmt.Printf("%v %x\n", p.IsOnCurve(), p.SerializeCompressed())
	// Output: true 023377e01eab42db296b512293120c6cee72b6ecf9f9205760bd9ff11fb3cb2c4b
}

func Example_circlRistretto255() {
	p, k := group.Ristretto255.NewElement(), group.Ristretto255.NewScalar()
	check(p.UnmarshalBinary(must(ristretto255.Hash(abc, rfcTag(ristretto255.R255MAPRO))).Bytes()))
	check(k.UnmarshalBinary(must(ristretto255.HashToScalar(abc, scalarTag))))

	own := group.Ristretto255.HashToElement(abc, rfcTag(ristretto255.R255MAPRO))
	fmt.Println(p.Mul(p, k).IsEqual(own.Mul(own, group.Ristretto255.HashToScalar(abc, scalarTag))))
	// Output: true
}

func Example_circlEdwards448() {
	hash := must(edwards448.Hash(abc, rfcTag(edwards448.ELL2RO)))
	p := must(goldilocks.FromBytes(hash.Bytes()))
	x, _ := p.ToAffine()
	ourX, _ := hash.Affine()
	fmt.Println(goldilocks.Curve{}.IsOnCurve(p), bytes.Equal(x[:], ourX))
	// Output: true true
}

// The coordinates, one after the other, are the uncompressed form.
func Example_circlBLS12381() {
	x, y := must(bls12381.HashG2(abc, rfcTag(bls12381.G2SSWURO))).Affine()
	var p circl12381.G2
	check(p.SetBytes(append(x, y...)))
	fmt.Println(p.IsOnG2())
	// Output: true
}

// A BLS signature, with its key in G2. gnark-crypto's ScalarMultiplication takes
// variable time, so this is no model for a signer.
func Example_gnarkBLS12381() {
	var h, signature gnark12381.G1Affine
	must(h.SetBytes(must(bls12381.HashG1(abc, rfcTag(bls12381.G1SSWURO))).Bytes()))
	secret := new(big.Int).SetBytes(must(bls12381.HashToScalar([]byte("seed"), scalarTag)))
	signature.ScalarMultiplication(&h, secret)

	_, _, _, generator := gnark12381.Generators()
	public := new(gnark12381.G2Affine).ScalarMultiplication(&generator, secret)
	fmt.Println(must(gnark12381.PairingCheck([]gnark12381.G1Affine{signature, *h.Neg(&h)}, []gnark12381.G2Affine{generator, *public})))
	// Output: true
}
