package nist_test

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"log"
	"math"
	"slices"
	"strings"

	"filippo.io/nistec"

	"example.com/hash2jac/suites/nist"
)

// context is the contextString of RFC 9497 for P256-SHA256 in the mode OPRF.
const context = "OPRFV1-\x00-P256-SHA256"

// framed puts the length of b before it, in two bytes.
func framed(b []byte) []byte { return append(binary.BigEndian.AppendUint16(nil, uint16(len(b))), b...) }

// deriveKey is DeriveKeyPair (section 3.2.1), without the public key.
func deriveKey(seed, info []byte) (*nist.P256Scalar, error) {
	for counter := range 256 {
		input := slices.Concat(seed, framed(info), []byte{byte(counter)})
		key, err := nist.HashToP256Scalar(input, []byte("DeriveKeyPair"+context))
		if err != nil || key.Equal(nist.NewP256Scalar()) == 0 {
			return key, err
		}
	}
	return nil, errors.New("the seed gives no key")
}

// multiply returns the encoding of k p. The RFC refuses the identity wherever it occurs.
func multiply(k *nist.P256Scalar, p *nistec.P256Point) ([]byte, error) {
	if p.IsInfinity() == 1 {
		return nil, errors.New("the element is the identity")
	}
	product, err := nistec.NewP256Point().ScalarMult(p, k.Bytes())
	if err != nil {
		return nil, err
	}
	return product.BytesCompressed(), nil
}

// blind is the client's first step. It keeps r, and sends blinded.
func blind(input []byte) (r *nist.P256Scalar, blinded []byte, err error) {
	if len(input) > math.MaxUint16 {
		return nil, nil, errors.New("the input is too long")
	}
	p, err := nist.HashP256(input, []byte("HashToGroup-"+context))
	if err != nil {
		return nil, nil, err
	}
	if r, err = nist.RandomP256Scalar(rand.Reader); err != nil {
		return nil, nil, err
	}
	blinded, err = multiply(r, p)
	return r, blinded, err
}

// evaluate multiplies an element from the other party by k. It is the server's step.
func evaluate(k *nist.P256Scalar, element []byte) ([]byte, error) {
	if len(element) != 33 {
		return nil, errors.New("the element is not a compressed point")
	}
	p, err := nistec.NewP256Point().SetBytes(element)
	if err != nil {
		return nil, err
	}
	return multiply(k, p)
}

// finalize is the client's last step: it takes r off again, and hashes.
func finalize(input []byte, r *nist.P256Scalar, evaluated []byte) ([]byte, error) {
	element, err := evaluate(nist.NewP256Scalar().Invert(r), evaluated)
	if err != nil {
		return nil, err
	}
	output := sha256.Sum256(slices.Concat(framed(input), framed(element), []byte("Finalize")))
	return output[:], nil
}

// The oblivious pseudorandom function P256-SHA256 of RFC 9497. A client learns a keyed
// function of its input. The server learns nothing of the input, nor the client of the
// key. The seed, the input and so the output are those of the RFC's first example.
func Example_oprf() {
	key, err := deriveKey([]byte(strings.Repeat("\xa3", 32)), []byte("test key"))
	if err != nil {
		log.Fatal(err)
	}
	input := []byte{0}

	r, blinded, err := blind(input)
	if err != nil {
		log.Fatal(err)
	}
	evaluated, err := evaluate(key, blinded)
	if err != nil {
		log.Fatal(err)
	}
	output, err := finalize(input, r, evaluated)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", output)
	// Output: a0b34de5fa4c5b6da07e72af73cc507cceeb48981b97b7285fc375345fe495dd
}
