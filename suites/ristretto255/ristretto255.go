// Package ristretto255 hashes in constant time to ristretto255 (RFC 9496), as in
// RFC 9380, appendix B.
//
// [Hash] is the random-oracle suite. A hasher prepares a tag once and can take a
// message as a stream. There is no group arithmetic here: a result gives its bytes
// to a library that has it, such as circl's package group.
//
// The bytes of a message, its point and its scalar are secret. Its length and the
// tag are public.
package ristretto255

import "example.com/hash2jac/internal/elliptic/curve25519"

// A HashSuite is the ID of a random-oracle suite.
type HashSuite string

// R255MAPRO is the random-oracle suite.
const R255MAPRO HashSuite = "ristretto255_XMD:SHA-512_R255MAP_RO_"

// HashToScalar hashes msg to an integer modulo the prime order of the group. It is
// that of RFC 9497, section 4.1, which reduces 64 bytes of expand_message_xmd with
// SHA-512, and returns 32 little-endian bytes.
//
// The domain separation tag dst must not be empty, and should differ from the tags
// used to hash to points.
func HashToScalar(msg, dst []byte) ([]byte, error) { return curve25519.HashToRistrettoScalar(msg, dst) }
