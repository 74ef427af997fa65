// Package edwards25519 hashes in constant time to edwards25519, by the suites of
// RFC 9380, section 8.5.
//
// [Hash] is the random-oracle suite, which most protocols ask for. A hasher
// prepares a tag once and can take a message as a stream. An encoder does the same
// for the non-uniform suite. There is no group arithmetic here: a result gives its
// bytes to a library that has it, such as filippo.io/edwards25519.
//
// The bytes of a message, its point and its scalar are secret. Its length and the
// tag are public.
package edwards25519

import "example.com/hash2jac/internal/elliptic/curve25519"

// A HashSuite is the ID of a random-oracle suite: hash_to_curve in RFC 9380.
type HashSuite string

// ELL2RO is the random-oracle suite.
const ELL2RO HashSuite = "edwards25519_XMD:SHA-512_ELL2_RO_"

// An EncodeSuite is the ID of a non-uniform suite: encode_to_curve in RFC 9380.
// Use one only where a protocol's analysis allows it.
type EncodeSuite string

// ELL2NU is the non-uniform suite.
const ELL2NU EncodeSuite = "edwards25519_XMD:SHA-512_ELL2_NU_"

// HashToScalar hashes msg to an integer modulo the prime order of the group. It is
// hash_to_field of RFC 9380 with expand_message_xmd, SHA-512 and L = 48, and
// returns 32 little-endian bytes.
//
// The domain separation tag dst must not be empty, and should differ from the tags
// used to hash to points.
func HashToScalar(msg, dst []byte) ([]byte, error) { return curve25519.HashToScalar(msg, dst) }
