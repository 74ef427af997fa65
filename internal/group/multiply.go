package group

import (
	"sync"

	"example.com/hash2jac/internal/law"
)

const digits = ScalarBits/law.Window + 1

// A Base multiplies one public point with no doublings. It fills its 78 KB of
// tables on first use.
type Base[E Element[E]] struct {
	once   sync.Once
	tables [digits]law.Table[E] // the multiples of 32^i times the point
}

// Multiply returns k times the point, for a big-endian k below 2^ScalarBits.
// Every call must name the same point.
func (b *Base[E]) Multiply(g Group[E], point func() law.Class[E], k []byte) law.Class[E] {
	b.once.Do(func() {
		p := point()
		for i := range b.tables {
			b.tables[i].Fill(g, p)
			p = g.Shift(p, law.Window)
		}
	})
	term := func(i int) law.Class[E] {
		return law.Term(func(n uint64) law.Class[E] { return g.Lookup(&b.tables[i], n) }, k, i)
	}
	sum := term(0)
	for i := 1; i < digits; i++ {
		sum = g.Add(sum, term(i))
	}
	return sum
}
