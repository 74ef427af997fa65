package j127_test

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"log"
	"math"

	"example.com/hash2jac/suites/j127"
)

// protocol separates this protocol's hashes from all others.
const protocol = "ExampleOPRFV1-\x01-J127-SHA256"

// frame puts a two-byte length before each part.
func frame(parts ...[]byte) (b []byte) {
	for _, part := range parts {
		b = append(binary.BigEndian.AppendUint16(b, uint16(len(part))), part...)
	}
	return b
}

func hashToScalar(transcript []byte, label string) *j127.Scalar {
	k, err := j127.HashToScalar(append(transcript, label...), []byte("HashToScalar-"+protocol))
	if err != nil {
		panic(err)
	}
	return k
}

// hashToGroup refuses an input that is too long to frame, or that hashes to the
// identity.
func hashToGroup(input []byte) (*j127.Point, error) {
	p, err := j127.Hash(input, []byte("HashToGroup-"+protocol))
	if err == nil && (len(input) > math.MaxUint16 || p.Equal(j127.NewIdentityPoint()) == 1) {
		return nil, errors.New("invalid input")
	}
	return p, err
}

// receive decodes a point from the other party. SetBytes does every check but the
// one for the identity.
func receive(b []byte) (*j127.Point, error) {
	p, err := new(j127.Point).SetBytes(b)
	if err == nil && p.Equal(j127.NewIdentityPoint()) == 1 {
		return nil, errors.New("received the identity")
	}
	return p, err
}

// composites weights a request and its answer by a hash of both. With several
// requests, the weighted sums would let one proof cover them all.
func composites(public, blinded, evaluated *j127.Point) (m, z *j127.Point) {
	seed := sha256.Sum256(frame(public.Bytes(), []byte("Seed-"+protocol)))
	transcript := append(frame(seed[:]), 0, 0) // the number of the request
	weight := hashToScalar(append(transcript, frame(blinded.Bytes(), evaluated.Bytes())...), "Composite")
	return new(j127.Point).ScalarMult(weight, blinded), new(j127.Point).ScalarMult(weight, evaluated)
}

func challenge(public, m, z, t2, t3 *j127.Point) *j127.Scalar {
	return hashToScalar(frame(public.Bytes(), m.Bytes(), z.Bytes(), t2.Bytes(), t3.Bytes()), "Challenge")
}

func output(input []byte, p *j127.Point) [sha256.Size]byte {
	return sha256.Sum256(append(frame(input, p.Bytes()), "Finalize"...))
}

type server struct {
	key    *j127.Scalar
	public *j127.Point
}

// A response holds the evaluated point, and a proof that it has the same discrete
// logarithm over the request as the public key has over the generator.
type response struct{ evaluated, c, s []byte }

func (s server) blindEvaluate(request []byte) (response, error) {
	blinded, err := receive(request)
	if err != nil {
		return response{}, err
	}
	nonce, err := j127.RandomScalar(rand.Reader)
	if err != nil {
		return response{}, err
	}
	evaluated := new(j127.Point).ScalarMult(s.key, blinded)
	m, z := composites(s.public, blinded, evaluated)
	c := challenge(s.public, m, z, new(j127.Point).ScalarBaseMult(nonce), new(j127.Point).ScalarMult(nonce, m))
	answer := j127.NewScalar().Multiply(c, s.key)
	return response{evaluated.Bytes(), c.Bytes(), answer.Subtract(nonce, answer).Bytes()}, nil
}

type client struct {
	input   []byte
	blind   *j127.Scalar
	blinded *j127.Point
}

func newClient(input []byte) (client, error) {
	p, err := hashToGroup(input)
	if err != nil {
		return client{}, err
	}
	blind, err := j127.RandomScalar(rand.Reader)
	if err != nil {
		return client{}, err
	}
	return client{input, blind, p.ScalarMult(blind, p)}, nil
}

func (cl client) finalize(public *j127.Point, r response) (out [sha256.Size]byte, err error) {
	var c, s j127.Scalar
	evaluated, err := receive(r.evaluated)
	if err = errors.Join(err, c.UnmarshalBinary(r.c), s.UnmarshalBinary(r.s)); err != nil {
		return out, err
	}
	// All of the proof is public, so checking it may take variable time.
	m, z := composites(public, cl.blinded, evaluated)
	t2, err2 := new(j127.Point).VarTimeMultiScalarMult([]*j127.Scalar{&s, &c}, []*j127.Point{j127.NewGeneratorPoint(), public})
	t3, err3 := new(j127.Point).VarTimeMultiScalarMult([]*j127.Scalar{&s, &c}, []*j127.Point{m, z})
	if errors.Join(err2, err3) != nil || challenge(public, m, z, t2, t3).Equal(&c) != 1 {
		return out, errors.New("the proof is wrong")
	}
	return output(cl.input, evaluated.ScalarMult(j127.NewScalar().Invert(cl.blind), evaluated)), nil
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// This is a verifiable oblivious pseudorandom function in the shape of RFC 9497.
// It is an example of the API: no standard defines it on this group, and it has
// not been reviewed for use.
func Example_oprf() {
	key, err := j127.RandomScalar(rand.Reader)
	check(err)
	honest := server{key, new(j127.Point).ScalarBaseMult(key)}

	// The client learns the function's value, and the server nothing of the input.
	input := []byte("correct horse battery staple")
	cl, err := newClient(input)
	check(err)
	r, err := honest.blindEvaluate(cl.blinded.Bytes())
	check(err)
	got, err := cl.finalize(honest.public, r)
	check(err)

	p, err := hashToGroup(input)
	check(err)
	want := output(input, p.ScalarMult(key, p))
	fmt.Println("same as with the key in hand:", bytes.Equal(got[:], want[:]))

	// A server that uses another key is caught.
	cheat := server{j127.NewScalar().Add(key, key), honest.public}
	r, err = cheat.blindEvaluate(cl.blinded.Bytes())
	check(err)
	_, err = cl.finalize(honest.public, r)
	fmt.Println("with another key:", err)
	// Output:
	// same as with the key in hand: true
	// with another key: the proof is wrong
}
