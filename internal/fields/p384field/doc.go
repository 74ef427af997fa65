// Package p384field implements the field of P-384: p = 2^384 - 2^128 - 2^96 + 2^32 - 1.
package p384field

//go:generate go -C ../../_gen run ./cmd/montgomery -name p384field -roots square,cube -p 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff
