package mont

import (
	"math/bits"
	"sync"
)

// Scratch is working memory that is too large for a stack frame, or whose size depends on
// the modulus. It is recycled, so taking some does not allocate once a program is warm.
// It is not erased, so it may hold the secrets of its last user.
type Scratch struct{ memory []uint64 }

var pool = sync.Pool{New: func() any { return new(Scratch) }}

// Borrow returns n limbs with any contents, and the Scratch to release them by.
func Borrow(n int) ([]uint64, *Scratch) {
	s := pool.Get().(*Scratch) //nolint:errcheck // the pool holds nothing else
	if len(s.memory) < n {
		// The allocator aligns a power of two to its size, so no vector straddles a cache line.
		s.memory = make([]uint64, 1<<bits.Len(uint(n)))
	}
	return s.memory[:n], s
}

// Release gives back the limbs, which must not be used again.
func (s *Scratch) Release() { pool.Put(s) }
