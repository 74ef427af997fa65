// This program generates the AVX-512 kernels of package sha256x16. A register
// holds one 32-bit word of each of 16 independent hashes. The rounds of one hash
// wait for each other, so the kernels work on two such groups in turn.
package main

import (
	"math"
	"math/big"

	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/reg"     //nolint:revive // avo code reads as assembly without the prefixes
)

const (
	lanes    = 16 // in a group
	groups   = 2
	zmmSize  = 4 * lanes
	rowSize  = groups * zmmSize // bytes from one word of a lane to its next
	laneSize = 256              // bytes from one lane's buffer to the next
)

// Truth tables for VPTERNLOGD, whose destination is the first input.
const (
	xor3     = U8(0x96)
	choose   = U8(0xca)
	majority = U8(0xe8)
)

func main() {
	ConstraintExpr("!purego")
	k := roundConstants()
	compress(k)
	compressShared(k)
	t := newTransposer()
	t.kernel("toRowsAVX512", row, lane)
	t.kernel("toLanesAVX512", lane, row)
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

// A layout gives the address of a group's register i.
type layout func(m Mem, group, i int) Mem

// row is the layout of states and blocks: word i of each lane.
func row(m Mem, group, i int) Mem { return m.Offset(i*rowSize + group*zmmSize) }

// lane is the layout of buffers: a block of lane i.
func lane(m Mem, group, i int) Mem { return m.Offset((group*lanes + i) * laneSize) }

// load returns a group's first n registers.
func (at layout) load(m Mem, group, n int) (registers []VecVirtual) {
	for i := range n {
		registers = append(registers, clone(at(m, group, i)))
	}
	return registers
}

// variables returns the working variables of each group.
func variables(s Mem) (v [groups][]VecVirtual) {
	for g := range v {
		v[g] = layout(row).load(s, g, 8)
	}
	return v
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

// compress is FIPS 180-4, section 6.2.2. The message schedule stays in w.
func compress(k Mem) {
	TEXT("compressAVX512", NOSPLIT, "func(s, w *byte, active uint32)")
	constants := Mem{Base: GP64()}
	LEAQ(k, constants.Base)
	s, w := pointer("s"), pointer("w")
	v := variables(s)

	Comment("Rounds 0 to 47, with the message schedule")
	counter := GP64()
	MOVQ(U32(48/16), counter)
	Label("rounds")
	for i := range 16 {
		for g := range v {
			word := clone(row(w, g, i))
			VPADDD(word, v[g][7], v[g][7])
			v[g] = round(v[g], constants.Offset(4*i))
			VPADDD(row(w, g, (i+9)%16), word, word)
			VPADDD(sigma(clone(row(w, g, (i+1)%16)), 7, 18, 3, VPSRLD), word, word)
			VPADDD(sigma(clone(row(w, g, (i+14)%16)), 17, 19, 10, VPSRLD), word, word)
			VMOVDQU32(word, row(w, g, i))
		}
	}
	ADDQ(U8(4*16), constants.Base)
	DECQ(counter)
	JNZ(LabelRef("rounds"))

	Comment("Rounds 48 to 63")
	for i := range 16 {
		for g := range v {
			VPADDD(row(w, g, i), v[g][7], v[g][7])
			v[g] = round(v[g], constants.Offset(4*i))
		}
	}

	Comment("Add the working variables to the state of the active lanes")
	active := K()
	KMOVD(Load(Param("active"), GP32()), active)
	for g := range v {
		for i, r := range v[g] {
			sum := clone(row(s, g, i))
			VPADDD(r, sum, active, sum)
			VMOVDQU32(sum, row(s, g, i))
		}
		KSHIFTRD(U8(lanes), active, active)
	}
	done()
}

// compressShared is compress for a block that all lanes share, given its message
// schedule.
func compressShared(k Mem) {
	TEXT("compressSharedAVX512", NOSPLIT, "func(s, w *byte)")
	constants := Mem{Base: GP64()}
	LEAQ(k, constants.Base)
	s, w := pointer("s"), pointer("w")
	v := variables(s)
	counter := GP64()
	MOVQ(U32(64/4), counter)
	Label("rounds")
	for i := range 4 {
		for g := range v {
			VPADDD_BCST(w.Offset(4*i), v[g][7], v[g][7])
			v[g] = round(v[g], constants.Offset(4*i))
		}
	}
	ADDQ(U8(4*4), constants.Base)
	ADDQ(U8(4*4), w.Base)
	DECQ(counter)
	JNZ(LabelRef("rounds"))
	for g := range v {
		for i, r := range v[g] {
			VPADDD(row(s, g, i), r, r)
			VMOVDQU32(r, row(s, g, i))
		}
	}
	done()
}

// round returns the next working variables, given h with the round's message word
// already added. They are back in their first registers after four rounds.
//
// The new e is d + T1, and the new a is found as that less d, plus T2. This takes
// one addition more than the standard's order, but leaves only one after each Σ.
func round(v []VecVirtual, k Mem) []VecVirtual {
	a, b, c, d, e, f, g, h := v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]
	VPADDD_BCST(k, h, h)
	VPADDD(d, h, h)
	VPADDD(logic(choose, clone(e), f, g), h, h)
	VPADDD(sigma(e, 6, 11, 25, VPRORD), h, h)
	VPSUBD(d, h, d)
	VPADDD(logic(majority, clone(a), b, c), d, d)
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
func (t transposer) kernel(name string, to, from layout) {
	TEXT(name, NOSPLIT, "func(dst, src *byte)")
	dst, src := pointer("dst"), pointer("src")
	zipLow, zipHigh, byteSwap := clone(t.zipLow), clone(t.zipHigh), clone(t.byteSwap)
	for g := range groups {
		rows := from.load(src, g, lanes)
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
		for i, r := range rows {
			VPSHUFB(byteSwap, r, r)
			VMOVDQU32(r, to(dst, g, i))
		}
	}
	done()
}

func broadcast() {
	TEXT("broadcastAVX512", NOSPLIT, "func(dst, words *byte)")
	dst, words := pointer("dst"), pointer("words")
	for i := range 8 {
		r := ZMM()
		VPBROADCASTD(words.Offset(4*i), r)
		for g := range groups {
			VMOVDQU32(r, row(dst, g, i))
		}
	}
	done()
}

func xor() {
	TEXT("xorAVX512", NOSPLIT, "func(dst, x, y *byte)")
	dst, x, y := pointer("dst"), pointer("x"), pointer("y")
	for offset := 0; offset < 8*rowSize; offset += zmmSize {
		r := clone(x.Offset(offset))
		VPXORD(y.Offset(offset), r, r)
		VMOVDQU32(r, dst.Offset(offset))
	}
	done()
}
