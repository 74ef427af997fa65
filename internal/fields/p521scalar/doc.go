// Package p521scalar implements P-521's scalars: the integers modulo its order.
package p521scalar

//go:generate go -C ../../_gen run ./cmd/montgomery -name p521scalar -p 0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409
