package mont

// This file has the arithmetic for any width. kernels.go unrolls it for the usual ones.

import (
	"math/bits"

	"example.com/hash2jac/internal/ct"
)

func (m *Modulus) addLoop(z, x, y *Limbs) {
	var sum Limbs
	var carry uint64
	for i := range sum[:m.n] {
		sum[i], carry = bits.Add64(x[i], y[i], carry)
	}
	m.subtractOnce(z, &sum, carry)
}

func (m *Modulus) subLoop(z, x, y *Limbs) {
	var borrow, carry uint64
	for i := range z[:m.n] {
		z[i], borrow = bits.Sub64(x[i], y[i], borrow)
	}
	// Add p if that borrowed.
	for i := range z[:m.n] {
		z[i], carry = bits.Add64(z[i], m.p[i]&-borrow, carry)
	}
}

// mulLoop is Montgomery's multiplication, with a step of the reduction after each row of
// the product ("Modular multiplication without trial division", 1985).
//
// Each row adds below 2^64 (x + p) to t and divides by 2^64, so t stays below x + p: it has
// n limbs and a bit. In the end R t is x y and a multiple of p, both below p R, so t is
// below 2p. Cost: 2n² + n products of limbs.
func (m *Modulus) mulLoop(z, x, y *Limbs) {
	var t Limbs
	var top uint64
	n := m.n
	for _, w := range y[:n] {
		// q p is the multiple that clears the lowest limb of t + w x. Each of the two
		// products has a carry of its own.
		carryX, low := mulAdd(x[0], w, t[0], 0)
		q := low * m.negInverse
		carryP, _ := mulAdd(m.p[0], q, low, 0)
		for i := 1; i < n; i++ {
			carryX, low = mulAdd(x[i], w, t[i], carryX)
			carryP, t[i-1] = mulAdd(m.p[i], q, low, carryP)
		}
		t[n-1], top = bits.Add64(carryX, carryP, top)
	}
	m.subtractOnce(z, &t, top)
}

// mulAdd returns x y + a + b, which always fits in two limbs.
func mulAdd(x, y, a, b uint64) (hi, lo uint64) {
	hi, lo = bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, a, 0)
	hi, _ = bits.Add64(hi, 0, carry)
	lo, carry = bits.Add64(lo, b, 0)
	hi, _ = bits.Add64(hi, 0, carry)
	return hi, lo
}

// subtractOnce sets z, which is not t, to t + top R modulo p. That must be below 2p.
func (m *Modulus) subtractOnce(z, t *Limbs, top uint64) {
	var borrow uint64
	for i := range z[:m.n] {
		z[i], borrow = bits.Sub64(t[i], m.p[i], borrow)
	}
	_, borrow = bits.Sub64(top, 0, borrow)
	m.Select(z, t, z, ct.FromBit(borrow))
}
