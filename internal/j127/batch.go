package j127

import (
	"sync"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/fields/lanes"
)

// Lanes is the number of hashes that a Batch computes at a time.
const Lanes = lanes.Count

// fewest is the number of hashes below which idle lanes cost more than busy ones
// save.
const fewest = 11

// A Batch is the memory in which hashes are computed side by side. At
// that size the allocator aligns it to a page, which suits its vectors.
type Batch struct {
	field          j127field.Lanes
	u, radicand, r lanes.Element
	fibre          FibreLanes
	q              [2]struct{ X, Y, Z lanes.Element }
	sum, t         ClassLanes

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
		addLanes(&b.sum, &b.sum, &b.t)
	}
	doubleLanes(&b.t, &b.sum)
	addLanes(&b.sum, &b.sum, &b.t)

	b.unpack(&b.sum)
}

// unpack sets the Points of b to p.
func (b *Batch) unpack(p *ClassLanes) {
	for i, x := range b.field.Unpack(&p.U1) {
		b.Points[i].U1 = x
	}
	for i, x := range b.field.Unpack(&p.U0) {
		b.Points[i].U0 = x
	}
	for i, x := range b.field.Unpack(&p.V1) {
		b.Points[i].V1 = x
	}
	for i, x := range b.field.Unpack(&p.V0) {
		b.Points[i].V0 = x
	}
	for i, x := range b.field.Unpack(&p.Z) {
		b.Points[i].Z = x
	}
	for i, x := range b.field.Unpack(&p.W) {
		b.Points[i].W = x
	}
}

// pairInLanes maps the first two elements of each expansion, and adds them.
func (b *Batch) pairInLanes(p *ClassLanes, uniform []byte, n, size int) {
	for j := range b.q {
		b.field.PackWide(&b.u, uniform[j*L:], size, n)
		radicandLanes(&b.radicand, &b.u)
		b.field.InverseCubeRoot(&b.r, &b.radicand)
		startLanes(&b.fibre, &b.u, &b.radicand, &b.r)
		b.field.InverseCubeRoot(&b.r, &b.fibre.Cardan.Radicand)
		finishLanes(&b.q[j], &b.fibre, &b.r)
	}
	pairLanes(p, &b.q[0], &b.q[1])
}
