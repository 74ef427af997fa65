// Package p521field implements the field of P-521: p = 2^521 - 1.
package p521field

//go:generate go run -C ../../mont/_gen . -dir ../../fields/p521field -roots -p 0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
