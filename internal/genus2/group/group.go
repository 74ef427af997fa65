// Package group is what J127 and GS127 share: a subgroup of prime order r in a
// genus-2 Jacobian over a 127-bit field, with its encodings and its scalar
// multiplications. Nothing here allocates, except to fail.
package group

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
	// ScalarBits bounds the length of r.
	ScalarBits = 251
)

// An Element belongs to a field with a prime p below 2^127 that is 3 mod 4.
type Element[E Element[E]] interface {
	field.Element[E]
	Invert() E
	Bytes() [ElementSize]byte
}

// A Group supplies what differs from one curve to the next.
type Group[E Element[E]] interface {
	genus2.Group[E]
	// Lookup is t.Lookup(n). t moves to the heap.
	Lookup(t *genus2.Table[E], n uint64) genus2.Class[E]
	Model() *genus2.Model[E]
	One() E
	// Element returns a big-endian integer modulo p, and whether it is below p.
	Element(b [ElementSize]byte) (E, field.Mask)
	// Sqrt returns a square root of x if it has one.
	Sqrt(x E) E
	// Compress is p.Compress(inverse).
	Compress(p genus2.Class[E], inverse E) genus2.Compressed[E]
	// InSubgroup reports whether an affine p has order r or 1.
	InSubgroup(p genus2.Class[E]) field.Mask
}

type inverter[E Element[E]] struct{}

func (inverter[E]) Invert(x E) E { return x.Invert() }

// Mumford holds the coefficients of u and v, from the constant term up.
type Mumford struct {
	U [3][ElementSize]byte
	V [2][ElementSize]byte
}

// ToMumford returns the coordinates of p in the published model of the curve,
// which must have no pair of rational points at infinity.
func ToMumford[E Element[E]](g Group[E], p genus2.Class[E]) (m Mumford) {
	d := g.Model().Mumford(p, inverter[E]{})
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
	}, inverter[E]{})
	switch {
	case refused(reduced):
		return p, errors.New("a coordinate is not below p")
	case refused(valid):
		return p, errors.New("not Mumford coordinates: u must be monic and divide f - v², and v must have a lower degree")
	case refused(g.InSubgroup(p)):
		return p, errSubgroup
	}
	return p, nil
}

func refused(ok field.Mask) bool {
	// Declassified: whether an input is refused, and why, is public.
	return !ct.Declassify(ok)
}
