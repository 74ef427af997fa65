package j127

import (
	"sync"
	"unsafe"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/genus2/codec"
)

// Lanes is the number of elements that a Batch works on at a time.
const Lanes = lanes.Count

// A Batch is the memory in which elements are worked on side by side. Its methods take the
// first n of its Points, and use IFMA lanes if the processor has them and n is worth it.
//
// The kernels run on all lanes, so those from n on compute with what an earlier call left there.
// That is harmless as long as no lane reads another. A method may overwrite their Points.
//
// It holds no pointer, and is large enough for the allocator to align it to a page. So that
// its vectors are aligned too, they come first.
type Batch struct {
	workspace
	field         j127field.Lanes
	p             ClassLanes
	root          lanes.Element
	compressed    CompressedLanes
	decompression DecompressionLanes
	decompressed  DecompressedLanes
	inSubgroup    lanes.Mask

	inputs [Lanes]codec.Input[Element]

	// Points holds the operands and takes the results.
	Points [Lanes]Class
	// Scalars holds those of Multiply.
	Scalars [Lanes]Scalar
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
func (b *Batch) Release() {
	clear(b.Scalars[:])
	batches.Put(b)
}

// ForceLanes makes every Batch work in lanes, however slow that is. Only tests set it: without
// IFMA it runs the same Go code, around the kernels' twins.
var ForceLanes bool

// inLanes reports whether to work on n elements in lanes. Below fewest, the idle lanes cost
// more than the busy ones save.
func inLanes(n, fewest int) bool { return ForceLanes || cpu.IFMA && n >= fewest }

// pack sets p to the Points of b.
func (b *Batch) pack(p *ClassLanes) { b.packCoordinates(&p.U1, &p.U0, &p.V1, &p.V0, &p.Z, &p.W) }

// unpack sets the Points of b to p.
func (b *Batch) unpack(p *ClassLanes) { b.unpackCoordinates(&p.U1, &p.U0, &p.V1, &p.V0, &p.Z, &p.W) }

// coordinates views a Class as the array of its six fields, so that a loop can run over them.
func coordinates(p *Class) *[6]Element { return (*[6]Element)(unsafe.Pointer(p)) }

// packCoordinates sets each of to to one coordinate of the Points, in their order.
func (b *Batch) packCoordinates(to ...*lanes.Element) {
	for j, x := range to {
		for i := range b.Points {
			b.field.Elements[i] = coordinates(&b.Points[i])[j]
		}
		b.field.Pack(x)
	}
}

// unpackCoordinates undoes packCoordinates.
func (b *Batch) unpackCoordinates(from ...*lanes.Element) {
	for j, x := range from {
		elements := b.field.Unpack(x)
		for i := range b.Points {
			coordinates(&b.Points[i])[j] = elements[i]
		}
	}
}

// Decode sets the Points to the encodings in data, of which there are at most Lanes. It stops
// at the first that codec.Decode would refuse, and returns how many came before it.
func (b *Batch) Decode(data []byte) (n int, err error) {
	g, count := Group{}, len(data)/codec.Size
	if !inLanes(count, fewestToDecode) {
		for ; n < count; n++ {
			if b.Points[n], err = codec.Decode(g, data[n*codec.Size:][:codec.Size]); err != nil {
				break
			}
		}
		return n, err
	}

	c, result := &b.compressed, &b.decompressed
	for i := range count {
		b.inputs[i] = codec.Read(g, (*[codec.Size]byte)(data[i*codec.Size:]))
		c.OddNorm.Set(i, b.inputs[i].OddNorm)
		c.Negative.Set(i, b.inputs[i].Negative)
		b.Points[i].U1, b.Points[i].U0 = b.inputs[i].U1, b.inputs[i].U0
	}
	b.packCoordinates(&c.U1, &c.U0)
	b.decompress()
	b.unpackCoordinates(&result.P.U1, &result.P.U0, &result.P.V1, &result.P.V0)
	for ; n < count; n++ {
		p := &b.Points[n]
		one := codec.Decompressed[Element]{
			P: Affine{U1: p.U1, U0: p.U0, V1: p.V1, V0: p.V0}, OnCurve: result.OnCurve.Get(n), Canonical: result.Canonical.Get(n),
		}
		if *p, err = b.inputs[n].Accept(g.One(), one, b.inSubgroup.Get(n)); err != nil {
			break
		}
	}
	return n, err
}

// completeDecompression is the function of that name in each lane. The first root is in b.root.
func (b *Batch) completeDecompression() {
	c, d := &b.compressed, &b.decompression
	continueDecompressionLanes(d, d, c, &b.root)
	b.field.InverseSquareRoot(&b.root, &d.Radicand)
	finishDecompressionLanes(&b.decompressed, d, c, &b.root)
}
