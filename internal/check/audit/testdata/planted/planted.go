// Package planted holds the controls of the check on compiled code. A line's
// comment names the builds in which it must be reported. No other line may.
package planted

import (
	"math/bits"
	"slices"
)

func Conditional(x, y uint64, c bool) uint64 {
	if c { // branch: 386 riscv64
		y = x
	}
	return y
}

func Minimum(x, y uint32) uint32 {
	return min(x, y) // branch: 386 riscv64
}

func BesideBoundsCheck(x []uint32, y uint32) uint32 {
	return max(x[3], y) // branch: 386 riscv64
}

func Quotient(x, y uint32) uint32 {
	return x / (y | 1) // division: default amd64 arm64 386 riscv64
}

func Remainder(x, y uint64) uint64 {
	return x % (y | 1) // division: default amd64 arm64 386 riscv64
}

func Wide(x, y uint64) uint64 {
	q, _ := bits.Div64(0, x, y|1) // division: default amd64 arm64 386 riscv64
	return q
}

func Length(x uint64) int { return bits.Len64(x) } // branch: 386 riscv64

// The loop shares its line with a conditional move, so arm64 is reported too.
func Greatest(x *[3]uint32) uint32 { return slices.Max(x[:]) } // branch: arm64 386 riscv64

func Same(x, y *[8]byte) bool { return *x == *y } // branch: 386 riscv64

func Clean(z, x *[200]uint64, y []uint64, p **uint64, mask uint64) {
	*z = [200]uint64{}
	*p = &z[0]
	*z = *x
	var carry uint64
	for i := range 8 {
		hi, lo := bits.Mul64(x[i], y[i]&mask)
		z[i], carry = bits.Add64(hi, lo, carry)
	}
}
