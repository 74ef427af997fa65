package multiply

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
)

// bitsAt returns n bits of k from bit start up, for an n of at most 17. Bits outside k are 0,
// and start may be -1.
func bitsAt(k []byte, start, n int) uint64 {
	var w uint64
	for j := range 3 {
		if i := len(k) - 1 - start>>3 - j; i >= 0 && i < len(k) {
			w |= uint64(k[i]) << (8 * j)
		}
	}
	return w >> (start & 7) & (1<<(n&31) - 1)
}

// digitCount returns how many of Booth's digits a scalar of the given length has.
func digitCount(length, width int) int { return length/width + 1 }

// boothDigit returns the size, at most 2^(width-1), and the sign of digit i of k in base
// 2^width. In Booth's recoding a digit borrows from the next when its top bit is set, so it
// depends on its own bits and the one below them, and on no carry.
func boothDigit(k []byte, width, i int) (size uint64, negative field.Mask) {
	w := bitsAt(k, width*i-1, width+1)
	negative = ct.FromBit(w >> (width & 31))
	w = (w ^ uint64(negative)) & (1<<(width&31) - 1)
	return (w + 1) >> 1, negative
}
