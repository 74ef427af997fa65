package main

// This file writes kummer.Surface.Step for a single ladder in IFMA, with the four coordinates of
// both points in one vector. Each step waits for the one before, so latency is the whole cost,
// and the radix of package lanes would spend most of it on carries and Montgomery steps.
//
// Here an integer has three limbs of 43 bits, and 2^129 is 4 modulo 2^127 - 1. A limb has nine
// bits to spare for IFMA and 21 in its lane, so one round of carries, all at once, is enough for a
// product and a Hadamard transform.

import (
	"fmt"
	"log"
	"math/big"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/asm"
	"example.com/hash2jac/internal/_gen/compiler"
	"example.com/hash2jac/internal/gs127/spec"
)

const (
	radixBits = 43
	ifmaBits  = 52
)

// A limb is a register, or a place in memory, whose lanes are at most max.
type limb struct {
	operand.Op
	max *big.Int
}

// A number is eight integers.
type number [3]limb

// A factor is the second operand of a product. Its two upper limbs come times 4 as well, for
// the terms that pass 2^129.
type factor struct {
	number
	wrapped number // limb 0 is not used
}

type ladderWriter struct {
	*asm.File
	tables int
}

// carriedMax bounds a limb after a round of carries.
var carriedMax = arith.Add(arith.Power2(radixBits), arith.Power2(22))

// table returns a read-only vector with the same four words for both points.
func (w *ladderWriter) table(words ...uint64) operand.Mem {
	w.tables++
	m := w.StaticGlobal(fmt.Sprint("ladder", w.tables))
	w.DataAttributes(attr.RODATA | attr.NOPTR)
	for i := range 8 {
		w.AppendDatum(operand.U64(words[i%len(words)]))
	}
	return m
}

func (w *ladderWriter) load(x operand.Op) operand.Op {
	r := w.ZMM()
	w.VMOVDQU64(x, r)
	return r
}

// lanes returns a public mask with the given lanes of both points.
func (w *ladderWriter) lanes(a, b int) reg.Register {
	k := w.K()
	w.KMOVB(w.Copy(operand.U64(0x11<<a|0x11<<b)).As32(), k)
	return k
}

func (w *ladderWriter) shifted(x limb, n int) limb {
	r := w.ZMM()
	w.VPSLLQ(operand.U8(n), x.Op, r)
	return limb{r, arith.Shl(x.max, n)}
}

// scaled returns x times a small constant for each lane.
func (w *ladderWriter) scaled(x limb, by [4]uint64) limb {
	product := limb{w.Zero(), arith.Scale(int(max(by[0], by[1], by[2], by[3])), x.max)}
	arith.RequireAtMost(product.max, arith.Ones(ifmaBits))
	w.VPMADD52LUQ(w.table(by[:]...), x.Op, product.Op)
	return product
}

// sumProducts returns, uncarried, the number whose limb i is the sum of the products in terms[i].
// IFMA splits a product at bit 52, so its upper half is worth 2^9 times the next limb.
func (w *ladderWriter) sumProducts(terms [3][][2]limb) (t number) {
	var upper number
	for i := range t {
		t[i], upper[i] = limb{w.Zero(), arith.Int(0)}, limb{w.Zero(), arith.Int(0)}
	}
	for j := range terms[0] {
		for i := range t { // the upper halves have further to go
			x, y := terms[i][j][0], terms[i][j][1]
			arith.RequireAtMost(arith.Max(x.max, y.max), arith.Ones(ifmaBits))
			w.VPMADD52HUQ(y.Op, x.Op, upper[i].Op)
			upper[i].max = arith.Add(upper[i].max, arith.Shr(arith.Mul(x.max, y.max), ifmaBits))
		}
		for i := range t {
			w.VPMADD52LUQ(terms[i][j][1].Op, terms[i][j][0].Op, t[i].Op)
			t[i].max = arith.Add(t[i].max, arith.Ones(ifmaBits))
		}
	}
	for i := range t {
		t[i] = w.add(t[i], w.shifted(upper[(i+2)%3], ifmaBits-radixBits+[]int{2, 0, 0}[i]))
	}
	return t
}

// add adds y to x, in the register of x.
func (w *ladderWriter) add(x, y limb) limb {
	w.VPADDQ(y.Op, x.Op, x.Op)
	x.max = arith.Add(x.max, y.max)
	arith.RequireAtMost(x.max, arith.Ones(64))
	return x
}

func (w *ladderWriter) multiply(x number, y factor) number {
	return w.sumProducts([3][][2]limb{
		{{x[0], y.number[0]}, {x[1], y.wrapped[2]}, {x[2], y.wrapped[1]}},
		{{x[0], y.number[1]}, {x[1], y.number[0]}, {x[2], y.wrapped[2]}},
		{{x[0], y.number[2]}, {x[1], y.number[1]}, {x[2], y.number[0]}},
	})
}

func (w *ladderWriter) square(x number) number {
	twice1, twice2, wrapped2 := w.shifted(x[1], 1), w.shifted(x[2], 1), w.shifted(x[2], 2)
	return w.sumProducts([3][][2]limb{
		{{x[0], x[0]}, {twice1, wrapped2}},
		{{twice2, twice2}, {x[0], twice1}},
		{{x[1], x[1]}, {x[0], twice2}},
	})
}

// carry moves the excess of each limb to the next, and that of the last, times 4, to the first.
func (w *ladderWriter) carry(t number) (x number) {
	var excess number
	for _, i := range []int{2, 0, 1} {
		excess[i] = limb{w.ZMM(), arith.Shr(t[i].max, radixBits)}
		w.VPSRLQ(operand.U8(radixBits), t[i].Op, excess[i].Op)
	}
	excess[2] = w.shifted(excess[2], 2)
	for i := range t {
		w.VPANDQ_BCST(w.Constant(1<<radixBits-1), t[i].Op, t[i].Op)
		x[i] = w.add(limb{t[i].Op, arith.Ones(radixBits)}, excess[(i+2)%3])
		arith.RequireAtMost(x[i].max, carriedMax)
	}
	return x
}

// A level is half of a Hadamard transform: each lane is added to its partner, after being
// negated if the mask has it. Negating is subtracting from a multiple of p.
type level struct {
	partner func(from, to operand.Op)
	negate  reg.Register
	minuend number
}

// minuend returns 2^n 4p, as limbs of about 2^(43+n).
func (w *ladderWriter) minuend(n int) number {
	word := func(below uint64) limb {
		c := (1<<radixBits - below) << n
		return limb{w.load(w.table(c)), new(big.Int).SetUint64(c)}
	}
	upper := word(1)
	return number{word(4), upper, upper}
}

func (w *ladderWriter) hadamard(t number, levels [2]level) number {
	for _, l := range levels {
		for i, x := range t {
			arith.RequireAtMost(x.max, l.minuend[i].max)
			partner := limb{w.ZMM(), x.max}
			l.partner(x.Op, partner.Op)
			w.VPSUBQ(x.Op, l.minuend[i].Op, l.negate, x.Op)
			t[i] = w.add(limb{x.Op, l.minuend[i].max}, partner)
		}
	}
	return t
}

// addLadder adds the function ladderIFMA. It takes the identity in the lower half of points and the
// base in the upper, and leaves k and k + 1 times the base there, for a k of spec.Bits bits. Each of
// the other two vectors has the same four inverses in both halves.
func addLadder(p *compiler.Package) {
	p.Go.Assembly("ladderIFMA", "points, identityInverses, baseInverses *vector, k *[4]uint64")
	w := &ladderWriter{File: p.Assembly}
	a := w.Begin("ladderIFMA", "points", "identityInverses", "baseInverses", "k")
	w.Attributes(attr.NOSPLIT)
	for i := range a {
		a[i] = w.Pointee(a[i])
	}
	limbOf := func(param, i int) limb { return limb{a[param].Offset(64 * i), arith.Ones(radixBits)} }

	// A transform leaves its two middle results in each other's lanes, and the next puts them back.
	// In between come spec.DualInverses, which are too large to go into one factor of the product.
	// So each factor gets a part of them. The sign of the first goes into the second transform, whose
	// results have the right squares.
	left, right := [4]uint64{49, 147, 147, 51}, [4]uint64{17, 11, 17, 11}
	for lane, i := range []int{0, 2, 1, 3} {
		if int64(left[lane]*right[lane])*[]int64{-1, 1, 1, 1}[lane] != spec.DualInverses[i] {
			log.Panic("the ladder has other constants than the surface")
		}
	}
	neighbour := func(from, to operand.Op) { w.VPSHUFD(operand.U8(0b01_00_11_10), from, to) }
	opposite := func(from, to operand.Op) { w.VPERMQ(operand.U8(0b01_00_11_10), from, to) }
	low, high := w.minuend(15), w.minuend(16)
	plain := [2]level{{neighbour, w.lanes(1, 3), low}, {opposite, w.lanes(2, 3), high}}
	signed := [2]level{{neighbour, w.lanes(0, 3), low}, {opposite, w.lanes(1, 2), high}}

	// The points stay uncarried from one step to the next.
	var points number
	for i := range points {
		points[i] = limb{w.load(limbOf(0, i).Op), arith.Power2(55)}
	}
	k := []operand.Op{w.Copy(a[3]), w.Copy(a[3].Offset(8)), w.Copy(a[3].Offset(16)), w.Copy(a[3].Offset(24))}
	nextBit := func() { // goes to the carry
		w.ADDQ(k[0], k[0])
		for _, word := range k[1:] {
			w.ADCQ(word, word)
		}
	}
	for range 256 - spec.Bits {
		nextBit()
	}

	end := w.Loop(w.Copy(operand.U64(spec.Bits)))
	// The lower lanes hold nP and the upper (n + 1)P. The bit says which is doubled, and the sum
	// takes the place of the other.
	bit, doubled, summed := w.Copy(operand.U64(0)), w.ZMM(), w.K()
	nextBit()
	w.SBBQ(operand.I8(0), bit)
	w.VPBROADCASTQ(bit, doubled)
	w.VPANDQ_BCST(w.Constant(4), doubled, doubled)
	w.VPORQ(w.table(0, 1, 2, 3), doubled, doubled)
	w.XORQ(operand.U32(0xf0), bit)
	w.KMOVB(bit.As32(), summed)

	var x number
	var y factor
	for i, h := range w.carry(w.hadamard(points, plain)) {
		twice := limb{w.ZMM(), h.max}
		w.VPERMQ(h.Op, doubled, twice.Op)
		if y.number[i] = w.scaled(h, right); i > 0 {
			y.wrapped[i] = w.scaled(h, [4]uint64{4 * right[0], 4 * right[1], 4 * right[2], 4 * right[3]})
		}
		x[i] = w.scaled(twice, left)
	}
	x = w.carry(w.square(w.carry(w.hadamard(w.multiply(x, y), signed))))
	for i := range y.number {
		y.number[i] = limb{w.load(limbOf(1, i).Op), arith.Ones(radixBits)}
		if w.VPBLENDMQ(w.load(limbOf(2, i).Op), y.number[i].Op, summed, y.number[i].Op); i > 0 {
			y.wrapped[i] = w.shifted(y.number[i], 2)
		}
	}
	for i, t := range w.multiply(x, y) {
		arith.RequireAtMost(t.max, points[i].max)
		w.VMOVDQU64(t.Op, points[i].Op)
	}
	end()

	for i := range points {
		w.VMOVDQU64(points[i].Op, limbOf(0, i).Op)
	}
	w.VZEROUPPER()
	w.RET()
}
