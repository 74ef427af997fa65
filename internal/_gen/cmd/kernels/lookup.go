package main

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/genus2"
)

// lookupKernel emits genus2.Table.Lookup with SSE2, which every amd64 has. It reads
// all entries, and keeps the one whose number equals the secret n.
func lookupKernel() {
	const elements = 6
	a := function("lookupSSE2", "out", "t", "n")
	asm.Attributes(attr.NOSPLIT)
	countdown, zero, minusOne := asm.XMM(), asm.XMM(), asm.XMM()
	asm.MOVQ(pointee(a[2]), countdown)
	asm.PSHUFD(operand.U8(0), countdown, countdown)
	asm.PXOR(zero, zero)
	asm.MOVOU(zero, minusOne)
	asm.PCMPEQL(zero, minusOne)
	var result []operand.Op
	for i := range elements {
		result = append(result, asm.XMM())
		asm.MOVOU(zero, result[i])
	}

	table := pointee(a[1])
	repeat("entry", copyOf(operand.U64(len(genus2.Table[symbol]{}))), func() {
		mask, x := asm.XMM(), asm.XMM()
		asm.PADDL(minusOne, countdown)
		asm.MOVOU(countdown, mask)
		asm.PCMPEQL(zero, mask)
		for i := range result {
			asm.MOVOU(table.Offset(16*i), x)
			asm.PAND(mask, x)
			asm.POR(x, result[i])
		}
		asm.ADDQ(operand.I8(16*elements), table.Base)
	})
	out := pointee(a[0])
	for i := range result {
		asm.MOVOU(result[i], out.Offset(16*i))
	}
	asm.RET()
}
