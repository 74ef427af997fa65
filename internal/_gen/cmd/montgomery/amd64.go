package main

import (
	"bytes"
	"flag"
	"fmt"
	"math/big"
	"os"
	"slices"

	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/reg"     //nolint:revive // avo code reads as assembly without the prefixes

	"example.com/hash2jac/internal/_gen/output"
)

// writeAssembly writes mulADX and squareADX, to a file of the main module.
func (f *field) writeAssembly(name string) {
	ConstraintExpr("!purego")
	f.multiply()
	f.square()
	output.Check(flag.Set("out", output.Path(name))) // avo takes its options from the flags
	Generate()
	// Avo's header quotes the command line. Give the file the common one.
	text, err := os.ReadFile(output.Path(name))
	output.Check(err)
	_, body, _ := bytes.Cut(text, []byte("\n\n"))
	output.Text(name, string(body))
}

// A kernel forms a product of 2N limbs on the stack and then reduces it. It has
// no branch. At most N + 1 limbs are in registers at a time, so nine limbs fit.
type kernel struct {
	*field
	product, zero Mem
}

func (f *field) newKernel(name, operands string) kernel {
	TEXT(name, NOSPLIT, fmt.Sprintf("func(z, %s *[%d]uint64)", operands, f.N))
	k := kernel{f, AllocLocal(16 * f.N), AllocLocal(8)}
	MOVQ(U32(0), k.zero)
	return k
}

// pointer loads an argument.
func pointer(name string) Mem { return Mem{Base: Load(Param(name), GP64())} }

// limb returns limb i of the number at m.
func limb(m Mem, i int) Mem { return m.Offset(8 * i) }

// load returns a new register that holds op.
func load(op Op) Register {
	r := GP64()
	MOVQ(op, r)
	return r
}

// row returns t + DX x, for a t with as many limbs as x, or none. The result has
// one limb more. Each limb of x is a Mem or a U64.
func (k kernel) row(t []Register, x []Op) []Register {
	product := func(x Op) (lo, hi Register) {
		if _, constant := x.(U64); constant {
			x = load(x)
		}
		lo, hi = GP64(), GP64()
		MULXQ(x, lo, hi)
		return lo, hi
	}
	top := GP64()
	XORQ(top, top) // also clears CF and OF
	if len(t) == 0 {
		carry := Register(top)
		for _, x := range x {
			lo, hi := product(x)
			ADCXQ(carry, lo)
			t, carry = append(t, lo), hi
		}
		ADCXQ(k.zero, carry)
		return append(t, carry)
	}
	// Low halves are added on the carry chain of OF, high halves on that of CF.
	t = append(t, top)
	for i := slices.IndexFunc(x, func(x Op) bool { return x != U64(0) }); i < len(x); i++ {
		var lo, hi Op = k.zero, k.zero
		if x[i] != U64(0) {
			lo, hi = product(x[i])
		}
		ADOXQ(lo, t[i])
		ADCXQ(hi, t[i+1])
	}
	ADOXQ(k.zero, top)
	return t
}

// spill stores t in the product, from limb i on.
func (k kernel) spill(i int, t ...Register) {
	for j, r := range t {
		MOVQ(r, limb(k.product, i+j))
	}
}

// operands returns the limbs of the number at m, from limb i on.
func (k kernel) operands(m Mem, i int) (x []Op) {
	for ; i < k.N; i++ {
		x = append(x, limb(m, i))
	}
	return x
}

func (f *field) multiply() {
	k := f.newKernel("mulADX", "x, y")
	x := pointer("x")
	var t []Register
	for i := range k.N {
		Commentf("Add x y[%d].", i)
		Load(Param("y"), RDX)
		MOVQ(limb(Mem{Base: RDX}, i), RDX)
		t = k.row(t, k.operands(x, 0))
		k.spill(i, t[0])
		t = t[1:]
	}
	k.spill(k.N, t...)
	var low []Register
	for i := range k.N {
		low = append(low, load(limb(k.product, i)))
	}
	k.reduce(low)
}

func (f *field) square() {
	k := f.newKernel("squareADX", "x")
	x := pointer("x")
	var t []Register
	for i := range k.N - 1 {
		Commentf("Add x[%d] x[%d:].", i, i+1)
		MOVQ(limb(x, i), RDX)
		t = k.row(t, k.operands(x, i+1))
		k.spill(2*i+1, t[:2]...)
		t = t[2:]
	}

	Comment("Double on the chain of CF, and add each x[i]² on that of OF.")
	var low []Register
	clearFlags := GP64()
	XORQ(clearFlags, clearFlags)
	for i := range k.N {
		halves := []Register{GP64(), GP64()}
		MOVQ(limb(x, i), RDX)
		MULXQ(RDX, halves[0], halves[1])
		for j, half := range halves {
			at := 2*i + j
			cross := k.zero // the first and the last limb have no cross term
			if at != 0 && at != 2*k.N-1 {
				cross = limb(k.product, at)
			}
			r := load(cross)
			ADCXQ(r, r)
			ADOXQ(half, r)
			if at < k.N {
				low = append(low, r)
			} else {
				k.spill(at, r)
			}
		}
	}
	k.reduce(low)
}

func constants(limbs []uint64) (x []Op) {
	for _, limb := range limbs {
		x = append(x, U64(limb))
	}
	return x
}

// addMultiple returns t + DX p, but for the lowest limb. If p is R - c for a
// short c, it takes fewer multiplications to find that as t + DX R - DX c.
func (k kernel) addMultiple(t []Register) []Register {
	c := new(big.Int).Lsh(big.NewInt(1), uint(64*k.N))
	short := (c.Sub(c, k.P).BitLen() + 63) / 64
	if short > k.N/2 {
		return k.row(t, constants(k.Reducer()))
	}
	t = append(t, load(RDX))
	var multiple []Op
	for _, r := range k.row(nil, constants(k.Limbs(c)[:short])) {
		multiple = append(multiple, r)
	}
	for i, r := range t {
		var operand Op = U8(0)
		if i < len(multiple) {
			operand = multiple[i]
		}
		subtract(i, operand, r)
	}
	return t
}

// subtract is the instruction for limb i of a subtraction.
func subtract(i int, operand Op, r Register) {
	if i == 0 {
		SUBQ(operand, r)
	} else {
		SBBQ(operand, r)
	}
}

// reduce stores the product divided by R, modulo p, in z. The low half of the
// product is in t. The product is below p R, so its high half is below p.
func (k kernel) reduce(t []Register) {
	for i := range k.N {
		Commentf("Cancel limb %d with a multiple of p.", i)
		if k.NegInverse() == 1 {
			MOVQ(t[0], RDX)
		} else {
			MOVQ(U64(k.NegInverse()), RDX)
			IMULQ(t[0], RDX)
		}
		t = k.addMultiple(t)[1:]
	}

	Comment("Add the high half. The sum is below 2p.")
	carry := GP64()
	XORQ(carry, carry)
	for i, r := range t {
		ADCQ(limb(k.product, k.N+i), r)
	}
	ADCQ(U8(0), carry)

	Comment("Subtract p, unless that borrows.")
	k.spill(0, t...)
	for i, p := range k.Limbs(k.P) {
		var operand Op = k.zero // MOVQ $0 could become XOR, and change the flags
		if p != 0 {
			operand = load(U64(p))
		}
		subtract(i, operand, t[i])
	}
	SBBQ(U8(0), carry)
	z := pointer("z")
	for i, r := range t {
		CMOVQCS(limb(k.product, i), r)
		MOVQ(r, limb(z, i))
	}
	RET()
}
