// Package fp384 implements the field of P-384: p = 2^384 - 2^128 - 2^96 + 2^32 - 1.
package fp384

//go:generate go run -C ../mont/_gen . -dir ../../fp384 -roots -p 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff
