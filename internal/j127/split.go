package j127

// A scalar k splits into four short parts, with
//
//	k = a0 + a1 λ1 + a2 λ2 + a3 λ3  modulo r,
//
// where λj is the scalar by which endomorphism j multiplies. That holds for (k, 0, 0, 0), and it
// stays true when whole multiples c_i of the vectors B_i of spec.Basis are taken away. So write
// (k, 0, 0, 0) as Σ x_i B_i, with rational x_i, and take for c_i an integer near x_i.
//
// # The bound
//
// What is left is a = Σ (x_i - c_i) B_i. The code knows x_i as k spec.Shares[i]/2^264. A share
// is rounded, so it is off by at most 1/2, and x_i by at most ε = 2^251/2^265 = 2^-14.
//
// For i > 0, c_i is the nearest integer, so |x_i - c_i| ≤ 1/2 + ε. c_0 is the integer below or
// above, whichever makes a0 odd, so |x_0 - c_0| ≤ 1 + ε. One of them does, because B_0 starts
// with an odd number. By the triangle inequality, any linear form L then has
//
//	|L(a)| ≤ (1 + ε) |L(B_0)| + (1/2 + ε) (|L(B_1)| + |L(B_2)| + |L(B_3)|).
//
// In units of 2^63, for the forms that matter:
//
//	a0       a1 - a0/2    a2 - a0/2    a3 - a0/2
//	0.944    0.748        0.984        0.713
//
// So a0 and each aj - a0/2 lie within 2^63 of 0, with room to spare. TestSplitBound computes the
// table exactly. Since the results are that small, all the rest can be computed modulo 2^64.

import (
	"encoding/binary"
	"math/bits"

	"example.com/hash2jac/internal/j127/spec"
)

// split returns the parts of k, modulo 2^64.
func split(k *Scalar) (a [4]uint64) {
	var words [4]uint64
	for i := range words {
		words[i] = binary.BigEndian.Uint64(k[24-8*i:])
	}
	a[0] = words[0]
	for i := len(spec.Basis) - 1; i >= 0; i-- { // B_0 comes last, when the parity is known
		c, half := coordinate(&words, &spec.Shares[i])
		if i > 0 {
			c += half
		} else {
			// B_0 starts with an odd number, so a0 ends up odd if c differs from it in parity.
			c += ^(a[0] ^ c) & 1
		}
		for j, b := range &spec.Basis[i] {
			a[j] -= c * uint64(b)
		}
	}
	return a
}

// coordinate returns k share/2^264, rounded down and modulo 2^64, and the first bit after its
// binary point.
func coordinate(k, share *[4]uint64) (floor, half uint64) {
	var t [8]uint64
	for i, x := range k {
		var carry uint64
		for j, y := range share {
			hi, lo := bits.Mul64(x, y)
			lo, c := bits.Add64(lo, carry, 0)
			hi, _ = bits.Add64(hi, 0, c)
			t[i+j], c = bits.Add64(t[i+j], lo, 0)
			carry, _ = bits.Add64(hi, 0, c)
		}
		t[i+4] = carry
	}
	return t[4]>>8 | t[5]<<56, t[4] >> 7 & 1
}

// columns is the number of digits in each part.
const columns = 64

// A recoding writes all four parts with the same signs s_i = ±1, as
//
//	a0 = Σ s_i 2^i,  aj = Σ b_ji s_i 2^i,  with each b_ji 0 or 1.
//
// Column i then stands for s_i (1 + b_1i λ1 + b_2i λ2 + b_3i λ3): one of eight scalars, or its
// opposite. This is the sign-aligned recoding of Faz-Hernández, Longa and Sánchez (2013).
type recoding struct {
	negative uint64    // bit i is set if s_i is -1
	index    [3]uint64 // the bits b_ji
}

// recode returns the recoding of k.
//
// If N has the bits of the negative columns, a0 = 2^64 - 1 - 2N, which fixes N. And a digit
// b s_i is b if the column is positive and (1 - b) - 1 if not, so aj = (b XOR N) - N. That has a
// solution b if aj + N is from 0 to 2^64 - 1. It is (aj - a0/2) + 2^63 - 1/2, so by the bound it is.
func recode(k *Scalar) (d recoding) {
	a := split(k)
	d.negative = 1<<63 - 1 - uint64(int64(a[0])>>1)
	for j := range d.index {
		d.index[j] = (a[j+1] + d.negative) ^ d.negative
	}
	return d
}
