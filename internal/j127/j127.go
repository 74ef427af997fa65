// Package j127 computes in J127's Jacobian, and maps field elements into it.
//
// The files kernels* are the formulas of packages genus2 and maps, compiled with
// the constants of package spec into Go, into amd64 assembly, and into calls to
// package lanes.
package j127

//go:generate go -C ../_gen run ./cmd/kernels j127

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/group"
	"example.com/hash2jac/internal/maps"
)

// The kernels rely on each struct being its elements in order, and nothing else.
type (
	// An Element is in J127's field.
	Element = j127field.Element
	// A Point is on the curve.
	Point = genus2.Point[Element]
	// A Class is in the Jacobian.
	Class = genus2.Class[Element]
	// Compressed is what the encoding of a Class is made from.
	Compressed = genus2.Compressed[Element]
	// A Fibre is a map, stopped at its second root.
	Fibre = maps.Fibre[Element]
)

// Group is J127 as a group.Group.
type Group struct{}

// Add returns p + q.
func (Group) Add(p, q Class) (sum Class) {
	add(&sum, &p, &q)
	return sum
}

// Shift returns 2^n p.
func (Group) Shift(p Class, n int) Class {
	for range n {
		double(&p, &p)
	}
	return p
}

// Lookup returns t[n-1], or the identity if n is 0.
func (Group) Lookup(t *genus2.Table[Element], n uint64) (p Class) {
	lookup(&p, t, n)
	return p
}

func lookupGo(out *Class, t *genus2.Table[Element], n uint64) {
	*out = Class{}
	for i := range t {
		m, p := ct.IsZero(n^uint64(i+1)), &t[i]
		out.U1, out.U0, out.V1 = p.U1.Select(out.U1, m), p.U0.Select(out.U0, m), p.V1.Select(out.V1, m)
		out.V0, out.Z, out.W = p.V0.Select(out.V0, m), p.Z.Select(out.Z, m), p.W.Select(out.W, m)
	}
}

// Multiply is genus2.Curve.Multiply for a k below 2^group.ScalarBits, with no copies
// between the kernels.
func (g Group) Multiply(p Class, k []byte) (sum Class) {
	var t genus2.Table[Element]
	t.Fill(g, p)
	top := genus2.Digits(group.ScalarBits) - 1
	for i := top; i >= 0; i-- {
		size, negative := genus2.Digit(k, i)
		lookup(&p, &t, size)
		p.W = p.W.Neg().Select(p.W, negative)
		if i == top {
			sum = p
			continue
		}
		for range genus2.Window {
			double(&sum, &sum)
		}
		add(&sum, &sum, &p)
	}
	return sum
}

// Compress is p.Compress(inverse).
func (Group) Compress(p Class, inverse Element) (c Compressed) {
	compress(&c, &p, &inverse)
	return c
}

// One returns 1.
func (Group) One() Element { return j127field.One() }

// Element returns a big-endian integer modulo p, and whether it is below p.
func (Group) Element(b [j127field.Size]byte) (Element, field.Mask) { return j127field.FromBytes(&b) }

// Sqrt returns a square root of x if it has one.
func (Group) Sqrt(x Element) Element { return x.Sqrt() }
