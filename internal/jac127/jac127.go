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
	"example.com/hash2jac/internal/law"
	"example.com/hash2jac/internal/radical"
)

// The kernels rely on these being their elements in order, and nothing else.
type (
	element = fp127.Element
	point   = law.Point[element]
	class   = law.Class[element]
	fibre   = radical.Fibre[element]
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
func (Group) Lookup(t law.Table[element], n uint64) (p class) {
	for i := range t {
		m, q := ct.IsZero(n^uint64(i+1)), &t[i]
		p.U1, p.U0, p.V1 = q.U1.Select(p.U1, m), q.U0.Select(p.U0, m), q.V1.Select(p.V1, m)
		p.V0, p.Z, p.W = q.V0.Select(p.V0, m), q.Z.Select(p.Z, m), q.W.Select(p.W, m)
	}
	return p
}

// One returns 1.
func (Group) One() element { return fp127.One() }

// Element returns a big-endian integer modulo p, and whether it is below p.
func (Group) Element(b [fp127.Size]byte) (element, field.Mask) { return fp127.FromBytes(&b) }

// Sqrt returns a square root of x if it has one.
func (Group) Sqrt(x element) element { return x.Sqrt() }
