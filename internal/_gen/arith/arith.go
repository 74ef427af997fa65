// Package arith is integer arithmetic for constants and bounds. Its functions
// return new values, so that formulas read without math/big's receivers.
package arith

import (
	"log"
	"math/big"
)

// Int returns n.
func Int(n int) *big.Int { return big.NewInt(int64(n)) }

// Power2 returns 2^n.
func Power2(n int) *big.Int { return Shl(Int(1), n) }

// Ones returns 2^n - 1.
func Ones(n int) *big.Int { return Sub(Power2(n), Int(1)) }

// Add returns x + y.
func Add(x, y *big.Int) *big.Int { return new(big.Int).Add(x, y) }

// Sub returns x - y.
func Sub(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) }

// Mul returns x y.
func Mul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

// Scale returns k x.
func Scale(k int, x *big.Int) *big.Int { return Mul(Int(k), x) }

// Shl returns x 2^n.
func Shl(x *big.Int, n int) *big.Int { return new(big.Int).Lsh(x, uint(n)) }

// Shr returns x/2^n, rounded down.
func Shr(x *big.Int, n int) *big.Int { return new(big.Int).Rsh(x, uint(n)) }

// Mod returns x modulo m, from 0 to m - 1.
func Mod(x, m *big.Int) *big.Int { return new(big.Int).Mod(x, m) }

// Inverse returns 1/x modulo the prime p.
func Inverse(x, p *big.Int) *big.Int { return new(big.Int).ModInverse(x, p) }

// Max returns the larger of x and y.
func Max(x, y *big.Int) *big.Int {
	if x.Cmp(y) < 0 {
		return y
	}
	return x
}

// RoundUp returns the least multiple of m that is not below x.
func RoundUp(x, m *big.Int) *big.Int { return Add(x, Mod(Scale(-1, x), m)) }

// Limb returns digit i of x in base 2^bits.
func Limb(x *big.Int, i, bits int) uint64 { return Mod(Shr(x, i*bits), Power2(bits)).Uint64() }

// Abs returns the size of k.
func Abs(k int) int { return max(k, -k) }

// GCD returns the greatest common divisor of a and b, which is never negative.
func GCD(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return Abs(a)
}

// RequireAtMost stops the generator unless the bound x is within limit.
//
// No test is likely to reach a bound that is slightly wrong. So each back end
// checks the precondition of each step that it emits, whatever pass chose it.
func RequireAtMost(x, limit *big.Int) {
	if x.Cmp(limit) > 0 {
		log.Panicf("a value can reach %#x, but must be at most %#x", x, limit)
	}
}
