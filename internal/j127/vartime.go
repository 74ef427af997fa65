package j127

// This file takes variable time, and is for public points and scalars only.

import (
	"encoding/binary"

	"example.com/hash2jac/internal/genus2/multiply"
	"example.com/hash2jac/internal/j127/spec"
)

// VarTimeSum returns the sum of n multiples, and takes variable time.
//
// Splitting makes four terms of each, with a quarter of the bits. For a few multiples that saves
// most of the doublings, and for many it fills fewer buckets better. In between, the doublings are
// well shared already, and four tables would cost more than one.
func VarTimeSum(n int, multiple func(int) multiply.Term[Element]) Class {
	if 6 <= n && n < 48 {
		return multiply.VarTimeSum(Group{}, n, multiply.ScalarBits, multiple)
	}
	var (
		a     [4]uint64
		terms spec.Monomials[Element]
	)
	return multiply.VarTimeSum(Group{}, 4*n, 64, func(i int) (t multiply.Term[Element]) {
		j := i % 4
		if j == 0 {
			whole := multiple(i / 4)
			t.P, a = whole.P, split(&whole.K)
			monomialsOf(&terms, &t.P)
		} else {
			endomorphism(&t.P, j-1, &terms)
		}
		// A part can pass 2^63 in size, so its top bit is not its sign. But a0/2 and the distance from
		// that both fit in an int64, by the bound in split.go, and the part is their sum.
		size, half := a[j], int64(a[0])>>1
		if distance := int64(size) - half; distance < -half {
			size, t.P = -size, t.P.Neg()
		}
		binary.BigEndian.PutUint64(t.K[len(t.K)-8:], size)
		return t
	})
}
