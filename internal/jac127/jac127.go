// Package jac127 computes in J127's Jacobian, and maps field elements into it.
//
// The files kernels* are the formulas of packages law and radical, compiled with
// the constants of package spec into Go, into amd64 assembly, and into calls to
// package lanes.
package jac127

//go:generate go -C ../_asm run . jac127

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fp127"
	"example.com/hash2jac/internal/group"
	"example.com/hash2jac/internal/law"
	"example.com/hash2jac/internal/radical"
)

// The kernels rely on these being their elements in order, and nothing else.
type (
	element = fp127.Element
	point   = law.Point[element]
	class   = law.Class[element]
	fibre   = radical.Fibre[element]

	compressed = law.Compressed[element]
)

// Group is J127 as a group.Group.
type Group struct{}

// Add returns p + q.
func (Group) Add(p, q class) (sum class) {
	add(&sum, &p, &q)
	return sum
}

// Shift returns 2^n p.
func (Group) Shift(p class, n int) class {
	for range n {
		double(&p, &p)
	}
	return p
}

// Lookup returns t[n-1], or the identity if n is 0.
func (Group) Lookup(t *law.Table[element], n uint64) (p class) {
	lookup(&p, t, n)
	return p
}

func lookupGo(out *class, t *law.Table[element], n uint64) {
	*out = class{}
	for i := range t {
		m, p := ct.IsZero(n^uint64(i+1)), &t[i]
		out.U1, out.U0, out.V1 = p.U1.Select(out.U1, m), p.U0.Select(out.U0, m), p.V1.Select(out.V1, m)
		out.V0, out.Z, out.W = p.V0.Select(out.V0, m), p.Z.Select(out.Z, m), p.W.Select(out.W, m)
	}
}

// Multiply is law.Curve.Multiply for a k below 2^group.ScalarBits, with no copies
// between the kernels.
func (g Group) Multiply(p class, k []byte) (sum class) {
	var t law.Table[element]
	t.Fill(g, p)
	top := law.Digits(group.ScalarBits) - 1
	for i := top; i >= 0; i-- {
		size, negative := law.Digit(k, i)
		lookup(&p, &t, size)
		p.W = p.W.Neg().Select(p.W, negative)
		if i == top {
			sum = p
			continue
		}
		for range law.Window {
			double(&sum, &sum)
		}
		add(&sum, &sum, &p)
	}
	return sum
}

// Compress is p.Compress(inverse).
func (Group) Compress(p class, inverse element) (c compressed) {
	compress(&c, &p, &inverse)
	return c
}

// One returns 1.
func (Group) One() element { return fp127.One() }

// Element returns a big-endian integer modulo p, and whether it is below p.
func (Group) Element(b [fp127.Size]byte) (element, field.Mask) { return fp127.FromBytes(&b) }

// Sqrt returns a square root of x if it has one.
func (Group) Sqrt(x element) element { return x.Sqrt() }
