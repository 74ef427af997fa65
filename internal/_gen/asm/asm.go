// Package asm is what the generators of amd64 assembly share, on top of avo.
package asm

import (
	"fmt"
	"strings"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/pass"
	"github.com/mmcloughlin/avo/printer"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/output"
)

// A File collects functions. Its instructions take virtual registers, to which avo
// assigns real ones.
type File struct {
	*build.Context
	labels    int
	constants map[uint64]operand.Mem
}

// NewFile returns an empty File, which the tag purego leaves out of a build.
func NewFile() *File {
	f := &File{Context: build.NewContext(), constants: map[uint64]operand.Mem{}}
	f.ConstraintExpr("!purego")
	return f
}

// Write writes f, under a name that starts at the root of the main module.
func (f *File) Write(name string) {
	file, err := f.Result()
	output.Check(err)
	output.Check(pass.Compile.Execute(file))
	text, err := printer.NewGoAsm(printer.Config{}).Print(file)
	output.Check(err)
	_, body, _ := strings.Cut(string(text), "\n\n") // all but avo's own header
	output.Text(name, body)
}

// Begin starts a function whose parameters are one word each, and returns them.
func (f *File) Begin(name string, params ...string) (words []operand.Mem) {
	for i, param := range params {
		words = append(words, operand.NewParamAddr(param, 8*i))
	}
	f.Function(name)
	f.SignatureExpr("func(" + strings.Join(params, " uintptr, ") + " uintptr)")
	return words
}

// Current returns the function that is being written.
func (f *File) Current() *ir.Function {
	file, err := f.Result()
	output.Check(err)
	functions := file.Functions()
	return functions[len(functions)-1]
}

// Move sets to, a register or memory, to x. It leaves the flags alone.
func (f *File) Move(x, to operand.Op) {
	c, isConstant := x.(operand.U64)
	if r, isRegister := to.(reg.GP); isConstant && isRegister && c < 1<<31 {
		f.MOVL(operand.U32(c), r.As32()) // half as long
	} else if isConstant && int64(c) == int64(int32(c)) {
		f.MOVQ(operand.I32(c), to)
	} else {
		f.MOVQ(x, to)
	}
}

// Copy returns a new register with the value of x.
func (f *File) Copy(x operand.Op) reg.GPVirtual {
	r := f.GP64()
	f.Move(x, r)
	return r
}

// Zero returns a new vector register of zeros.
func (f *File) Zero() operand.Op {
	// Spelled out, or avo would take r for an input too.
	r := f.ZMM()
	f.Instruction(&ir.Instruction{Opcode: "VPXORQ", Operands: []operand.Op{r, r, r}, Outputs: []operand.Op{r}})
	return r
}

// Pointee returns the memory that a parameter points to.
func (f *File) Pointee(param operand.Mem) operand.Mem { return operand.Mem{Base: f.Copy(param)} }

// Constant returns a read-only word with the value c.
func (f *File) Constant(c uint64) operand.Mem {
	if _, ok := f.constants[c]; !ok {
		f.constants[c] = f.StaticGlobal(fmt.Sprintf("word%x", c))
		f.DataAttributes(attr.RODATA | attr.NOPTR)
		f.AppendDatum(operand.U64(c))
	}
	return f.constants[c]
}

// Loop starts a loop that runs as often as the public count says, and counts it down.
// It returns the function that ends the loop.
func (f *File) Loop(count operand.Op) (end func()) {
	f.labels++
	again, done := fmt.Sprint("again", f.labels), fmt.Sprint("done", f.labels)
	f.CMPQ(count, operand.I8(0))
	f.JEQ(operand.LabelRef(done))
	f.Label(again)
	return func() {
		f.DECQ(count)
		f.JNE(operand.LabelRef(again))
		f.Label(done)
	}
}
