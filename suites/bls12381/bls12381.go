// Package bls12381 hashes in constant time to the groups G1 and G2 of BLS12-381, by
// the suites of RFC 9380, section 8.8.
//
// [HashG1] and [HashG2] are the random-oracle suites, which most protocols ask for.
// A hasher prepares a tag once and can take a message as a stream. An encoder does
// the same for the non-uniform suite. There is no group arithmetic here: a result
// gives its bytes to a library that has it, such as gnark-crypto or circl.
//
// The bytes of a message, its point and its scalar are secret. Its length and the
// tag are public.
package bls12381

import "example.com/hash2jac/internal/elliptic/bls12381"

// A HashSuite is the ID of a random-oracle suite: hash_to_curve in RFC 9380.
type HashSuite string

// The random-oracle suites.
const (
	G1SSWURO HashSuite = "BLS12381G1_XMD:SHA-256_SSWU_RO_"
	G2SSWURO HashSuite = "BLS12381G2_XMD:SHA-256_SSWU_RO_"
)

// An EncodeSuite is the ID of a non-uniform suite: encode_to_curve in RFC 9380.
// Use one only where a protocol's analysis allows it.
type EncodeSuite string

// The non-uniform suites.
const (
	G1SSWUNU EncodeSuite = "BLS12381G1_XMD:SHA-256_SSWU_NU_"
	G2SSWUNU EncodeSuite = "BLS12381G2_XMD:SHA-256_SSWU_NU_"
)

// HashToScalar hashes msg to an integer modulo the prime order of the groups. It is
// hash_to_field of RFC 9380 with expand_message_xmd, SHA-256 and L = 48, and
// returns 32 big-endian bytes.
//
// The domain separation tag dst must not be empty, and should differ from the tags
// used to hash to points.
func HashToScalar(msg, dst []byte) ([]byte, error) { return bls12381.HashToScalar(msg, dst) }
