package codec

// A point is encoded on the inert model, as u1 and u0. The spare top bit of u1
// is the parity of the norm of v, and that of u0 is the sign of v. The identity
// is all ones. docs/j127.md specifies it.

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields"
	"example.com/hash2jac/internal/genus2"
)

var errSubgroup = errors.New("the point is outside the subgroup of prime order")

// Write sets b to the encoding of c, or to that of the identity if identity holds.
func Write[E Element[E]](b *[Size]byte, c Compressed[E], identity field.Mask) {
	half := func(b []byte, x E, flag field.Mask) {
		words := x.Bytes()
		binary.BigEndian.PutUint64(b, binary.BigEndian.Uint64(words[:])|uint64(flag<<63|identity))
		binary.BigEndian.PutUint64(b[8:], binary.BigEndian.Uint64(words[8:])|uint64(identity))
	}
	half(b[:], c.U1, c.OddNorm)
	half(b[ElementSize:], c.U0, c.Negative)
}

// Encode sets b to the encoding of p.
func Encode[E Element[E]](g Group[E], b *[Size]byte, p *genus2.Class[E]) {
	Write(b, g.Compress(*p, p.Denominator(g.One()).Invert()), p.IsIdentity())
}

// sharing is the number of points that share an inversion.
const sharing = 128

// AppendBatch appends the encodings of the n points that at returns.
func AppendBatch[E Element[E]](g Group[E], b []byte, n int, at func(int) *genus2.Class[E]) []byte {
	b, one := slices.Grow(b, n*Size), g.One()
	var inverses, scratch [sharing]E
	for first := 0; first < n; first += sharing {
		count := min(sharing, n-first)
		for i := range count {
			inverses[i] = at(first + i).Denominator(one)
		}
		fields.InvertAll(inverses[:count], scratch[:])
		for i := range count {
			p := at(first + i)
			b = b[:len(b)+Size]
			Write((*[Size]byte)(b[len(b)-Size:]), g.Compress(*p, inverses[i]), p.IsIdentity())
		}
	}
	return b
}

// An Input is an encoding that has been taken apart, but not checked.
type Input[E Element[E]] struct {
	Compressed[E]
	reduced, identity field.Mask
}

// Read takes b apart.
func Read[E Element[E]](g Group[E], b *[Size]byte) (in Input[E]) {
	in.reduced = ct.True
	half := func(b [ElementSize]byte) (E, field.Mask) {
		flag := ct.FromBit(uint64(b[0] >> 7))
		b[0] &= 0x7f
		x, reduced := g.Element(b)
		in.reduced &= reduced
		return x, flag
	}
	in.U1, in.OddNorm = half([ElementSize]byte(b[:]))
	in.U0, in.Negative = half([ElementSize]byte(b[ElementSize:]))
	var zeros uint64
	for i := 0; i < Size; i += 8 {
		zeros |= ^binary.BigEndian.Uint64(b[i:])
	}
	in.identity = ct.IsZero(zeros)
	return in
}

// Accept returns the class that in encodes, given what Decompress made of it.
// It refuses whatever Encode cannot return.
func (in Input[E]) Accept(one E, d Decompressed[E], inSubgroup field.Mask) (none genus2.Class[E], err error) {
	switch {
	case refused(in.reduced | in.identity):
		return none, errors.New("a coordinate is not below p, and the identity's only encoding is 32 bytes of 0xff")
	case refused(d.OnCurve | in.identity):
		return none, errors.New("no v exists for this u and this parity of the norm")
	case refused(d.Canonical | in.identity):
		return none, errors.New("the encoding is not canonical: it has a parity bit set for a value of 0")
	case refused(inSubgroup | in.identity):
		return none, errSubgroup
	}
	return none.Select(d.P.Class(one), in.identity), nil
}

// Decode undoes Encode, and refuses whatever that cannot return.
func Decode[E Element[E]](g Group[E], b []byte) (genus2.Class[E], error) {
	if len(b) != Size {
		return genus2.Class[E]{}, fmt.Errorf("a point has %d bytes, got %d", Size, len(b))
	}
	in := Read(g, (*[Size]byte)(b))
	d, inSubgroup := g.Decompress(in.Compressed)
	return in.Accept(g.One(), d, inSubgroup)
}
