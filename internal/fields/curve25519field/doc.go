// Package curve25519field implements the field of curve25519, edwards25519 and
// ristretto255: p = 2^255 - 19.
package curve25519field

//go:generate go -C ../../_gen run ./cmd/montgomery -name curve25519field -roots square -p 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed
