// Package j127 computes in J127's Jacobian, and maps field elements into it.
//
// The files kernels* are generic formulas, compiled with the constants of package spec into
// Go, into MULX assembly, and into IFMA assembly for 32 lanes.
package j127

//go:generate go -C ../_gen run ./cmd/j127

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
)

type (
	// An Element is in J127's field.
	Element = j127field.Element
	// A Point is on the curve.
	Point = genus2.Point[Element]
	// A Class is in the Jacobian.
	Class = genus2.Class[Element]
)

// Group is J127 as a codec.Group and a multiply.Law.
type Group struct{}

// Add returns p + q.
func (Group) Add(p, q Class) (sum Class) {
	add(&sum, &p, &q)
	return sum
}

// DoubleTimes returns 2^n p.
func (Group) DoubleTimes(p Class, n int) Class {
	for range n {
		double(&p, &p)
	}
	return p
}

// Multiply returns k p, for a big-endian k below 2^multiply.ScalarBits.
//
//go:noinline
func (g Group) Multiply(p Class, k []byte) Class {
	return multiply.ByWindows(g, p, k, multiply.ScalarBits)
}

// Compress is codec.Compress.
func (Group) Compress(p Class, inverse Element) (c codec.Compressed[Element]) {
	compress(&c, &p, &inverse)
	return c
}

// One returns 1.
func (Group) One() Element { return j127field.One() }

// Element returns a big-endian integer modulo p, and whether it is below p.
func (Group) Element(b [j127field.Size]byte) (Element, field.Mask) { return j127field.FromBytes(&b) }

// InverseSquareRoot returns x^((p-3)/4).
func (Group) InverseSquareRoot(x Element) Element {
	xs := [1]Element{x}
	j127field.Field{}.InverseSquareRoots(xs[:])
	return xs[0]
}
