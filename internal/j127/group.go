package j127

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
)

type (
	// An Element is in the field of the curve.
	Element = j127field.Element
	// A Point is on the curve, as it is published.
	Point = genus2.Point[Element]
	// A Class is in the Jacobian of its inert model.
	Class = genus2.Class[Element]
	// An Affine is such a class, with no denominators.
	Affine = genus2.Affine[Element]
	// A Scalar is an integer below the order of the group, big-endian.
	Scalar = [codec.Size]byte
)

// Group gives the kernels to generic code, as a codec.Group and a multiply.BaseLaw.
type Group struct{}

// One returns 1.
func (Group) One() Element { return j127field.One() }

// Element returns a big-endian integer modulo p, and whether it is below p.
func (Group) Element(b [j127field.Size]byte) (Element, field.Mask) { return j127field.FromBytes(&b) }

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

// Normalize sets each of out to the same place in classes, of which there are at most as many
// as in a multiply.Row. If one is the identity, none of the results means anything.
func (Group) Normalize(out []Affine, classes []Class) {
	var inverses, scratch [len(multiply.Row[Element]{})]Element
	for i := range classes {
		inverses[i] = classes[i].Z.Mul(classes[i].W)
	}
	fields.InvertAll(inverses[:len(classes)], scratch[:])
	for i := range classes {
		toAffine(&out[i], &classes[i], &inverses[i])
	}
}

// MultiplyBase returns k times the class whose multiples are in rows.
func (g Group) MultiplyBase(rows *multiply.Rows[Element], k *Scalar) (sum Class) {
	var entry Affine
	for i := range rows {
		size, negative := multiply.BaseDigit(k[:], i)
		zero := ct.IsZero(size)
		if lookup(&entry, rows[i][:], size-1); i == 0 {
			sum = sum.Select(entry.NegateIf(negative).Class(g.One()), zero)
		} else {
			addSigned(&sum, &sum, &entry, &negative, &zero)
		}
	}
	return sum
}

// lookup sets out to table[index], or to zeros if there is no such entry. The index is secret,
// so it reads them all. Their number must be a multiple of 8.
func lookup(out *Affine, table []Affine, index uint64) {
	if cpu.AVX2 {
		lookupAVX2(out, &table[0], len(table)/8, &index)
		return
	}
	var u1, u0, v1, v0 Element
	for i := range table {
		m, p := ct.IsZero(index^uint64(i)), &table[i]
		u1, u0, v1, v0 = p.U1.Select(u1, m), p.U0.Select(u0, m), p.V1.Select(v1, m), p.V0.Select(v0, m)
	}
	*out = Affine{U1: u1, U0: u0, V1: v1, V0: v0}
}

// Compress is codec.Compress.
func (Group) Compress(p Class, inverse Element) (c codec.Compressed[Element]) {
	compress(&c, &p, &inverse)
	return c
}

// inverseRoot returns x^((p-3)/4), which for a square is the inverse of a square root.
func inverseRoot(x Element) Element {
	xs := [1]Element{x}
	j127field.Field{}.InverseSquareRoots(xs[:])
	return xs[0]
}

// completeDecompression takes d from its first root to the end.
func completeDecompression(result *codec.Decompressed[Element], d *codec.Decompression[Element], c *codec.Compressed[Element], root Element) {
	continueDecompression(d, d, c, &root)
	root = inverseRoot(d.Radicand)
	finishDecompression(result, d, c, &root)
}
