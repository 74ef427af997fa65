// Package p256field implements the field of P-256: p = 2^256 - 2^224 + 2^192 + 2^96 - 1.
package p256field

//go:generate go -C ../../_gen run ./cmd/montgomery -name p256field -roots square -p 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff
