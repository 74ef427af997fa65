// Package bls12381field implements the field of BLS12-381, whose prime has 381 bits, and
// its quadratic extension.
package bls12381field

//go:generate go -C ../../_gen run ./cmd/montgomery -name bls12381field -roots square -p 0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab
