package multiply

import (
	"iter"

	"example.com/hash2jac/field"
)

const (
	// Multiples is the greatest size of one of [Digits].
	Multiples = 1 << (window - 1)
	// Doublings is the number of bits from one of them to the next.
	Doublings = window
)

// Digits yields the size and the sign of each digit of k that [ByWindows] uses, from the top.
// It is for a caller that keeps its classes in a form of its own.
func Digits(k []byte) iter.Seq2[uint64, field.Mask] {
	return func(yield func(uint64, field.Mask) bool) {
		for i := digitCount(8*len(k), window) - 1; i >= 0; i-- {
			if !yield(boothDigit(k, window, i)) {
				return
			}
		}
	}
}
