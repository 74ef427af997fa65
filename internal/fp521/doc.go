// Package fp521 implements the field of P-521: p = 2^521 - 1.
package fp521

//go:generate go run -C ../mont/_gen . -dir ../../fp521 -roots -p 0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
