// Package fp256 implements the field of P-256: p = 2^256 - 2^224 + 2^192 + 2^96 - 1.
package fp256

//go:generate go run -C ../mont/_gen . -dir ../../fp256 -roots -p 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff
