package main

// This file writes the steps of internal/fields/mont/euler.go, in the lanes of AVX-512. That
// file explains them, and has the names.

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/asm"
)

// symbolGroups is how many vectors of eight take each step together, so that one does not
// wait for its own last step.
const symbolGroups = 2

// A pair is the state of eight lanes. Index 0 is the low limb.
type pair struct {
	a, half     [2]reg.VecVirtual
	swaps, twos reg.VecVirtual
}

// The truth tables of VPTERNLOGQ for the bits z, y and x, where z is also the destination and
// the operands are written x, y, z.
const (
	bitZ, bitY, bitX = 0xf0, 0xcc, 0xaa

	xorProduct = operand.U8(bitZ ^ bitY&bitX)
	orProduct  = operand.U8(bitZ | bitY&bitX)
)

type symbolKernel struct {
	*asm.File
	zero, one, allOnes, topBit reg.VecVirtual
}

func writeSymbols(f *asm.File) {
	args := f.Begin("symbolsAVX512", "s", "wide", "narrow")
	constant := func(c uint64) reg.VecVirtual {
		v := f.ZMM()
		f.VPBROADCASTQ(f.Copy(operand.U64(c)), v)
		return v
	}
	k := symbolKernel{f, constant(0), constant(1), constant(1<<64 - 1), constant(1 << 63)}

	// The state in memory is six rows, in the order of the fields of a pair.
	state := f.Pointee(args[0])
	at := func(row, group int) operand.Mem { return state.Offset(64 * (row*symbolGroups + group)) }
	var pairs [symbolGroups]pair
	for i := range pairs {
		p := &pairs[i]
		for row, v := range []*reg.VecVirtual{&p.a[0], &p.a[1], &p.half[0], &p.half[1], &p.swaps, &p.twos} {
			*v = f.ZMM()
			f.VMOVDQU64(at(row, i), *v)
		}
	}
	for i, step := range []func(pair){k.wideStep, k.narrowStep} {
		end := f.Loop(f.Copy(args[1+i]))
		for _, p := range pairs {
			step(p)
		}
		end()
	}
	for i, p := range pairs {
		f.VMOVDQU64(p.swaps, at(4, i))
		f.VMOVDQU64(p.twos, at(5, i))
	}
	f.VZEROUPPER()
	f.RET()
}

func (k symbolKernel) wideStep(p pair) {
	odd, borrow, swap, carry := k.K(), k.K(), k.K(), k.K()
	h := [2]reg.VecVirtual{k.ZMM(), k.ZMM()}
	k.VPTESTMQ(k.one, p.a[0], odd)
	k.VPSRLQ(operand.U8(1), p.a[0], h[0])
	k.VPRORQ(operand.U8(1), p.a[1], h[1])
	k.VPTERNLOGQ(orProduct, k.topBit, h[1], h[0])
	k.VPANDNQ(h[1], k.topBit, h[1])

	// a is h, less half where a was odd.
	const below = operand.U8(1)
	k.VPCMPUQ(below, p.half[0], h[0], odd, borrow)
	for i := range h {
		k.VMOVDQA64(h[i], p.a[i])
		k.VPSUBQ(p.half[i], h[i], odd, p.a[i])
	}
	k.VPSUBQ(k.one, p.a[1], borrow, p.a[1])

	// Where that is negative, swap and negate.
	k.VPTESTMQ(k.topBit, p.a[1], swap)
	k.VPTERNLOGQ(xorProduct, h[0], p.half[0], swap, p.swaps)
	for i := range h {
		k.VMOVDQA64(h[i], swap, p.half[i])
	}
	k.VPTESTNMQ(p.a[0], p.a[0], swap, carry)
	k.VPSUBQ(p.a[0], k.zero, swap, p.a[0])
	k.VPXORQ(k.allOnes, p.a[1], swap, p.a[1])
	k.VPADDQ(k.one, p.a[1], carry, p.a[1])
	k.VPXORQ(p.half[0], p.twos, p.twos)
}

// narrowStep is wideStep for numbers of one limb.
func (k symbolKernel) narrowStep(p pair) {
	const below = operand.U8(1)
	odd, swap, h, a, half := k.K(), k.K(), k.ZMM(), p.a[0], p.half[0]
	k.VPTESTMQ(k.one, a, odd)
	k.VPSRLQ(operand.U8(1), a, h)
	k.VPCMPUQ(below, half, h, odd, swap)
	k.VPTERNLOGQ(xorProduct, h, half, swap, p.swaps)
	k.VMOVDQA64(h, a)
	k.VPSUBQ(half, h, odd, a)
	k.VPABSQ(a, a)
	k.VMOVDQA64(h, swap, half)
	k.VPXORQ(half, p.twos, p.twos)
}
