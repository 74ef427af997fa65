// Package decaf448 hashes in constant time to decaf448 (RFC 9496), as in RFC 9380,
// appendix C.
//
// [Hash] is the random-oracle suite. A hasher prepares a tag once and can take a
// message as a stream. There is no group arithmetic here: a result gives its bytes
// to a library that has it.
//
// The bytes of a message, its point and its scalar are secret. Its length and the
// tag are public.
package decaf448

import "example.com/hash2jac/internal/elliptic/curve448"

// A HashSuite is the ID of a random-oracle suite.
type HashSuite string

// D448MAPRO is the random-oracle suite.
const D448MAPRO HashSuite = "decaf448_XOF:SHAKE256_D448MAP_RO_"

// HashToScalar hashes msg to an integer modulo the prime order of the group. It is
// that of RFC 9497, section 4.2, which reduces 64 bytes of expand_message_xof with
// SHAKE256, and returns 56 little-endian bytes.
//
// The domain separation tag dst must not be empty, and should differ from the tags
// used to hash to points.
func HashToScalar(msg, dst []byte) ([]byte, error) { return curve448.HashToDecafScalar(msg, dst) }
