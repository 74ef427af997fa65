package divsteps

// This file runs the same rounds on numbers of up to nine limbs.

import "math/bits"

// A wide number is in two's complement, least significant limb first. It uses one limb
// more than the modulus has.
type wide [10]uint64

// DivideWide sets z to z/x modulo the prime p, or to 0 if x is 0. All three have the
// same number of limbs, from 2 to 9, with the least significant first. z and x are
// below p. negInverse is -1/p modulo 2^64.
func DivideWide(z, x, p []uint64, negInverse uint64) {
	var f, g, d, e, modulus wide
	copy(modulus[:], p)
	copy(g[:], x)
	copy(e[:], z)
	f = modulus
	top := len(p) // the limb with the sign

	// The package comment has the number of steps that suffice. It depends only on p.
	size := 64*(top-1) + bits.Len64(p[top-1])
	zeta := int64(-1)
	for done := 0; 4096*done < 9437*size+1; done += roundSteps {
		var m matrix
		zeta, m = round(zeta, int64(f[0]), int64(g[0]))
		oldF, oldD := f, d
		f.combine(top, m.u, &f, m.v, &g)
		g.combine(top, m.q, &oldF, m.r, &g)

		// d and e stay f and g times z/x, modulo p.
		d.combineModulo(top, m.u, &d, m.v, &e, &modulus, negInverse)
		e.combineModulo(top, m.q, &oldD, m.r, &e, &modulus, negInverse)
	}

	// Now f is ±1, and the result is f d. The first lift brings d above -p, and the second
	// gives it the sign of f. If x is 0, f is still p and d still 0.
	d.lift(top, 0, &modulus)
	d.lift(top, f.sign(top), &modulus)
	copy(z, d[:])
}

// sign returns all ones if z is negative, and otherwise 0.
func (z *wide) sign(top int) uint64 { return uint64(int64(z[top]) >> 63) }

// lift negates z if negate is all ones, and then adds p if z is negative.
func (z *wide) lift(top int, negate uint64, p *wide) {
	carry := negate & 1
	for i := range top + 1 {
		z[i], carry = bits.Add64(z[i]^negate, 0, carry)
	}
	negative := z.sign(top)
	carry = 0
	for i := range top + 1 {
		z[i], carry = bits.Add64(z[i], p[i]&negative, carry)
	}
}

// split returns the size of k, and all ones if k is negative. Then k x is
// size (x ^ sign) + (size & sign), since -x is ^x + 1, and no factor has a sign.
func split(k int64) (size, sign uint64) {
	sign = uint64(k >> 63)
	return (uint64(k) ^ sign) - sign, sign
}

// mulAdd returns the two words hi and lo, plus x y.
func mulAdd(hi, lo, x, y uint64) (_, _ uint64) {
	h, l := bits.Mul64(x, y)
	lo, carry := bits.Add64(lo, l, 0)
	hi, _ = bits.Add64(hi, h, carry)
	return hi, lo
}

// combine sets z to (a x + b y)/2^roundSteps, which must be an integer. z may be x or y.
func (z *wide) combine(top int, a int64, x *wide, b int64, y *wide) {
	aSize, aSign := split(a)
	bSize, bSign := split(b)
	carry := aSize&aSign + bSize&bSign // the last terms of the two products: see split
	for i := range z[:top+1] {
		hi, lo := mulAdd(0, carry, aSize, x[i]^aSign)
		carry, z[i] = mulAdd(hi, lo, bSize, y[i]^bSign)
	}
	z.shift(top)
}

// combineModulo is combine modulo p, for x and y above -2p and below p. So is z.
//
// It adds the multiple c p that makes the division exact. The choice of c is that of
// libsecp256k1's modinv64: first add p to x and to y where they are negative, which
// brings a x + b y within 2^roundSteps p of 0, and then take off less than that.
func (z *wide) combineModulo(top int, a int64, x *wide, b int64, y, p *wide, negInverse uint64) {
	c := uint64(a)&x.sign(top) + uint64(b)&y.sign(top)
	c -= (c - negInverse*(uint64(a)*x[0]+uint64(b)*y[0])) & (1<<roundSteps - 1)

	aSize, aSign := split(a)
	bSize, bSign := split(b)
	cSize, cSign := split(int64(c))
	carry := aSize&aSign + bSize&bSign + cSize&cSign
	for i := range z[:top+1] {
		hi, lo := mulAdd(0, carry, aSize, x[i]^aSign)
		hi, lo = mulAdd(hi, lo, bSize, y[i]^bSign)
		carry, z[i] = mulAdd(hi, lo, cSize, p[i]^cSign)
	}
	z.shift(top)
}

// shift divides z by 2^roundSteps.
func (z *wide) shift(top int) {
	for i := range top {
		z[i] = z[i]>>roundSteps | z[i+1]<<(64-roundSteps)
	}
	z[top] = uint64(int64(z[top]) >> roundSteps)
}
