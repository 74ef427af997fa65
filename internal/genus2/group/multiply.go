package group

import (
	"sync"

	"example.com/hash2jac/internal/genus2"
)

const digits = ScalarBits/genus2.Window + 1

// A Base multiplies one public point with no doublings. It fills its 78 KB of
// tables on first use.
type Base[E Element[E]] struct {
	once   sync.Once
	tables [digits]genus2.Table[E] // the multiples of 32^i times the point
}

// Multiply returns k times the point, for a big-endian k below 2^ScalarBits.
// Every call must name the same point.
func (b *Base[E]) Multiply(g Group[E], point func() genus2.Class[E], k []byte) genus2.Class[E] {
	b.once.Do(func() {
		p := point()
		for i := range b.tables {
			b.tables[i].Fill(g, p)
			p = g.Shift(p, genus2.Window)
		}
	})
	term := func(i int) genus2.Class[E] {
		return genus2.Term(func(n uint64) genus2.Class[E] { return g.Lookup(&b.tables[i], n) }, k, i)
	}
	sum := term(0)
	for i := 1; i < digits; i++ {
		sum = g.Add(sum, term(i))
	}
	return sum
}
