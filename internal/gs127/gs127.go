// Package gs127 computes in the Jacobian of the Gaudry-Schost curve over
// 2^127 - 1, and finds points on the curve for GS127.
package gs127

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
)

type (
	// An Element is in GS127's field.
	Element = gs127field.Element
	// A Point is on the quintic.
	Point = genus2.Point[Element]
	// A Class is in the Jacobian of the inert model.
	Class = genus2.Class[Element]
)

// A hash expands to Inputs field elements of L bytes each: 148 candidates for the
// x of its Points, and a sign for each.
const (
	L      = 32
	Points = 4
	Inputs = 148 + Points
)

// order is r, big-endian. The Jacobian has 16r elements.
const order = "\x03\xff\xff\xff\xff\xff\xff\xff\xfc\xcb\x29\x67\xdf\x38\xad\x6b" +
	"\x2d\x3d\x80\x36\x06\x5e\xab\x00\xb8\x8c\xf4\xb4\x7b\xf3\xfa\x43"

// Group is GS127 as a codec.Group.
type Group struct{}

// Add returns p + q.
func (g Group) Add(p, q Class) Class { return g.Model().Inert.Add(p, q) }

// DoubleTimes returns 2^n p.
func (g Group) DoubleTimes(p Class, n int) Class { return g.Model().Inert.DoubleTimes(p, n) }

// Multiply returns k p, for a big-endian k below 2^multiply.ScalarBits.
//
//go:noinline
func (g Group) Multiply(p Class, k []byte) Class {
	return multiply.ByWindows(g, p, k, multiply.ScalarBits)
}

// Model returns the curve.
func (Group) Model() *genus2.Model[Element] { return &params().model }

// One returns 1.
func (Group) One() Element { return gs127field.One() }

// Element returns a big-endian integer modulo p, and whether it is below p.
func (Group) Element(b [gs127field.Size]byte) (Element, field.Mask) { return gs127field.FromBytes(&b) }

// InverseSquareRoot returns x^((p-3)/4).
func (Group) InverseSquareRoot(x Element) Element {
	xs := [1]Element{x}
	gs127field.Field{}.InverseSquareRoots(xs[:])
	return xs[0]
}

// Compress is codec.Compress.
func (Group) Compress(p Class, inverse Element) codec.Compressed[Element] {
	return codec.Compress(p, inverse)
}

// InSubgroup reports whether p has order r.
func (g Group) InSubgroup(p genus2.Affine[Element]) field.Mask {
	return g.Multiply(p.Class(g.One()), []byte(order)).IsIdentity()
}

// FromUniform sets p to 16 (Q0 + Q1 + Q2 + Q3 - 2K) for the message that expands
// to uniform, which has Inputs times L bytes.
func FromUniform(p *Class, uniform []byte) {
	Stages(p, make([]Point, Points), make([]Element, Inputs), uniform)
}

// Stages is [FromUniform] with the values on the way: the Inputs field elements u, and the
// Points q that the search finds among them.
func Stages(p *Class, q []Point, u []Element, uniform []byte) {
	for i := range u {
		u[i] = gs127field.FromWide((*[L]byte)(uniform[i*L:]))
	}
	params().search.Find(q, u)
	m := Group{}.Model()
	pair := func(a, b Point) Class { return m.Inert.Pair(m.Point(a), m.Point(b)) }
	*p = m.Inert.DoubleTimes(m.Inert.Add(pair(q[0], q[1]), pair(q[2], q[3])), 4)
}
