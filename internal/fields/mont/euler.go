package mont

// This file finds x^((p+1)/2), which is x times its Legendre symbol, for a p of two limbs. In
// vector lanes the binary algorithm for Jacobi's symbol takes half the time of the power.
//
// It keeps the symbol (a/b) of an a and an odd b, up to a known sign. They start as x and p:
// R is a square, so Montgomery's form makes no difference. A step is
//
//  1. If a is odd and below b, swap them. The sign changes if both are 3 modulo 4.
//  2. If a is odd, subtract b from it.
//  3. Halve a. The sign changes if b is 3 or 5 modulo 8.
//
// The comparison is of the whole numbers, not of approximations, so the count of steps is a
// bound for every input. The product a b starts below p², and each step at least halves it.
// So after twice as many steps as p has bits a is 0, and b is the greatest common divisor: 1,
// whose symbol is 1, unless x is 0 and the sign has no effect. With 64 steps to go, a b is
// below 2^64. Then either both fit in one limb, or a is 0 and b is that divisor already. So
// those steps need only the low limbs.

import (
	"math/bits"

	"example.com/hash2jac/internal/ct"
)

const symbolLanes = 16

// symbols is the state of the steps. The generator has a copy of the layout.
type symbols struct {
	a     [2][symbolLanes]uint64 // the low limbs, then the high ones
	half  [2][symbolLanes]uint64 // (b - 1)/2, which has a bit to spare for a sign
	swaps [symbolLanes]uint64    // bit 0 is the parity of the changes by rule 1
	twos  [symbolLanes]uint64    // bits 0 and 1 differ if those by rule 3 are odd in number
}

// EulerInLanes is Exp by (p+1)/2 on the first few of xs, and returns the rest. p must have
// two limbs. As with [Modulus.ExpInLanes], only Exp and the tests call it.
func (m *Modulus) EulerInLanes(xs []uint64) []uint64 {
	var s symbols
	count := min(len(xs)>>1, symbolLanes)
	for i := range count {
		s.a[0][i], s.a[1][i] = xs[2*i], xs[2*i+1]
		s.half[0][i], s.half[1][i] = m.p[0]>>1|m.p[1]<<63, m.p[1]>>1
	}
	s.steps(m.wideSteps, m.narrowSteps)
	for i := range count {
		// The result is x or -x, by the sign. -x is p - x, unless x is 0.
		x0, x1 := xs[2*i], xs[2*i+1]
		negate := ct.FromBit(s.swaps[i]^s.twos[i]^s.twos[i]>>1) &^ ct.IsZero(x0|x1)
		y0, borrow := bits.Sub64(m.p[0], x0, 0)
		y1, _ := bits.Sub64(m.p[1], x1, borrow)
		xs[2*i], xs[2*i+1] = ct.Select(y0, x0, negate), ct.Select(y1, x1, negate)
	}
	return xs[2*count:]
}

// stepsGo is steps without assembly. It takes all of them on both limbs.
func (s *symbols) stepsGo(count int) {
	for i := range symbolLanes {
		a0, a1, half0, half1 := s.a[0][i], s.a[1][i], s.half[0][i], s.half[1][i]
		for range count {
			// h is a/2, rounded down. For an odd a, (a - b)/2 is h - half.
			odd, h0, h1 := -(a0 & 1), a0>>1|a1<<63, a1>>1
			d0, borrow := bits.Sub64(h0, half0&odd, 0)
			d1, borrow := bits.Sub64(h1, half1&odd, borrow)
			swap := -borrow
			s.swaps[i] ^= h0 & half0 & swap
			half0, half1 = ct.Select(h0, half0, ct.Mask(swap)), ct.Select(h1, half1, ct.Mask(swap))
			a0, borrow = bits.Sub64(d0^swap, swap, 0)
			a1, _ = bits.Sub64(d1^swap, swap, borrow)
			s.twos[i] ^= half0
		}
	}
}
