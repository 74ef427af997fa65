package j127

import (
	"sync"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/fields/lanes"
)

// The types of the kernels, with a value in each lane.
type (
	elementLanes = lanes.Element
	pointLanes   struct{ X, Y, Z elementLanes }
	classLanes   struct{ U1, U0, V1, V0, Z, W elementLanes }
	fibreLanes   struct{ Radicand, B, H, A, Az elementLanes }
)

// Lanes is the number of hashes that a Batch computes at a time.
const Lanes = lanes.Count

// fewest is the number of hashes below which idle lanes cost more than busy ones
// save.
const fewest = 11

// A Batch is the 57 KB of memory in which hashes are computed side by side. At
// that size the allocator aligns it to a page, which suits its vectors.
type Batch struct {
	kernels        scratch
	field          lanes.Scratch
	u, radicand, r elementLanes
	fibre          fibreLanes
	q              [2]pointLanes
	sum, t         classLanes

	// Uniform takes the expanded messages, one after the other.
	Uniform [Lanes * RandomOracle]byte
	// Points takes their hashes.
	Points [Lanes]Class
}

var batches sync.Pool

// NewBatch returns a Batch for one goroutine, which should Release it.
func NewBatch() *Batch {
	if b, ok := batches.Get().(*Batch); ok {
		return b
	}
	return new(Batch)
}

// Release gives b up for reuse.
func (b *Batch) Release() { batches.Put(b) }

// Hash sets the first n Points from the first n expansions in Uniform, which
// have size bytes each: RandomOracle or NonUniform.
func (b *Batch) Hash(n, size int) {
	if cpu.IFMA && n >= fewest {
		b.HashInLanes(n, size)
		return
	}
	for i := range n {
		FromUniform(&b.Points[i], b.Uniform[i*size:][:size])
	}
}

// HashInLanes is Hash through package lanes, however fast that is here.
func (b *Batch) HashInLanes(n, size int) {
	b.pairInLanes(&b.sum, b.Uniform[:], n, size)
	if size == RandomOracle {
		b.pairInLanes(&b.t, b.Uniform[NonUniform:], n, size)
		b.kernels.add(&b.sum, &b.sum, &b.t)
	}
	b.kernels.double(&b.t, &b.sum)
	b.kernels.add(&b.sum, &b.sum, &b.t)

	s := &b.sum
	for _, x := range [...]*elementLanes{&s.U1, &s.U0, &s.V1, &s.V0, &s.Z, &s.W} {
		b.field.Export(x)
	}
	for i := range n {
		b.Points[i] = Class{U1: s.U1.At(i), U0: s.U0.At(i), V1: s.V1.At(i), V0: s.V0.At(i), Z: s.Z.At(i), W: s.W.At(i)}
	}
}

// pairInLanes maps the first two elements of each expansion, and adds them.
func (b *Batch) pairInLanes(p *classLanes, uniform []byte, n, size int) {
	for j := range b.q {
		b.field.Load(&b.u, uniform[j*L:], size, n)
		b.kernels.radicand(&b.radicand, &b.u)
		b.field.InverseCubeRoot(&b.r, &b.radicand)
		b.kernels.start(&b.fibre, &b.u, &b.radicand, &b.r)
		b.field.InverseCubeRoot(&b.r, &b.fibre.Radicand)
		b.kernels.finish(&b.q[j], &b.fibre, &b.r)
	}
	b.kernels.pair(p, &b.q[0], &b.q[1])
}
