package main

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"slices"

	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/reg"     //nolint:revive // avo code reads as assembly without the prefixes

	"example.com/hash2jac/internal/_gen/output"
)

// writeAssembly writes the kernels, to a file of the main module.
func (f *field) writeAssembly(name string) {
	ConstraintExpr("!purego")
	f.multiply()
	if f.Roots {
		f.square()
	}
	if f.Lazy() {
		f.squares()
	}
	output.Check(flag.Set("out", output.Path(name))) // avo takes its options from the flags
	Generate()
	// Avo's header quotes the command line. Give the file the common one.
	text, err := os.ReadFile(output.Path(name))
	output.Check(err)
	_, body, _ := bytes.Cut(text, []byte("\n\n"))
	output.Text(name, string(body))
}

// A kernel forms a product of 2N limbs and then reduces it. It branches only on
// counts. Unless the field folds, the product is on the stack and at most N + 1 limbs
// are in registers at a time, so nine limbs fit.
type kernel struct {
	*field
	product []Op // where each limb of the product is
	reducer []Op // the limbs of field.Reducer
	zero    Mem
}

func (f *field) newKernel(name, parameters string) kernel {
	TEXT(name, NOSPLIT, "func("+parameters+")")
	k := kernel{field: f, product: make([]Op, 2*f.N), reducer: constants(f.Reducer()), zero: AllocLocal(8)}
	MOVQ(U32(0), k.zero)
	if f.Fold != 0 {
		return k
	}
	for i := range k.product {
		k.product[i] = AllocLocal(8)
	}
	// MULX takes no constant, so the rows read p from the stack.
	for i, c := range k.reducer {
		if c != U64(0) && k.complement() == nil {
			k.reducer[i] = AllocLocal(8)
			MOVQ(load(c), k.reducer[i])
		}
	}
	return k
}

// limbsType is the Go type of an operand.
func (f *field) limbsType() string { return fmt.Sprintf("*[%d]uint64", f.N) }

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

// row returns t + DX x, with one limb more than x. t has as many limbs as x, or none,
// or one more if the sum is known to fit in that.
func (k kernel) row(t []Register, x []Op) []Register {
	product := func(x Op) (lo, hi Register) {
		if _, constant := x.(U64); constant {
			x = load(x)
		}
		lo, hi = GP64(), GP64()
		MULXQ(x, lo, hi)
		return lo, hi
	}
	// Few of the processor's ports can add with a carry, so two cases do with one chain.
	if len(t) == 0 {
		var highs []Register
		for _, x := range x {
			lo, hi := product(x)
			if t = append(t, lo); len(highs) > 0 {
				addLimb(len(highs)-1, highs[len(highs)-1], lo)
			}
			highs = append(highs, hi)
		}
		top := highs[len(highs)-1]
		if len(x) > 1 {
			ADCQ(U8(0), top)
		}
		return append(t, top)
	}
	if len(x) == 1 {
		lo, hi := product(x[0])
		t = append(t, hi)
		add(t, lo)
		return t
	}
	top := GP64()
	XORQ(top, top) // also clears CF and OF
	// Low halves are added on the carry chain of OF, high halves on that of CF.
	if len(t) == len(x) {
		t = append(t, top)
	}
	for i := slices.IndexFunc(x, func(x Op) bool { return x != U64(0) }); i < len(x); i++ {
		var lo, hi Op = k.zero, k.zero
		if x[i] != U64(0) {
			lo, hi = product(x[i])
		}
		ADOXQ(lo, t[i])
		ADCXQ(hi, t[i+1])
	}
	ADOXQ(k.zero, t[len(x)])
	return t
}

// spill stores t in the product, from limb i on.
func (k kernel) spill(i int, t ...Register) {
	for j, r := range t {
		if k.Fold != 0 {
			k.product[i+j] = r
		} else {
			MOVQ(r, k.product[i+j])
		}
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
	k := f.newKernel("mulADX", "z, x, y "+f.limbsType())
	x := pointer("x")
	// With room in p and in the registers, each row is reduced at once.
	interleaved := k.Roomy() && k.N <= 6
	var t []Register
	for i := range k.N {
		Commentf("Add x y[%d].", i)
		Load(Param("y"), RDX)
		MOVQ(limb(Mem{Base: RDX}, i), RDX)
		if t = k.row(t, k.operands(x, 0)); interleaved {
			t = k.cancel(t)
		} else {
			k.spill(i, t[0])
			t = t[1:]
		}
	}
	if interleaved {
		k.finish(t, nil)
		return
	}
	k.spill(k.N, t...)
	var low []Register
	for i := range k.N {
		low = append(low, k.fetch(i))
	}
	k.finish(k.reduce(low))
}

// fetch returns limb i of the product in a register.
func (k kernel) fetch(i int) Register {
	if r, ok := k.product[i].(Register); ok {
		return r
	}
	return load(k.product[i])
}

func (f *field) square() {
	k := f.newKernel("squareADX", "z, x "+f.limbsType())
	k.finish(k.reduce(k.squareOf(pointer("x"))))
}

// squares writes a loop that squares count elements in turn, n times over.
func (f *field) squares() {
	k := f.newKernel("squaresADX", fmt.Sprintf("x *[2][%d]uint64, n, count int", f.N))
	rounds, left := AllocLocal(8), AllocLocal(8)
	MOVQ(Load(Param("n"), GP64()), rounds)
	Label("round")
	SUBQ(U8(1), rounds)
	JLT(LabelRef("done"))
	MOVQ(Load(Param("count"), GP64()), left)
	x := pointer("x")
	Label("element")
	t, carry := k.reduce(k.squareOf(x))
	if carry != nil {
		k.foldCarry(t, carry)
	}
	for i, r := range t {
		MOVQ(r, limb(x, i))
	}
	ADDQ(U8(8*k.N), x.Base)
	SUBQ(U8(1), left)
	JGT(LabelRef("element"))
	JMP(LabelRef("round"))
	Label("done")
	RET()
}

// squareOf forms the square of the number at x, and returns its low half.
func (k kernel) squareOf(x Mem) (low []Register) {
	var t []Register
	for i := range k.N - 1 {
		Commentf("Add x[%d] x[%d:].", i, i+1)
		MOVQ(limb(x, i), RDX)
		t = k.row(t, k.operands(x, i+1))
		k.spill(2*i+1, t[:2]...)
		t = t[2:]
	}

	Comment("Double on the chain of CF, and add each x[i]² on that of OF.")
	clearFlags := GP64()
	XORQ(clearFlags, clearFlags)
	for i := range k.N {
		halves := []Register{GP64(), GP64()}
		MOVQ(limb(x, i), RDX)
		MULXQ(RDX, halves[0], halves[1])
		for j, half := range halves {
			at := 2*i + j
			r := half
			switch at { // the first and the last limb have no cross term
			case 0:
			case 2*k.N - 1:
				ADCXQ(k.zero, r)
				ADOXQ(k.zero, r)
			default:
				r = k.fetch(at)
				ADCXQ(r, r)
				ADOXQ(half, r)
			}
			if at < k.N {
				low = append(low, r)
			} else {
				k.spill(at, r)
			}
		}
	}
	return low
}

func constants(limbs []uint64) (x []Op) {
	for _, limb := range limbs {
		x = append(x, U64(limb))
	}
	return x
}
