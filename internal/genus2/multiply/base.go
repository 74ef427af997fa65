package multiply

import (
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// ScalarBits bounds the length of a scalar of J127 or GS127.
const ScalarBits = 251

const digits = ScalarBits/window + 1

// A Base multiplies one public point with no doublings. It fills its 78 KB of
// tables on first use.
type Base[E field.Element[E]] struct {
	once   sync.Once
	tables [digits]multiples[E] // of 32^i times the point
}

// Multiply returns k times the point, for a k below 2^ScalarBits. Every call must name
// the same point.
func (b *Base[E]) Multiply(g Law[E], point func() genus2.Class[E], k []byte) genus2.Class[E] {
	b.once.Do(func() {
		p := point()
		for i := range b.tables {
			b.tables[i].fill(g, p)
			p = g.DoubleTimes(p, window)
		}
	})
	sum := b.tables[0].times(k, 0)
	for i := 1; i < digits; i++ {
		sum = g.Add(sum, b.tables[i].times(k, i))
	}
	return sum
}
