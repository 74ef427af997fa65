package main

// This file writes Montgomery products in the lanes of AVX-512 IFMA, on digits of 52 bits.
// internal/fields/mont/lanes.go gives the layout and the bounds.
//
// The instructions read only the low 52 bits of a factor. So a digit passes its carry on
// and keeps it too, and nothing is masked.

import (
	"fmt"
	"unsafe"

	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/_gen/asm"
)

const (
	digitBits = 52
	// maxUnrolledDigits is the widest kernel that is unrolled, and has a squaring of its own.
	maxUnrolledDigits = 5
)

// laneModulus starts as mont.laneModulus does.
var laneModulus struct {
	negInverse uint64
	p          [20]uint64
}

// A laneKernel is the routine for k digits in so many lanes.
type laneKernel struct {
	*asm.File
	k, lanes         int
	p                number // registers, or words in memory that each use broadcasts
	negInverse, ones operand.Op
}

func writeLanes(name string) {
	f := asm.NewFile()
	for _, k := range laneDigits {
		for _, lanes := range laneCounts {
			(&laneKernel{File: f, k: k, lanes: lanes}).write()
		}
	}
	writeSymbols(f)
	f.Write(name)
}

func (l *laneKernel) write() {
	args := l.Begin(fmt.Sprintf("squareMul%dx%d", l.k, l.lanes), "z", "y", "groups", "squarings", "m")
	m := l.Pointee(args[4])
	l.negInverse, l.ones = l.broadcast(m), l.broadcast(l.Copy(operand.U64(1<<digitBits-1)))
	l.p = limbs(m.Offset(int(unsafe.Offsetof(laneModulus.p))), l.k)
	square, mul := func(z operand.Mem) { l.mulByLoop(z, z) }, l.mulByLoop
	if l.k <= maxUnrolledDigits {
		square, mul = l.square, l.mul
		for i, word := range l.p {
			l.p[i] = l.broadcast(word)
		}
	}

	// The loop over the groups is the inner one, so that neighbours do not wait for each other.
	groupSize := operand.U32(8 * l.lanes * l.k)
	endSquarings := l.Loop(l.Copy(args[3]))
	z := l.Pointee(args[0])
	endGroups := l.Loop(l.Copy(args[2]))
	square(z)
	l.ADDQ(groupSize, z.Base)
	endGroups()
	endSquarings()

	z, y := l.Pointee(args[0]), l.Pointee(args[1])
	endGroups = l.Loop(l.Copy(args[2]))
	mul(z, y)
	l.ADDQ(groupSize, z.Base)
	l.ADDQ(groupSize, y.Base)
	endGroups()
	l.VZEROUPPER()
	l.RET()
}

func (l *laneKernel) vector() operand.Op {
	if l.lanes == 4 {
		return l.YMM()
	}
	return l.ZMM()
}

func (l *laneKernel) broadcast(word operand.Op) operand.Op {
	v := l.vector()
	l.VPBROADCASTQ(word, v)
	return v
}

func (l *laneKernel) zeros(n int) (t number) {
	for range n {
		v := l.vector()
		l.VPXORQ(v, v, v)
		// avo takes that to read v, and would keep a register for it from the routine's start.
		nodes := l.Current().Instructions()
		nodes[len(nodes)-1].Inputs = nil
		t = append(t, v)
	}
	return t
}

// digits returns the digits of the group at an address.
func (l *laneKernel) digits(at operand.Mem) (x number) {
	for i := range l.k {
		x = append(x, at.Offset(8*l.lanes*i))
	}
	return x
}

func (l *laneKernel) load(x ...operand.Op) (loaded number) {
	for _, digit := range x {
		v := l.vector()
		l.VMOVDQU64(digit, v)
		loaded = append(loaded, v)
	}
	return loaded
}

// addRow adds w x to the columns t, which are one more than x has digits.
func (l *laneKernel) addRow(t, x number, w operand.Op) {
	for i, digit := range x {
		l.VPMADD52LUQ(digit, w, t[i])
	}
	for i, digit := range x {
		l.VPMADD52HUQ(digit, w, t[i+1])
	}
}

// cancel adds to t the multiple of p that clears its lowest column, which it leaves behind.
func (l *laneKernel) cancel(t number) {
	low, high := l.VPMADD52LUQ, l.VPMADD52HUQ
	if l.k > maxUnrolledDigits {
		low, high = l.VPMADD52LUQ_BCST, l.VPMADD52HUQ_BCST
	}
	w := l.zeros(1)[0]
	l.VPMADD52LUQ(l.negInverse, t[0], w)
	// The multiple rounds that column up to whole digits, so its carry needs no product.
	// The next w waits for column 1, which is therefore summed in two parts at once.
	l.VPADDQ(l.ones, t[0], t[0])
	l.VPSRLQ(operand.U8(digitBits), t[0], t[0])
	high(l.p[0], w, t[0])
	for i := 1; i < l.k; i++ {
		low(l.p[i], w, t[i])
	}
	l.VPADDQ(t[0], t[1], t[1])
	for i := 1; i < l.k; i++ {
		high(l.p[i], w, t[i+1])
	}
}

// finish carries through the k columns t, and stores them.
func (l *laneKernel) finish(t number, z operand.Mem) {
	for i, digit := range l.digits(z) {
		l.VMOVDQU64(t[i], digit)
		if i+1 < l.k {
			l.VPSRLQ(operand.U8(digitBits), t[i], t[i])
			l.VPADDQ(t[i], t[i+1], t[i+1])
		}
	}
}

// reduce stores the 2k columns t, divided by 2^(52 k) modulo p.
func (l *laneKernel) reduce(t number, z operand.Mem) {
	for i := range l.k {
		l.cancel(t[i:])
	}
	l.finish(t[l.k:], z)
}

func (l *laneKernel) mul(z, y operand.Mem) {
	x, t := l.load(l.digits(z)...), l.zeros(2*l.k)
	for i, digit := range l.digits(y) {
		l.addRow(t[i:], x, l.load(digit)[0])
	}
	l.reduce(t, z)
}

func (l *laneKernel) square(z operand.Mem) {
	x, t := l.load(l.digits(z)...), l.zeros(2*l.k)
	for i := range x {
		l.addRow(t[2*i+1:], x[i+1:], x[i])
	}
	for _, column := range t[1 : 2*l.k-1] {
		l.VPADDQ(column, column, column)
	}
	for i := range x {
		l.addRow(t[2*i:], x[i:i+1], x[i])
	}
	l.reduce(t, z)
}

// mulByLoop is mul with a reduction after each row, so that k + 1 columns are enough.
func (l *laneKernel) mulByLoop(z, y operand.Mem) {
	t, next := l.zeros(l.k+1), operand.Mem{Base: l.Copy(y.Base)}
	end := l.Loop(l.Copy(operand.U64(l.k)))
	l.addRow(t, l.digits(z), l.load(next)[0])
	l.cancel(t)
	for i := range l.k {
		l.VMOVDQA64(t[i+1], t[i])
	}
	l.VPXORQ(t[l.k], t[l.k], t[l.k])
	l.ADDQ(operand.U8(8*l.lanes), next.Base)
	end()
	l.finish(t, z)
}
