package bls12381field

import "example.com/hash2jac/internal/fields"

// This file serves vector kernels, which hold an element x as an integer that is x 2^416
// modulo p, in eight limbs of 52 bits.

const mask52 = 1<<52 - 1

// Limbs52 returns x in that form, below p.
func (x Element) Limbs52() [8]uint64 {
	// Stored is x 2^384, and a product divides by 2^384. So multiply by 2^416 mod p.
	l := limbs{0x44f6480ea8e9b9af, 0xa96f7d65766c8fe4, 0xe82efd4228b540fe, 0x6723e5f0ade53b2e, 0x25ff6eb6fdd4230a, 0x14c8ee06ef23c24a}
	mul(&l, &l, &x.l)
	return [8]uint64{
		l.w0 & mask52, (l.w0>>52 | l.w1<<12) & mask52, (l.w1>>40 | l.w2<<24) & mask52, (l.w2>>28 | l.w3<<36) & mask52,
		(l.w3>>16 | l.w4<<48) & mask52, l.w4 >> 4 & mask52, (l.w4>>56 | l.w5<<8) & mask52, l.w5 >> 44,
	}
}

// FromLimbs52 undoes Limbs52, for any integer below 2^384.
func FromLimbs52(l *[8]uint64) (x Element) {
	x.l = limbs{
		l[0] | l[1]<<52, l[1]>>12 | l[2]<<40, l[2]>>24 | l[3]<<28,
		l[3]>>36 | l[4]<<16, l[4]>>48 | l[5]<<4 | l[6]<<56, l[6]>>8 | l[7]<<44,
	}
	// Multiplying by 2^352, and dividing by 2^384 as a product does, leaves x 2^384.
	mul(&x.l, &limbs{w5: 1 << 32}, &x.l)
	return x
}

// ChainSlots is the number of slots that InverseSquareRootChain needs.
const ChainSlots = chainSlots

// InverseSquareRootChain returns the chain of [Field.InverseSquareRoots]. The caller must
// not modify it.
func InverseSquareRootChain() fields.Chain { return inverseSquareRootChain }
