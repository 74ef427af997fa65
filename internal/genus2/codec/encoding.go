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
	"example.com/hash2jac/internal/genus2"
)

var errSubgroup = errors.New("the point is outside the subgroup of prime order")

// encode sets b to the encoding of p, given the inverse of its denominator.
func encode[E Element[E]](g Group[E], b *[Size]byte, p *genus2.Class[E], inverse E) {
	c, identity := g.Compress(*p, inverse), uint64(p.Z.IsZero())
	half := func(b []byte, x E, flag field.Mask) {
		words := x.Bytes()
		binary.BigEndian.PutUint64(b, binary.BigEndian.Uint64(words[:])|uint64(flag)<<63|identity)
		binary.BigEndian.PutUint64(b[8:], binary.BigEndian.Uint64(words[8:])|identity)
	}
	half(b[:], c.U1, c.OddNorm)
	half(b[ElementSize:], c.U0, c.Negative)
}

// Encode sets b to the encoding of p.
func Encode[E Element[E]](g Group[E], b *[Size]byte, p *genus2.Class[E]) {
	encode(g, b, p, p.Denominator(g.One()).Invert())
}

// sharing is the number of points that share an inversion.
const sharing = 128

// AppendBatch appends the encodings of the n points that at returns. It shares
// inversions by Montgomery's trick, which costs 3M for each point.
func AppendBatch[E Element[E]](g Group[E], b []byte, n int, at func(int) *genus2.Class[E]) []byte {
	b, one := slices.Grow(b, n*Size), g.One()
	for first := 0; first < n; first += sharing {
		var denominators, before [sharing]E // before[i] is the product of denominators[:i]
		count, product := min(sharing, n-first), one
		for i := range count {
			before[i], denominators[i] = product, at(first+i).Denominator(one)
			product = product.Mul(denominators[i])
		}
		inverse, out := product.Invert(), b[len(b):len(b)+count*Size]
		for i := count - 1; i >= 0; i-- {
			encode(g, (*[Size]byte)(out[i*Size:]), at(first+i), inverse.Mul(before[i]))
			inverse = inverse.Mul(denominators[i])
		}
		b = b[:len(b)+len(out)]
	}
	return b
}

// Decode undoes Encode, and refuses whatever that cannot return.
func Decode[E Element[E]](g Group[E], b []byte) (genus2.Class[E], error) {
	if len(b) != Size {
		return genus2.Class[E]{}, fmt.Errorf("a point has %d bytes, got %d", Size, len(b))
	}
	half := func(b [ElementSize]byte) (x E, reduced, flag field.Mask) {
		flag = ct.FromBit(uint64(b[0] >> 7))
		b[0] &= 0x7f
		x, reduced = g.Element(b)
		return x, reduced, flag
	}
	u1, reduced1, oddNorm := half([ElementSize]byte(b))
	u0, reduced0, negative := half([ElementSize]byte(b[ElementSize:]))
	allOnes := byte(0xff)
	for _, c := range b {
		allOnes &= c
	}
	identity := ct.IsZero(uint64(^allOnes))

	f, c := &g.Model().Inert, Compressed[E]{u1, u0, oddNorm, negative}
	halfway := StartDecompression(f, c)
	halfway = halfway.Continue(c, g.InverseSquareRoot(halfway.Radicand))
	d := halfway.Finish(f, c, g.InverseSquareRoot(halfway.Radicand))
	p := genus2.Class[E]{}.Select(d.P.Class(g.One()), identity)
	switch {
	case refused(reduced1&reduced0 | identity):
		return p, errors.New("a coordinate is not below p, and the identity's only encoding is 32 bytes of 0xff")
	case refused(d.OnCurve | identity):
		return p, errors.New("no v exists for this u and this parity of the norm")
	case refused(d.Canonical | identity):
		return p, errors.New("the encoding is not canonical: it has a parity bit set for a value of 0")
	case refused(g.InSubgroup(d.P) | identity):
		return p, errSubgroup
	}
	return p, nil
}

// FromHex returns the bytes of a point or a scalar in its text form.
func FromHex(text []byte) (b [Size]byte, err error) {
	if len(text) != 2*Size {
		return b, fmt.Errorf("the text must have %d hexadecimal digits, got %d bytes", 2*Size, len(text))
	}
	if refused(ct.DecodeHex(b[:], text)) {
		return b, errors.New("the text has a character that is no hexadecimal digit")
	}
	return b, nil
}
