package multiply

import (
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
)

// ScalarBits bounds the length of a scalar of J127 or GS127.
const ScalarBits = 251

// baseWindow is the number of bits in a digit. With one more, reading the whole table would
// cost what the fewer additions save.
const baseWindow = 6

// A Row holds p, 2p, ..., 32p.
type Row[E field.Element[E]] = [1 << (baseWindow - 1)]genus2.Affine[E]

// A BaseLaw is a Law that can also work from a table.
type BaseLaw[E field.Element[E]] interface {
	Law[E]
	// Normalize sets each of out to the same place in classes, of which none is the identity.
	Normalize(out []genus2.Affine[E], classes []genus2.Class[E])
	// AddEntry returns [AddSigned] of p and t[index], or of anything if zero holds. The index
	// is secret, so it reads all of t.
	AddEntry(p genus2.Class[E], t *Row[E], index uint64, negative, zero field.Mask) genus2.Class[E]
}

// AddSigned returns p if zero holds, and otherwise p - q if negative holds, or p + q. Compiled
// for a q with no denominators, the complete addition loses nine multiplications.
func AddSigned[E field.Element[E]](f *genus2.Curve[E], one E, p genus2.Class[E], q genus2.Affine[E], negative, zero field.Mask) genus2.Class[E] {
	return p.Select(f.Add(p, q.NegateIf(negative).Class(one)), zero)
}

// A Base multiplies one public class of prime order with no doublings. It fills its 84 KB of
// tables on first use.
type Base[E field.Element[E]] struct {
	once sync.Once
	rows [ScalarBits/baseWindow + 1]Row[E] // row i is for 64^i times the class
}

// Multiply returns k times the class, for a k below 2^ScalarBits. Every call must name the
// same class.
func (b *Base[E]) Multiply(g BaseLaw[E], class func() genus2.Class[E], k []byte) (sum genus2.Class[E]) {
	b.once.Do(func() {
		p, row := class(), make([]genus2.Class[E], len(b.rows[0]))
		for i := range b.rows {
			fillMultiples(g, row, p)
			g.Normalize(b.rows[i][:], row)
			p = g.DoubleTimes(row[len(row)-1], 1)
		}
	})
	for i := range b.rows {
		size, negative := boothDigit(k, baseWindow, i)
		sum = g.AddEntry(sum, &b.rows[i], size-1, negative, ct.IsZero(size))
	}
	return sum
}
