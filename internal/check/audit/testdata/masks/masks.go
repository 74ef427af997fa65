// Package masks holds the controls of TestMasksAreNotCompared. A line with a
// comment must be reported. No other line may.
package masks

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
)

func Faults[E field.Element[E]](x E, m field.Mask, table map[ct.Mask]bool, pair [2]bool) []bool {
	switch m { // compared: mask
	case ct.True:
		return nil
	}
	return []bool{
		m != 0,                // compared: mask
		ct.True == x.IsZero(), // compared: mask
		(m&1)<<1 > 0,          // compared: mask
		-int64(m)+1 == 1,      // compared: mask
		m.Bit() == 1,          // compared: mask
		table[m],              // compared: mask
		pair[m.Bit()],         // compared: mask
	}
}

func Clean(m field.Mask, masks []ct.Mask, n int) bool {
	switch {
	case len(masks) == n:
		return false
	}
	return ct.Declassify(m&^masks[n]) == (n > 0)
}
