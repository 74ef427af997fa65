// Package secp256k1 hashes in constant time to secp256k1, by the suites of RFC
// 9380, section 8.7.
//
// [Hash] is the random-oracle suite, which most protocols ask for. A hasher
// prepares a tag once and can take a message as a stream. An encoder does the same
// for the non-uniform suite. There is no group arithmetic here: a result gives its
// bytes to a library that has it, such as decred's secp256k1.
//
// The bytes of a message, its point and its scalar are secret. Its length and the
// tag are public.
package secp256k1

import "example.com/hash2jac/internal/elliptic/secp256k1"

// A HashSuite is the ID of a random-oracle suite: hash_to_curve in RFC 9380.
type HashSuite string

// SSWURO is the random-oracle suite.
const SSWURO HashSuite = "secp256k1_XMD:SHA-256_SSWU_RO_"

// An EncodeSuite is the ID of a non-uniform suite: encode_to_curve in RFC 9380.
// Use one only where a protocol's analysis allows it.
type EncodeSuite string

// SSWUNU is the non-uniform suite.
const SSWUNU EncodeSuite = "secp256k1_XMD:SHA-256_SSWU_NU_"

// HashToScalar hashes msg to an integer modulo the prime order of the group. It is
// hash_to_field of RFC 9380 with expand_message_xmd, SHA-256 and L = 48, and
// returns 32 big-endian bytes.
//
// The domain separation tag dst must not be empty, and should differ from the tags
// used to hash to points.
func HashToScalar(msg, dst []byte) ([]byte, error) { return secp256k1.HashToScalar(msg, dst) }
