// Package secp256k1field implements the field of secp256k1: p = 2^256 - 2^32 - 977.
package secp256k1field

//go:generate go -C ../../_gen run ./cmd/montgomery -name secp256k1field -roots square -p 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f
