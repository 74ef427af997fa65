package main

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/_gen/compiler"
)

// addLookup adds the AVX2 form of the function lookup. It reads all entries, eight at a
// time, and keeps the one at which a countdown from the secret index reaches 0.
//
// The index goes by pointer, because the audit of the assembly takes integer arguments for
// public, and all that is loaded for secret.
func addLookup(p *compiler.Package) {
	p.Go.Assembly("lookupAVX2", "out, table *Affine, eights int, index *uint64")
	f := p.Assembly
	a := f.Begin("lookupAVX2", "out", "table", "eights", "index")
	f.Attributes(attr.NOSPLIT)
	countdown, zero, one := f.YMM(), f.YMM(), f.YMM()
	f.VPBROADCASTQ(f.Pointee(a[3]), countdown)
	f.VPBROADCASTQ(f.Constant(1), one)
	f.VPXOR(one, one, zero)
	result := []operand.Op{f.YMM(), f.YMM()}
	for _, half := range result {
		f.VMOVDQU(zero, half)
	}

	table := f.Pointee(a[1])
	end := f.Loop(f.Copy(a[2]))
	for entry := range 8 {
		wanted := f.YMM()
		f.VPCMPEQQ(zero, countdown, wanted)
		f.VPSUBQ(one, countdown, countdown)
		for i, half := range result {
			x := f.YMM()
			f.VPAND(table.Offset(64*entry+32*i), wanted, x)
			f.VPOR(x, half, half)
		}
	}
	f.ADDQ(operand.U32(8*64), table.Base)
	end()

	out := f.Pointee(a[0])
	for i, half := range result {
		f.VMOVDQU(half, out.Offset(32*i))
	}
	f.VZEROUPPER()
	f.RET()
}
