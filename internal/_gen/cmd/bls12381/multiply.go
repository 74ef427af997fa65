package main

// This file writes the Montgomery products.

import (
	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/_gen/arith"
)

// A product is the columns of a number twice as long as a factor. Each is a sum of at
// most 50 halves of products of limbs, so it stays far below 2^64.
type product struct {
	*emitter
	columns [2 * limbs]vector
}

// column returns column i, which starts at 0.
func (t *product) column(i int) vector {
	if t.columns[i] == nil {
		t.columns[i] = t.zero()
	}
	return t.columns[i]
}

// add adds the product of two limbs, from column i on.
func (t *product) add(i int, x, y vector) {
	t.VPMADD52LUQ(x, y, t.column(i))
	t.VPMADD52HUQ(x, y, t.column(i+1))
}

// addConstant adds the number in a table times the low 52 bits of m, from column i on.
func (t *product) addConstant(i int, number operand.Mem, m vector) {
	for j := range limbs {
		t.VPMADD52LUQ_BCST(number.Offset(8*j), m, t.column(i+j))
		t.VPMADD52HUQ_BCST(number.Offset(8*j), m, t.column(i+j+1))
	}
}

// carry adds what column i has above 52 bits to the next.
func (t *product) carry(i int) {
	t.VPADDQ(t.apply(t.VPSRLQ, operand.U8(limbBits), t.column(i)), t.column(i+1), t.column(i+1))
}

// cancel gets rid of column i, the lowest that is left.
//
// All steps but the last move the column up by one, multiplying it by 1/2^52 modulo p.
// Those wait for only one multiplication, but leave up to 2^52 p more in the next column.
// The last is Montgomery's step, and so ends with less than 2p + 2^-10 p.
func (t *product) cancel(i int) {
	radix := arith.Power2(limbBits)
	if i < limbs-1 {
		t.carry(i)
		t.addConstant(i+1, t.number(arith.Inverse(radix, p)), t.column(i))
		return
	}
	m := t.zero()
	t.VPMADD52LUQ_BCST(t.Constant(arith.Sub(radix, arith.Inverse(p, radix)).Uint64()), t.column(i), m)
	t.addConstant(i, t.number(p), m)
	t.carry(i)
}

// result returns the high half, in limbs of 52 bits.
func (t *product) result() []vector {
	for i := limbs; i < 2*limbs-1; i++ {
		t.carry(i)
		t.VPANDQ_BCST(t.Constant(1<<limbBits-1), t.column(i), t.column(i))
	}
	return t.columns[limbs:]
}

func (e *emitter) loadAll(m operand.Mem) (x []vector) {
	for i := range limbs {
		x = append(x, e.load(limb(m, i)))
	}
	return x
}

func (e *emitter) storeAll(x []vector, m operand.Mem) {
	for i, v := range x {
		e.VMOVDQU64(v, limb(m, i))
	}
}

// multiply writes mul(z, x, y), which sets z to x y. z may be x or y.
func (e *emitter) multiply() {
	operands := e.begin("mul", "z", "x", "y")
	z, x, y := operands[0], operands[1], operands[2]
	t := &product{emitter: e}
	factor := make([]vector, limbs)
	row := func(i int, m vector) {
		for j, v := range factor {
			t.add(i+j, m, v)
		}
	}
	if e.degree == 1 {
		factor = e.loadAll(x)
		for i := range limbs {
			row(i, e.load(limb(y, i)))
			t.cancel(i)
		}
	} else {
		// x y is Re x times y, plus Im x times i y. Both go into one reduction.
		const bothReal, bothImaginary = 0x44, 0xee
		for j := range factor {
			factor[j] = e.apply(e.VPSHUFD, operand.U8(bothReal), limb(x, j))
		}
		for i := range limbs {
			row(i, e.load(limb(y, i)))
		}
		for j := range factor {
			factor[j] = e.apply(e.VPSHUFD, operand.U8(bothImaginary), limb(x, j))
		}
		// The real part of i y is -Im y. Adding 2^11 p, which is more than a step of the law
		// leaves in y, makes it positive and keeps both parts below 2^12 p.
		offset, carry := e.number(arith.Shl(p, 11)), e.zero()
		for i := range limbs {
			row(i, e.normalise(e.timesI(e.load(limb(y, i))), offset.Offset(8*i), carry))
			t.cancel(i)
		}
	}
	e.storeAll(t.result(), z)
	e.end()
}

// squares writes squares(z, x, n), which sets z to x^(2^n).
func (e *emitter) squares() {
	operands := e.begin("squares", "z", "x", "n")
	x := e.loadAll(operands[1])
	end := e.Loop(e.Copy(operands[2]))
	t := &product{emitter: e}
	for i := range limbs {
		for j := i + 1; j < limbs; j++ {
			t.add(i+j, x[i], x[j])
		}
		// The next two columns have all their cross terms, each of which counts twice.
		for _, column := range t.columns[2*i : 2*i+2] {
			if column != nil {
				e.VPADDQ(column, column, column)
			}
		}
		t.add(2*i, x[i], x[i])
	}
	for i := range limbs {
		t.cancel(i)
	}
	for i, v := range t.result() {
		e.VMOVDQA64(v, x[i])
	}
	end()
	e.storeAll(x, operands[0])
	e.end()
}
