// This program generates the AVX-512 kernels of package sha256x16. A register
// holds one 32-bit word of each of 16 independent hashes.
package main

import (
	"math"
	"math/big"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

const (
	lanes    = 16
	rowSize  = 4 * lanes // bytes in a register
	laneSize = 256       // bytes from one lane's buffer to the next
)

// Truth tables for VPTERNLOGD, whose destination is the first input.
const (
	xor3     = U8(0x96)
	choose   = U8(0xca)
	majority = U8(0xe8)
)

func main() {
	ConstraintExpr("!purego")
	compress()
	t := newTransposer()
	t.kernel("toRows", rowSize, laneSize)
	t.kernel("toLanes", laneSize, rowSize)
	broadcast()
	xor()
	Generate()
}

func pointer(name string) Mem { return Mem{Base: Load(Param(name), GP64())} }

func clone(x Op) VecVirtual {
	y := ZMM()
	VMOVDQU32(x, y)
	return y
}

// load returns n registers from memory, stride bytes apart.
func load(m Mem, n, stride int) (rows []VecVirtual) {
	for i := range n {
		rows = append(rows, clone(m.Offset(i*stride)))
	}
	return rows
}

func table(name string, n int, word func(i int) uint32) Mem {
	m := GLOBL(name, RODATA|NOPTR)
	for i := range n {
		DATA(4*i, U32(word(i)))
	}
	return m
}

func done() {
	VZEROUPPER()
	RET()
}

// compress is FIPS 180-4, section 6.2.2.
func compress() {
	TEXT("compress", NOSPLIT, "func(s, w *byte, active uint16)")
	constants := Mem{Base: GP64()}
	LEAQ(roundConstants(), constants.Base)
	s := pointer("s")
	v, w := load(s, 8, rowSize), load(pointer("w"), 16, rowSize)

	Comment("Rounds 0 to 47, with the message schedule")
	counter := GP64()
	MOVQ(U32(3), counter)
	Label("rounds")
	for i := range 16 {
		v = round(v, w[i], constants.Offset(4*i))
		VPADDD(w[(i+9)%16], w[i], w[i])
		VPADDD(sigma(w[(i+1)%16], 7, 18, 3, VPSRLD), w[i], w[i])
		VPADDD(sigma(w[(i+14)%16], 17, 19, 10, VPSRLD), w[i], w[i])
	}
	ADDQ(U8(4*16), constants.Base)
	DECQ(counter)
	JNZ(LabelRef("rounds"))

	Comment("Rounds 48 to 63")
	for i := range 16 {
		v = round(v, w[i], constants.Offset(4*i))
	}

	Comment("Add the working variables to the state of the active lanes")
	active := K()
	KMOVW(Load(Param("active"), GP32()), active)
	for i, before := range load(s, 8, rowSize) {
		VPADDD(v[i], before, active, before)
		VMOVDQU32(before, s.Offset(i*rowSize))
	}
	done()
}

// round returns the next working variables. They are back in their first
// registers after four rounds.
//
// The new e is d + T1, and the new a is found as that less d, plus T2. This takes
// one addition more than the standard's order, but leaves only one after each Σ.
func round(v []VecVirtual, w VecVirtual, k Mem) []VecVirtual {
	a, b, c, d, e, f, g, h := v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]
	VPADDD_BCST(k, h, h)
	VPADDD(w, h, h)
	VPADDD(d, h, h)
	VPADDD(logic(choose, clone(e), f, g), h, h)
	VPADDD(sigma(e, 6, 11, 25, VPRORD), h, h)
	VPSUBD(d, logic(majority, clone(a), b, c), d)
	VPADDD(h, d, d)
	VPADDD(sigma(a, 2, 13, 22, VPRORD), d, d)
	return []VecVirtual{d, a, b, c, h, e, f, g}
}

// logic sets x to a function of x, y and z, and returns it.
func logic(function U8, x, y, z VecVirtual) VecVirtual {
	VPTERNLOGD(function, z, y, x)
	return x
}

// sigma returns the xor of x rotated by i, rotated by j, and moved by k with
// last: a rotation for Σ, a shift for σ.
func sigma(x VecVirtual, i, j, k U8, last func(...Op)) VecVirtual {
	p, q, r := ZMM(), ZMM(), ZMM()
	VPRORD(i, x, p)
	VPRORD(j, x, q)
	last(k, x, r)
	return logic(xor3, p, q, r)
}

// roundConstants makes a table of the first 32 fractional bits of the cube roots
// of the first 64 primes (section 4.2.2). A float64 has 50 such bits.
func roundConstants() Mem {
	prime := int64(1)
	return table("roundConstants", 64, func(int) uint32 {
		for prime++; !big.NewInt(prime).ProbablyPrime(0); {
			prime++
		}
		return uint32(uint64(math.Cbrt(float64(prime)) * (1 << 32)))
	})
}

// A transposer holds the tables that turn 16 blocks of big-endian words into 16
// rows, and back.
type transposer struct{ byteSwap, zipLow, zipHigh Mem }

func newTransposer() transposer {
	zip := func(from int) func(int) uint32 {
		return func(i int) uint32 { return uint32(from + i/2 + i%2*lanes) }
	}
	return transposer{
		byteSwap: table("byteSwap", lanes, func(i int) uint32 { return 0x00010203 + 0x04040404*uint32(i%4) }),
		zipLow:   table("zipLow", lanes, zip(0)),
		zipHigh:  table("zipHigh", lanes, zip(lanes/2)),
	}
}

// kernel transposes by four perfect shuffles. Each rotates the 8-bit index of
// every word by one bit.
func (t transposer) kernel(name string, dstStride, srcStride int) {
	TEXT(name, NOSPLIT, "func(dst, src *byte)")
	rows := load(pointer("src"), lanes, srcStride)
	zipLow, zipHigh, byteSwap := clone(t.zipLow), clone(t.zipHigh), clone(t.byteSwap)
	for range 4 {
		var next []VecVirtual
		for i, high := range rows[:lanes/2] {
			low := clone(high)
			VPERMT2D(rows[i+lanes/2], zipLow, low)
			VPERMT2D(rows[i+lanes/2], zipHigh, high)
			next = append(next, low, high)
		}
		rows = next
	}
	dst := pointer("dst")
	for i, r := range rows {
		VPSHUFB(byteSwap, r, r)
		VMOVDQU32(r, dst.Offset(i*dstStride))
	}
	done()
}

func broadcast() {
	TEXT("broadcast", NOSPLIT, "func(dst, words *byte)")
	dst, words := pointer("dst"), pointer("words")
	for i := range 8 {
		r := ZMM()
		VPBROADCASTD(words.Offset(4*i), r)
		VMOVDQU32(r, dst.Offset(i*rowSize))
	}
	done()
}

func xor() {
	TEXT("xor", NOSPLIT, "func(dst, x, y *byte)")
	dst, y := pointer("dst"), pointer("y")
	for i, r := range load(pointer("x"), 8, rowSize) {
		VPXORD(y.Offset(i*rowSize), r, r)
		VMOVDQU32(r, dst.Offset(i*rowSize))
	}
	done()
}
