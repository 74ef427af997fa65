package multiply

// This file takes variable time, and is for public points and scalars only.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
)

// together is the number of terms that share their doublings. Their tables take
// 24 KB of stack.
const together = 16

// VarTimeSum returns the sum of the n multiples that term describes, by
// Straus's method. Scalars are big-endian and below 2^ScalarBits.
func VarTimeSum[E field.Element[E]](g Law[E], n int, term func(int) ([32]byte, genus2.Class[E])) (total genus2.Class[E]) {
	var (
		scalars [together][32]byte
		tables  [together]multiples[E]
	)
	for first := 0; first < n; first += together {
		count := min(together, n-first)
		for j := range count {
			var p genus2.Class[E]
			scalars[j], p = term(first + j)
			tables[j].fill(g, p)
		}
		var sum genus2.Class[E]
		for i := digits - 1; i >= 0; i-- {
			// Declassified: the inputs are public.
			if !ct.Declassify(sum.IsIdentity()) {
				sum = g.DoubleTimes(sum, window)
			}
			for j := range count {
				switch size, negative := boothDigit(scalars[j][:], i); {
				case size == 0:
				// Declassified: the scalars are public.
				case ct.Declassify(negative):
					sum = g.Add(sum, tables[j][size-1].Neg())
				default:
					sum = g.Add(sum, tables[j][size-1])
				}
			}
		}
		total = g.Add(total, sum)
	}
	return total
}
