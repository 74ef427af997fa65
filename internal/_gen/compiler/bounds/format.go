package bounds

import (
	"math/big"

	"example.com/hash2jac/internal/_gen/arith"
)

// A Format says how a back end holds the elements of a field as integers.
type Format struct {
	// P is the prime. It must be a little below a power of 2, for Folded.
	P *big.Int
	// An element x is held as x R modulo p, with R = 2^RBits, and a product is
	// reduced by Montgomery's method. If RBits is 0, a product is folded.
	RBits int
	// Capacity is the most that a temporary can hold.
	Capacity *big.Int
	// An input is at most MaxInput, and an output must be at most MaxOutput.
	MaxInput, MaxOutput *big.Int
	// Signed says that a sum of products may be negative. If not, a product that
	// is to be subtracted gets a Minuend.
	Signed bool
	// Time estimates the cycles that a value takes to issue, and until it is ready.
	Time func(*Value) (issue, ready int)
}

// Held returns the integer below p that stands for the element x.
func (f Format) Held(x *big.Int) *big.Int { return arith.Mod(arith.Shl(x, f.RBits), f.P) }

// Excess returns e = 2^n - p, where p has n bits.
func (f Format) Excess() *big.Int { return arith.Sub(arith.Power2(f.P.BitLen()), f.P) }

// Folded returns the bound on low + e high, for an integer low + 2^n high that is at
// most limit. Since 2^n is e modulo p, the two are in one class.
func (f Format) Folded(limit *big.Int) *big.Int {
	n := f.P.BitLen()
	high := arith.Shr(limit, n)
	if high.Sign() == 0 {
		return limit
	}
	// The worst case is the limit itself, or the last integer with a smaller high.
	atLimit := arith.Add(arith.Mod(limit, arith.Power2(n)), arith.Mul(high, f.Excess()))
	before := arith.Add(arith.Ones(n), arith.Mul(arith.Sub(high, arith.Int(1)), f.Excess()))
	return arith.Max(atLimit, before)
}

// AfterReduction returns the bound on the reduction of a sum of products t, given
// that on t. Montgomery's method gives (t + m p)/R, for an m below R.
func (f Format) AfterReduction(t *big.Int) *big.Int {
	if f.RBits == 0 {
		return f.Folded(t)
	}
	return arith.Add(f.P, arith.Shr(t, f.RBits))
}
