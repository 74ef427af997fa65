package h2c_test

import (
	"crypto/rand"
	"errors"
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/jacobian"
)

// This is a Diffie-Hellman exchange on the curve of Gaudry and Schost, "Genus 2
// point counting over prime fields" (2012). It shows how to get scalars modulo the
// order of a group of your own, and how to check a class that arrives as bytes.
func Example_diffieHellman() {
	check := func(err error) {
		if err != nil {
			panic(err)
		}
	}
	number := func(digits string) *big.Int {
		n, ok := new(big.Int).SetString(digits, 10)
		if !ok {
			panic(digits)
		}
		return n
	}
	p := number("170141183460469231731687303715884105727")
	f := []*big.Int{
		number("0"),
		number("41026586652322728908224314409875049838"),
		number("154063761316976169257967084402683124277"),
		number("100513522004284194299294604159787857640"),
		number("44678496947355370997888604459422179698"),
		number("1"),
	}
	// The Jacobian has 16 r elements, and r is prime.
	r := number("1809251394333065553414675955050290598923508843635941313077767297801179626051")

	// The generator is a hash, so nobody knows its logarithm to any other base.
	params, err := h2c.Find(p, f)
	check(err)
	hasher, err := params.NewHasher(h2c.Config{DST: []byte("example-V01-generator"), Cofactor: big.NewInt(16)})
	check(err)
	generator, err := hasher.Hash(nil)
	check(err)
	curve, err := hasher.Target().Jacobian()
	check(err)

	// Scalars are a field too, and hash_to_scalar is hash_to_field there.
	scalars, err := field.New(r)
	check(err)
	newKey := func() (secret, public []byte) {
		seed := make([]byte, 32)
		_, err := rand.Read(seed)
		check(err)
		k, err := h2c.HashToField(scalars, params.Expander(), seed, []byte("example-V01-key"), 1)
		check(err)
		secret, err = scalars.Encode(k[0])
		check(err)
		public, err = generator.ScalarMult(secret).CompressedBytes()
		check(err)
		return secret, public
	}

	// Decoding checks that the class is on the curve, but not its order.
	agree := func(secret, peer []byte) (shared jacobian.Class[field.Residue], err error) {
		q, err := curve.FromCompressedBytes(peer)
		if err != nil {
			return shared, err
		}
		if q.IsIdentity() != 0 || q.ScalarMult(r.Bytes()).IsIdentity() == 0 {
			return shared, errors.New("the peer's key does not have order r")
		}
		return q.ScalarMult(secret), nil
	}

	aliceSecret, alicePublic := newKey()
	bobSecret, bobPublic := newKey()
	alice, err := agree(aliceSecret, bobPublic)
	check(err)
	bob, err := agree(bobSecret, alicePublic)
	check(err)
	// A protocol would now derive its keys from the bytes of the class and both public keys.
	fmt.Println("a public key has", len(alicePublic), "bytes")
	fmt.Println("both have the same class:", alice.Equal(bob) != 0)

	identity, err := curve.Identity().CompressedBytes()
	check(err)
	_, err = agree(aliceSecret, identity)
	fmt.Println(err)
	// Output:
	// a public key has 33 bytes
	// both have the same class: true
	// the peer's key does not have order r
}
