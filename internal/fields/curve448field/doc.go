// Package curve448field implements the field of curve448, edwards448 and decaf448:
// p = 2^448 - 2^224 - 1.
package curve448field

//go:generate go -C ../../_gen run ./cmd/montgomery -name curve448field -roots square -p 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffffffffffffffffffffffffffffffffffffffffffffffffffff
