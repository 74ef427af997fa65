package main

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"
)

// mersenneKernel emits n squarings of four elements modulo 2^127 - 1, in place.
//
// Adding the bits from 127 up to those below, twice, leaves at most the prime. It
// leaves the prime itself only for a multiple of it that is not 0, which no square
// of a reduced element is.
func mersenneKernel() {
	a := function("squaringsMULX", "x", "n")
	asm.Attributes(attr.NOSPLIT)
	powers := loadPowers(pointee(a[0]), 4)
	repeat("square", a[1], func() {
		for _, power := range powers {
			t := square(bounded{power, plus(up(integer(1), 127), integer(-2))}).limbs
			asm.BTRQ(operand.U8(63), t[1])
			asm.ADCQ(t[2], t[2])
			asm.ADCQ(t[3], t[3])
			accumulate(t[:2], t[2:], 1)
			asm.BTRQ(operand.U8(63), t[1])
			asm.ADCQ(operand.I8(0), t[0])
			asm.ADCQ(operand.I8(0), t[1])
			store(power, t)
		}
	})
	storePowers(pointee(a[0]), powers)
	asm.RET()
}
