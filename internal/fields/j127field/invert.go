package j127field

// Inversion is the binary GCD of Bernstein and Yang, "Fast constant-time gcd
// computation and modular inversion" (2019), started at delta = 1/2. A divstep is
//
//	(delta, f, g) -> (1 - delta, g, (g - f)/2)              if delta > 0 and g is odd,
//	(delta, f, g) -> (1 + delta, f, (g + (g mod 2) f)/2)    otherwise.
//
// From f = p and g = x it reaches g = 0, with f = ±1 unless x is 0. For numbers of
// b bits, (9437 b + 1)/4096 steps are proven to suffice (the theorem
// DIVSTEP_ENDTOEND_BITS_SIMPLE in HOL Light's library). That is 293 here, and the
// code takes 300.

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

// packed is the state of divsteps. zeta is -(delta + 1/2). f and g each hold their
// low 20 bits, and their row of the matrix at bits 20 and 42, all signed.
type packed struct{ zeta, f, g int64 }

func divstepsGo(s *packed) {
	zeta, f, g := s.zeta, s.f, s.g
	for range packedSteps {
		negative, odd := zeta>>63, g<<63>>63
		swap := negative & odd
		f, g = f^((f^g)&swap), (g+((f^negative)-negative)&odd)>>1
		zeta = (zeta ^ swap) - 1
	}
	*s = packed{zeta, f, g}
}

// round returns the matrix of the next roundSteps, and the zeta after them.
func round(zeta, f, g int64) (int64, matrix) {
	low := func(x int64) int64 { return x << 44 >> 44 }
	row := func(x int64) (_, _ int64) { return (x + 1<<19) << 22 >> 42, (x + 1<<41) >> 42 }
	m := matrix{1, 0, 0, 1}
	for range roundSteps / packedSteps {
		s := packed{zeta, low(f) + 1<<(20+packedSteps), low(g) + 1<<(42+packedSteps)}
		divsteps(&s)
		u, v := row(s.f)
		q, r := row(s.g)
		zeta, f, g = s.zeta, (u*f+v*g)>>packedSteps, (q*f+r*g)>>packedSteps
		m = matrix{u*m.u + v*m.q, u*m.v + v*m.r, q*m.u + r*m.q, q*m.v + r*m.r}
	}
	return zeta, m
}

// signed is a 128-bit integer in two's complement.
type signed struct{ lo, hi uint64 }

// dot returns the three limbs of a x + b y.
func dot(a, b int64, x, y signed) (t0, t1, t2 uint64) {
	times := func(k int64, x signed) (t0, t1, t2 uint64) {
		// A negative k or x is read as 2^64 or 2^128 too large.
		kNegative, xNegative := uint64(k>>63), uint64(int64(x.hi)>>63)
		h, t0 := bits.Mul64(x.lo, uint64(k))
		t2, t1 = bits.Mul64(x.hi, uint64(k))
		t1, c := bits.Add64(t1, h, 0)
		t2, _ = bits.Add64(t2, -(uint64(k) & xNegative), c)
		t1, c = bits.Sub64(t1, x.lo&kNegative, 0)
		t2, _ = bits.Sub64(t2, x.hi&kNegative, c)
		return t0, t1, t2
	}
	s0, s1, s2 := times(a, x)
	t0, t1, t2 = times(b, y)
	t0, c := bits.Add64(s0, t0, 0)
	t1, c = bits.Add64(s1, t1, c)
	t2, _ = bits.Add64(s2, t2, c)
	return t0, t1, t2
}

// exactly returns t/2^roundSteps.
func exactly(t0, t1, t2 uint64) signed {
	return signed{t0>>roundSteps | t1<<(64-roundSteps), t1>>roundSteps | t2<<(64-roundSteps)}
}

// modP returns t/2^64 modulo p, below p, for a t within 2^roundSteps p of 0.
func modP(t0, t1, t2 uint64) signed {
	top := plusPIfNegative(t1, t2)
	x := FromLimbs(shiftOut(t0, top.lo, top.hi))
	return signed{x.lo, x.hi}
}

// Invert returns 1/x, or 0 if x is 0.
func (x Element) Invert() Element {
	// d and e are f and g over x, times a constant that leaves 1/x in Montgomery
	// form after each round has divided them by 2^4 more than f and g: 2^20 R².
	f, g, zeta := signed{1<<64 - 1, q - 1}, signed{x.lo, x.hi}, int64(-1)
	d, e := signed{}, signed{0xe4eb7199f2dea160, 0x40d0c3696c1b701a}
	for range rounds {
		var m matrix
		zeta, m = round(zeta, int64(f.lo), int64(g.lo))
		f, g = exactly(dot(m.u, m.v, f, g)), exactly(dot(m.q, m.r, f, g))
		d, e = modP(dot(m.u, m.v, d, e)), modP(dot(m.q, m.r, d, e))
	}
	x = Element{lo: d.lo, hi: d.hi}
	return x.Neg().Select(x, ct.FromBit(f.hi>>63))
}
