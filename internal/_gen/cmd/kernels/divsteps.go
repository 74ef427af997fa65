package main

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"
)

// divstepsKernel emits j127field's divstepsGo, with conditional moves for its masks.
func divstepsKernel() {
	a := function("divstepsCMOV", "s")
	asm.Attributes(attr.NOSPLIT)
	s := pointee(a[0])
	state := limbs{s, s.Offset(8), s.Offset(16)}
	r := load(state, 3)
	zeta, f, g := r[0], r[1], r[2]
	for range 20 {
		// What each value becomes if g is odd.
		sum, difference, negative, swapped := copyOf(g), copyOf(g), copyOf(zeta), copyOf(operand.U64(1<<64-2))
		asm.ADDQ(f, sum)
		asm.SUBQ(f, difference)
		asm.SUBQ(zeta, swapped)
		asm.DECQ(zeta)
		asm.SHRQ(operand.U8(63), negative)
		asm.CMOVQNE(difference, sum)

		asm.TESTQ(negative, g)
		asm.CMOVQNE(g, f)
		asm.CMOVQNE(swapped, zeta)
		asm.TESTQ(operand.U32(1), g)
		asm.CMOVQNE(sum, g)
		asm.SARQ(operand.U8(1), g)
	}
	store(state, r)
	asm.RET()
}
