package j127

// A multiplication runs through the 64 columns of a recoding, with one doubling and one
// addition for each. Both are the complete formulas, so the only special case is the identity
// as the operand, whose table has no affine form.
//
// No other table has the identity in it. Its entries are p times 1 + b1 λ1 + b2 λ2 + b3 λ3, and
// none of those eight scalars is 0 modulo r.

import (
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/j127/spec"
)

// Multiply sets out to k p, for a p of order r or 1. out may be p.
func Multiply(out *Class, k *Scalar, p *Class) {
	// Entry i of the table is p, plus its image under each endomorphism that i has a bit for.
	var (
		terms spec.Monomials[Element]
		image Class
		sums  = [8]Class{*p}
		table [8]Affine
	)
	monomialsOf(&terms, p)
	for j := range 3 {
		endomorphism(&image, j, &terms)
		for i := range 1 << j {
			add(&sums[1<<j+i], &sums[i], &image)
		}
	}
	Group{}.Normalize(table[:], sums[:])

	var sum Class
	var entry Affine
	d := recode(k)
	for i := columns - 1; i >= 0; i-- {
		negative := ct.FromBit(d.negative >> i)
		lookup(&entry, table[:], d.index[0]>>i&1|d.index[1]>>i&1<<1|d.index[2]>>i&1<<2)
		if i == columns-1 {
			sum = entry.NegateIf(negative).Class(Group{}.One())
			continue
		}
		double(&sum, &sum)
		addOrSubtract(&sum, &sum, &entry, &negative)
	}
	*out = Class{}.Select(sum, p.IsIdentity())
}

// multiplying is the memory of Batch.Multiply.
type multiplying struct {
	terms    MonomialsLanes
	sums     [8]ClassLanes
	products [8]lanes.Element
	table    [8]AffineLanes
	entry    AffineLanes
	index    [3]lanes.Mask
	negative lanes.Mask

	// The words of each lane's recoding.
	negativeBits [Lanes]uint64
	indexBits    [3][Lanes]uint64
}

// Multiply multiplies each of the first n Points by the same place in Scalars. It is the
// function [Multiply] in each lane. No lane shares anything with another, inversions included.
func (b *Batch) Multiply(n int) {
	const fewest = 11
	if !inLanes(n, fewest) {
		for i := range n {
			Multiply(&b.Points[i], &b.Scalars[i], &b.Points[i])
		}
		return
	}
	var identity [Lanes]ct.Mask
	for i := range n {
		d := recode(&b.Scalars[i])
		b.negativeBits[i], b.indexBits[0][i], b.indexBits[1][i], b.indexBits[2][i] = d.negative, d.index[0], d.index[1], d.index[2]
		identity[i] = b.Points[i].IsIdentity()
	}
	b.fillTable()

	b.p = ClassLanes{}
	for i := columns - 1; i >= 0; i-- {
		b.negative.SetToBit(&b.negativeBits, i)
		for j := range b.index {
			b.index[j].SetToBit(&b.indexBits[j], i)
		}
		pickLanes(&b.entry, &b.table, &b.index)
		if i < columns-1 {
			doubleLanes(&b.p, &b.p)
		}
		addOrSubtractLanes(&b.p, &b.p, &b.entry, &b.negative)
	}
	b.unpack(&b.p)
	for i := range n {
		b.Points[i] = Class{}.Select(b.Points[i], identity[i])
	}
	b.negativeBits, b.indexBits = [Lanes]uint64{}, [3][Lanes]uint64{}
}

// fillTable sets the table of each lane, from its place in Points.
func (b *Batch) fillTable() {
	b.pack(&b.sums[0])
	monomialsOfLanes(&b.terms, &b.sums[0])
	for j := range 3 {
		endomorphismLanes(&b.p, j, &b.terms)
		for i := range 1 << j {
			addLanes(&b.sums[1<<j+i], &b.sums[i], &b.p)
		}
	}

	// Montgomery's trick, as in fields.InvertAll. Each denominator takes the place of its Z,
	// which toAffine does not read.
	inverse, last := &b.root, len(b.sums)-1
	for i := range b.sums {
		p := &b.sums[i]
		if b.field.Mul(&p.Z, &p.Z, &p.W); i == 0 {
			b.products[0] = p.Z
		} else {
			b.field.Mul(&b.products[i], &b.products[i-1], &p.Z)
		}
	}
	b.field.Inverse(inverse, &b.products[last])
	for i := last; i > 0; i-- {
		b.field.Mul(&b.products[i], inverse, &b.products[i-1])
		toAffineLanes(&b.table[i], &b.sums[i], &b.products[i])
		b.field.Mul(inverse, inverse, &b.sums[i].Z)
	}
	toAffineLanes(&b.table[0], &b.sums[0], inverse)
}
