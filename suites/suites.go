// Package suites looks up hash-to-group suites by ID, for programs that choose
// one at run time and need only the bytes of the result.
//
// Importing it links every suite. To compute with the results, to get their
// coordinates, or to hash many messages under one tag, use the group's own package
// below this one.
//
// The bytes of a message and its hash are secret. IDs, tags and lengths are
// public.
package suites

import (
	"errors"
	"fmt"
	"io"

	"example.com/hash2jac/internal/registry"
)

// Default is the ID of J127's default suite.
const Default = "J127_XMD:SHA-256_CARDAN_RO_"

// IDs returns the ID of every suite, starting with [Default].
func IDs() []string {
	var ids []string
	for _, s := range registry.Suites {
		ids = append(ids, s.ID)
	}
	return ids
}

// A Suite is a hash to one group. It is safe for concurrent use. Get one from
// [Lookup]: the zero value hashes nothing. JSON and gob store it as its ID.
type Suite struct{ suite *registry.Suite }

// Lookup returns the suite with exactly the given ID.
func Lookup(id string) (Suite, error) {
	s, err := registry.Lookup(id)
	if err != nil {
		return Suite{}, fmt.Errorf("suites: %w", err)
	}
	return Suite{&s}, nil
}

// ID returns the ID of s, which is empty for the zero value.
func (s Suite) ID() string {
	if s.suite == nil {
		return ""
	}
	return s.suite.ID
}

// RandomOracle reports whether s can stand for a random oracle, as RFC 9380's
// hash_to_curve does. If not, it is encode_to_curve, whose results can be told
// from random ones.
func (s Suite) RandomOracle() bool { return s.suite != nil && s.suite.RandomOracle() }

// Hash returns the encoding of the hash of msg under the domain separation tag
// dst, which must not be empty.
//
// That is what Bytes returns in the group's own package. For a NIST curve or
// secp256k1 it is compressed SEC 1, whose length shows whether the point is the
// identity.
func (s Suite) Hash(msg, dst []byte) ([]byte, error) {
	return s.sum(registry.Message{Head: msg}, dst)
}

// HashReader is [Suite.Hash] of all that r holds, in constant memory. It
// returns any error of r, and reads nothing if dst is refused.
func (s Suite) HashReader(r io.Reader, dst []byte) ([]byte, error) {
	if r == nil {
		return nil, errors.New("suites: the reader is nil")
	}
	return s.sum(registry.Message{Rest: r}, dst)
}

func (s Suite) sum(m registry.Message, dst []byte) ([]byte, error) {
	if s.suite == nil {
		return nil, errors.New("suites: the Suite is the zero value; get one from Lookup")
	}
	h, err := s.suite.NewHasher(dst)
	if err != nil {
		return nil, err
	}
	return h.Sum(m)
}
