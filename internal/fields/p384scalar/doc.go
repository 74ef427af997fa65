// Package p384scalar implements P-384's scalars: the integers modulo its order.
package p384scalar

//go:generate go -C ../../_gen run ./cmd/montgomery -name p384scalar -p 0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973
