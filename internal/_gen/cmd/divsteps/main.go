// This program writes the amd64 form of package divsteps' inner loop, with conditional
// moves where the Go code has masks.
package main

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/_gen/asm"
)

const packedSteps = 20

func main() {
	a := asm.NewFile()
	state := a.Pointee(a.Begin("stepsCMOV", "s")[0])
	a.Attributes(attr.NOSPLIT)
	zeta, f, g := a.Copy(state), a.Copy(state.Offset(8)), a.Copy(state.Offset(16))
	for range packedSteps {
		// What each value becomes if g is odd.
		sum, difference, negative, swapped := a.Copy(g), a.Copy(g), a.Copy(zeta), a.Copy(operand.U64(1<<64-2))
		a.ADDQ(f, sum)
		a.SUBQ(f, difference)
		a.SUBQ(zeta, swapped)
		a.DECQ(zeta)
		a.SHRQ(operand.U8(63), negative)
		a.CMOVQNE(difference, sum)

		a.TESTQ(negative, g)
		a.CMOVQNE(g, f)
		a.CMOVQNE(swapped, zeta)
		a.TESTQ(operand.U32(1), g)
		a.CMOVQNE(sum, g)
		a.SARQ(operand.U8(1), g)
	}
	for i, r := range []operand.Op{zeta, f, g} {
		a.MOVQ(r, state.Offset(8*i))
	}
	a.RET()
	a.Write("internal/fields/divsteps/steps_amd64.s")
}
