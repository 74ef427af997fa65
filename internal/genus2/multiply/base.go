package multiply

import (
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// ScalarBits bounds the length of a scalar of J127 or GS127.
const ScalarBits = 251

// baseWindow is the number of bits in a digit. With one more, reading the whole table would
// cost what the fewer additions save.
const baseWindow = 6

// A Row holds p, 2p, ..., 32p.
type Row[E field.Element[E]] = [1 << (baseWindow - 1)]genus2.Affine[E]

// Rows holds a Row for each digit of a scalar, 84 KB in all. Row i is for 64^i times one class, so a
// multiple of that is a sum of one entry of each, or its opposite, and takes no doubling.
type Rows[E field.Element[E]] = [ScalarBits/baseWindow + 1]Row[E]

// BaseDigit returns the size, from 0 to 32, and the sign of the digit of k for row i.
func BaseDigit(k []byte, i int) (size uint64, negative field.Mask) {
	return boothDigit(k, baseWindow, i)
}

// A BaseLaw is a Law that can also fill a table.
type BaseLaw[E field.Element[E]] interface {
	Law[E]
	// Normalize sets each of out to the same place in classes, of which none is the identity.
	Normalize(out []genus2.Affine[E], classes []genus2.Class[E])
}

// AddSigned returns p if zero holds, and otherwise p - q if negative holds, or p + q. Compiled
// for a q with no denominators, the complete addition loses nine multiplications.
func AddSigned[E field.Element[E]](f *genus2.Curve[E], one E, p genus2.Class[E], q genus2.Affine[E], negative, zero field.Mask) genus2.Class[E] {
	return p.Select(f.Add(p, q.NegateIf(negative).Class(one)), zero)
}

// A Base holds the Rows of one public class of prime order.
type Base[E field.Element[E]] struct {
	once sync.Once
	rows Rows[E]
}

// Rows returns them, and fills them on the first call. Every call must name the same class.
func (b *Base[E]) Rows(g BaseLaw[E], class func() genus2.Class[E]) *Rows[E] {
	b.once.Do(func() {
		p, row := class(), make([]genus2.Class[E], len(b.rows[0]))
		for i := range b.rows {
			fillMultiples(g, row, p)
			g.Normalize(b.rows[i][:], row)
			p = g.DoubleTimes(row[len(row)-1], 1)
		}
	})
	return &b.rows
}
