// Package p256scalar implements P-256's scalars: the integers modulo its order.
package p256scalar

//go:generate go -C ../../_gen run ./cmd/montgomery -name p256scalar -p 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551
