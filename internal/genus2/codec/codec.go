// Package codec is the 32-byte encoding of J127 and GS127, and their Mumford coordinates
// as bytes. Each is a subgroup of prime order in a genus-2 Jacobian over a 127-bit field.
// Nothing here allocates, except to fail.
package codec

import (
	"errors"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
)

const (
	// ElementSize is the length of an encoded field element in bytes.
	ElementSize = 16
	// Size is the length of an encoded point or scalar in bytes.
	Size = 2 * ElementSize
)

// An Element belongs to a field with a prime p below 2^127 that is 3 mod 4.
type Element[E Element[E]] interface {
	Signed[E]
	Invert() E
	Bytes() [ElementSize]byte
}

// A Group supplies what differs from one curve to the next.
type Group[E Element[E]] interface {
	Model() *genus2.Model[E]
	One() E
	// Element returns a big-endian integer modulo p, and whether it is below p.
	Element(b [ElementSize]byte) (E, field.Mask)
	// Compress is the function of that name.
	Compress(p genus2.Class[E], inverse E) Compressed[E]
	// Decompress takes c through a Decompression, and reports whether the result, if it is on the
	// curve, has the prime order of the group.
	Decompress(c Compressed[E]) (d Decompressed[E], inSubgroup field.Mask)
}

// Mumford holds the coefficients of u and v, from the constant term up.
type Mumford struct {
	U [3][ElementSize]byte
	V [2][ElementSize]byte
}

// ToMumford returns the coordinates of p in the published model of the curve,
// which must have no pair of rational points at infinity.
func ToMumford[E Element[E]](g Group[E], p genus2.Class[E]) (m Mumford) {
	d := g.Model().Mumford(p, E.Invert)
	for i := range m.U {
		m.U[i] = d.U[i].Bytes()
	}
	for i := range m.V {
		m.V[i] = d.V[i].Bytes()
	}
	return m
}

// FromMumford undoes ToMumford, and refuses whatever that cannot return.
func FromMumford[E Element[E]](g Group[E], m Mumford) (genus2.Class[E], error) {
	reduced := ct.True
	element := func(b [ElementSize]byte) E {
		x, ok := g.Element(b)
		reduced &= ok
		return x
	}
	p, valid := g.Model().Class(genus2.Mumford[E]{
		U: [3]E{element(m.U[0]), element(m.U[1]), element(m.U[2])},
		V: [2]E{element(m.V[0]), element(m.V[1])},
	}, E.Invert)
	_, inSubgroup := g.Decompress(g.Compress(p, g.One()))
	switch {
	case refused(reduced):
		return p, errors.New("a coordinate is not below p")
	case refused(valid):
		return p, errors.New("not Mumford coordinates: u must be monic and divide f - v², and v must have a lower degree")
	case refused(inSubgroup | p.IsIdentity()):
		return p, errSubgroup
	}
	return p, nil
}

func refused(ok field.Mask) bool {
	// Declassified: whether an input is refused, and why, is public.
	return !ct.Declassify(ok)
}
