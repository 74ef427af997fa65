// Package p521field implements the field of P-521: p = 2^521 - 1.
package p521field

//go:generate go -C ../../_gen run ./cmd/montgomery -name p521field -roots square -p 0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
