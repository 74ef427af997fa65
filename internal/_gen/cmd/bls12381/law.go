package main

// This file writes the steps of the group law that come between its products. The law is
// the complete one for y² = x³ + b of Renes, Costello and Batina, "Complete addition
// formulas for prime order elliptic curves" (2016), algorithms 7 and 9, in which b3 is 3b.
// It is complete only on a curve of odd order, which both curves have.
//
// A point is held twice, as u = (X, Y, Z, Y) and v = (Y, Y, Z, Z), so that a doubling
// starts with their product.

import (
	"math/bits"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/arith"
)

func (e *emitter) law() {
	// From m = (X Y, Y², Z², Y Z), with t = b3 Z²:
	//
	//	X' = (Y² - 3t) 2 X Y,  Y' = (Y² - 3t)(Y² + t) + 8Y² t,  Z' = 8Y² Y Z.
	e.linear("doubleMiddle", []string{"left", "right"}, []string{"m"}, func(in []vector, reduce reducer) []vector {
		m := in[0]
		t := e.timesB3(e.all(m, 2))
		left := e.sub(e.scale(e.all(m, 1), 1, 1, 8, 8), e.scale(e.triple(t), 1, 1, 0, 0))
		right := e.add(e.scale(e.pick(m, 0, 1, 3, 3), 2, 1, 1, 0), e.scale(t, 0, 1, 0, 1))
		return []vector{reduce(left), reduce(right)}
	})
	e.linear("doubleEnd", []string{"u", "v"}, []string{"m"}, func(in []vector, reduce reducer) []vector {
		m := in[0]
		return e.point(reduce(e.add(m, e.scale(e.pick(m, 0, 3, 0, 1), 0, 1, 0, 1))))
	})

	// An addition starts with the product of the two u, and that of their sums
	// (X + Y, Y + Z, Z + X, ·), from which Karatsuba's trick gets the cross terms.
	sums := func(u vector) vector { return e.add(u, e.pick(u, 1, 2, 0, 0)) }
	e.linear("addSums", []string{"s"}, []string{"u"}, func(in []vector, reduce reducer) []vector {
		return []vector{reduce(sums(in[0]))}
	})

	// With xy = X₁ Y₂ + X₂ Y₁ and so on, and with plus and minus for Y₁ Y₂ ± b3 Z₁ Z₂:
	//
	//	X' = xy minus - yz b3 xz,  Y' = plus minus + 3X₁X₂ b3 xz,  Z' = plus yz + 3X₁X₂ xy.
	e.linear("addMiddle", []string{"l1", "r1", "l2", "r2"}, []string{"m", "s"}, func(in []vector, reduce reducer) []vector {
		m := in[0]
		cross := e.sub(in[1], sums(m))
		xy, yz, xz := e.all(cross, 0), e.all(cross, 1), e.timesB3(e.all(cross, 2))
		xx, yy, zz := e.triple(e.all(m, 0)), e.all(m, 1), e.timesB3(e.all(m, 2))
		plus, minus := e.add(yy, zz), e.sub(yy, zz)
		return []vector{
			reduce(e.join(xy, plus, plus)), reduce(e.join(minus, minus, yz)),
			reduce(e.join(e.sub(e.zero(), yz), xx, xx)), reduce(e.join(xz, xz, xy)),
		}
	})
	e.linear("addEnd", []string{"u", "v"}, []string{"m1", "m2"}, func(in []vector, reduce reducer) []vector {
		return e.point(reduce(e.add(in[0], in[1])))
	})
}

// point returns the two forms of a point, given the first.
func (e *emitter) point(u vector) []vector { return []vector{u, e.pick(u, 1, 1, 2, 2)} }

// A reducer takes a limb of a number that may be negative, and may overflow 52 bits. It
// returns the limb of an equal number modulo p that can be a factor.
type reducer func(vector) vector

// linear writes a kernel that does the same to each limb, from the lowest on.
//
// Its reducer adds 2^9 p, which is more than any step takes away. A product is below 3p,
// and b3 multiplies the size of a part by at most 24. So a doubling takes away at most
// 3·24·3p = 216p, and an addition, whose xz is within 6p of 0, at most 24·6p = 144p. The
// results are between 0 and 2^10 p, or for addSums, which adds two of those, 2^11 p.
func (e *emitter) linear(name string, outputs, inputs []string, step func(in []vector, reduce reducer) []vector) {
	operands := e.begin(name, append(outputs, inputs...)...)
	offset, i := operand.Mem{Base: e.GP64()}, e.Copy(operand.U64(0)) // i is 8 times the limb's number
	e.LEAQ(e.number(arith.Shl(p, 9)), offset.Base)
	var carries []vector
	for range outputs {
		carries = append(carries, e.zero())
	}
	end := e.Loop(e.Copy(operand.U64(limbs)))
	var in []vector
	for _, m := range operands[len(outputs):] {
		in = append(in, e.load(m.Idx(i, 8)))
	}
	out := step(in, func(v vector) vector {
		v, carries = e.normalise(v, offset.Idx(i, 1), carries[0]), carries[1:]
		return v
	})
	for k, v := range out {
		e.VMOVDQU64(v, operands[k].Idx(i, 8))
	}
	e.ADDQ(operand.U8(8), i)
	end()
	e.end()
}

// normalise returns the low 52 bits of v + offset + carry, and leaves the rest in carry.
func (e *emitter) normalise(v vector, offset operand.Mem, carry reg.Register) vector {
	v = e.apply(e.VPADDQ, carry, e.apply(e.VPADDQ_BCST, offset, v))
	e.VPSRAQ(operand.U8(limbBits), v, carry)
	return e.apply(e.VPANDQ_BCST, e.Constant(1<<limbBits-1), v)
}

func (e *emitter) add(x, y vector) vector { return e.apply(e.VPADDQ, y, x) }
func (e *emitter) sub(x, y vector) vector { return e.apply(e.VPSUBQ, y, x) }
func (e *emitter) triple(x vector) vector { return e.add(e.add(x, x), x) }

// timesB3 multiplies by 12 in G1, and by 12(1 + i) in G2.
func (e *emitter) timesB3(x vector) vector {
	if e.degree == 2 {
		x = e.add(x, e.timesI(x))
	}
	return e.apply(e.VPSLLQ, operand.U8(2), e.triple(x))
}

// timesI takes each (re, im) to (-im, re). It swaps the two, and then takes twice the first
// from itself. A shift by 64 gives 0, and so leaves the second alone.
func (e *emitter) timesI(x vector) vector {
	const swap = 0x4e
	x = e.apply(e.VPSHUFD, operand.U8(swap), x)
	return e.sub(x, e.apply(e.VPSLLVQ, e.table(1, 64, 1, 64, 1, 64, 1, 64), x))
}

// perLane returns a table with a word for each lane, given its element and its part of that.
func (e *emitter) perLane(word func(element, part int) uint64) operand.Mem {
	var words []uint64
	for lane := range 4 * e.degree {
		words = append(words, word(lane/e.degree, lane%e.degree))
	}
	return e.table(words...)
}

// pick returns the four elements of x with the given numbers.
func (e *emitter) pick(x vector, from ...int) vector {
	return e.apply(e.VPERMQ, x, e.load(e.perLane(func(k, part int) uint64 { return uint64(from[k]*e.degree + part) })))
}

// all returns element k of x, four times.
func (e *emitter) all(x vector, k int) vector { return e.pick(x, k, k, k, k) }

// scale multiplies each element by its own factor: a power of two, or 0, which is a shift by 64.
func (e *emitter) scale(x vector, factors ...uint64) vector {
	return e.apply(e.VPSLLVQ, e.perLane(func(k, _ int) uint64 { return uint64(bits.TrailingZeros64(factors[k])) }), x)
}

// join takes each element from x, y or z, in the places that u has X, Y and Z.
func (e *emitter) join(x, y, z vector) vector {
	return e.add(e.add(e.scale(x, 1, 0, 0, 0), e.scale(y, 0, 1, 0, 1)), e.scale(z, 0, 0, 1, 0))
}
