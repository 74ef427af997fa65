// Package divsteps divides modulo a prime p = 2^64 q - 1 of 127 bits, in constant time
// and in a third of the time of an exponentiation. [DivideWide] takes wider primes.
//
// It is the binary GCD of Bernstein and Yang, "Fast constant-time gcd computation and
// modular inversion" (2019), started at delta = 1/2. A divstep is
//
//	(delta, f, g) -> (1 - delta, g, (g - f)/2)              if delta > 0 and g is odd,
//	(delta, f, g) -> (1 + delta, f, (g + (g mod 2) f)/2)    otherwise.
//
// From f = p and g = x it reaches g = 0, with f = ±1 unless x is 0. For numbers of
// b bits, (9437 b + 1)/4096 steps are proven to suffice (the theorem
// DIVSTEP_ENDTOEND_BITS_SIMPLE in HOL Light's library). That is 293 here, and the
// code takes 300.
//
// The next n steps depend only on the low n bits of f and g. So they run on single
// words, and the matrix that they amount to is then applied to the whole numbers.
package divsteps

//go:generate go -C ../../_gen run ./cmd/divsteps

import (
	"math/bits"

	"example.com/hash2jac/internal/ct"
)

const (
	packedSteps = 20 // on one word that holds f or g and a row of the matrix
	roundSteps  = 60 // on the low words of f and g
	rounds      = 5
)

// A matrix takes (f, g) to (u f + v g, q f + r g): 2^n times their values n steps
// later. In each row the sizes add up to at most 2^n.
type matrix struct{ u, v, q, r int64 }

// packed is the state of packedSteps steps. zeta is -(delta + 1/2). A step does the
// same to a row of the matrix as to its f or g, so the three share a word:
//
//	value + 2^20 (first entry) + 2^42 (second entry),
//
// where all are signed. The entries start at 2^20 times their value, since each step
// halves the whole word.
type packed struct{ zeta, f, g int64 }

const firstEntry, secondEntry = 20, 42

func stepsGo(s *packed) {
	zeta, f, g := s.zeta, s.f, s.g
	for range packedSteps {
		negative, odd := zeta>>63, -(g & 1)
		swap := negative & odd
		f, g = f^((f^g)&swap), (g+((f^negative)-negative)&odd)>>1
		zeta = (zeta ^ swap) - 1
	}
	*s = packed{zeta, f, g}
}

// signedBits returns the bits of x from low up to below high, as a signed integer.
func signedBits(x int64, low, high uint) int64 { return x << (64 - high) >> (64 - high + low) }

// row returns the two entries in a packed word. A negative part below an entry has
// borrowed from it, and adding half a unit first undoes that.
func row(x int64) (_, _ int64) {
	return signedBits(x+1<<(firstEntry-1), firstEntry, secondEntry), signedBits(x+1<<(secondEntry-1), secondEntry, 64)
}

// round returns the matrix of the next roundSteps, and the zeta after them.
func round(zeta, f, g int64) (int64, matrix) {
	m := matrix{1, 0, 0, 1}
	for range roundSteps / packedSteps {
		s := packed{
			zeta: zeta,
			f:    signedBits(f, 0, packedSteps) + 1<<(firstEntry+packedSteps),
			g:    signedBits(g, 0, packedSteps) + 1<<(secondEntry+packedSteps),
		}
		steps(&s)
		u, v := row(s.f)
		q, r := row(s.g)
		zeta, f, g = s.zeta, (u*f+v*g)>>packedSteps, (q*f+r*g)>>packedSteps
		m = matrix{u*m.u + v*m.q, u*m.v + v*m.r, q*m.u + r*m.q, q*m.v + r*m.r}
	}
	return zeta, m
}

// An Integer has 128 bits, in two's complement.
type Integer struct{ Lo, Hi uint64 }

// dot returns the three limbs of a x + b y.
func dot(a, b int64, x, y Integer) (t0, t1, t2 uint64) {
	times := func(k int64, x Integer) (t0, t1, t2 uint64) {
		// A negative k or x is read as 2^64 or 2^128 too large, so take that off again.
		kNegative, xNegative := uint64(k>>63), uint64(int64(x.Hi)>>63)
		h, t0 := bits.Mul64(x.Lo, uint64(k))
		t2, t1 = bits.Mul64(x.Hi, uint64(k))
		t1, c := bits.Add64(t1, h, 0)
		t2, _ = bits.Add64(t2, -(uint64(k) & xNegative), c)
		t1, c = bits.Sub64(t1, x.Lo&kNegative, 0)
		t2, _ = bits.Sub64(t2, x.Hi&kNegative, c)
		return t0, t1, t2
	}
	s0, s1, s2 := times(a, x)
	t0, t1, t2 = times(b, y)
	t0, c := bits.Add64(s0, t0, 0)
	t1, c = bits.Add64(s1, t1, c)
	t2, _ = bits.Add64(s2, t2, c)
	return t0, t1, t2
}

// exactly returns t/2^roundSteps, for a multiple of that.
func exactly(t0, t1, t2 uint64) Integer {
	return Integer{t0>>roundSteps | t1<<(64-roundSteps), t1>>roundSteps | t2<<(64-roundSteps)}
}

// A prime is the q of p = 2^64 q - 1.
type prime uint64

// lift takes an integer from -p to p - 1 to one that is not negative.
func (q prime) lift(lo, hi uint64) Integer {
	negative := uint64(int64(hi) >> 63)
	lo, c := bits.Add64(lo, negative, 0)
	return Integer{lo, hi + negative&(uint64(q)-1) + c}
}

// montgomery returns t/2^64 modulo p, below p, for a t within 2^roundSteps p of 0.
func (q prime) montgomery(t0, t1, t2 uint64) Integer {
	// (t + t0 p)/2^64 is the upper limbs plus t0 q. That is below 2p, so subtract p too:
	// its 1 is the carry in.
	top := q.lift(t1, t2)
	hi, lo := bits.Mul64(t0, uint64(q))
	lo, c := bits.Add64(top.Lo, lo, 1)
	return q.lift(lo, top.Hi+hi+c-uint64(q))
}

// Divide returns n/(2^20 x) modulo p = 2^64 q - 1, or 0 if x is 0. n, x and the result
// are from 0 to p - 1.
func Divide(n, x Integer, q uint64) Integer {
	// d and e stay f and g times n/x, modulo p. But each round divides them by 2^64, where
	// it divides f and g by 2^60, which makes 2^20 in all.
	f, g, zeta := Integer{1<<64 - 1, q - 1}, x, int64(-1)
	d, e, p := Integer{}, n, prime(q)
	for range rounds {
		var m matrix
		zeta, m = round(zeta, int64(f.Lo), int64(g.Lo))
		f, g = exactly(dot(m.u, m.v, f, g)), exactly(dot(m.q, m.r, f, g))
		d, e = p.montgomery(dot(m.u, m.v, d, e)), p.montgomery(dot(m.q, m.r, d, e))
	}
	// If f is -1, the result is -d.
	negative := uint64(ct.FromBit(f.Hi >> 63))
	lo, borrow := bits.Sub64(d.Lo^negative, negative, 0)
	return p.lift(lo, (d.Hi^negative)-negative-borrow)
}
