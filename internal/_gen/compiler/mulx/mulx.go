// Package mulx spells the instructions of package words for amd64 processors with
// BMI2, whose MULX takes one factor from RDX and leaves the flags alone.
package mulx

import (
	"slices"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/asm"
	"example.com/hash2jac/internal/_gen/compiler/words"
)

// Suffix ends the name of each function that Emit writes.
const Suffix = "MULX"

// keptPointers is how many parameters stay in registers. A sum of products needs all
// the others.
const keptPointers = 2

type emitter struct {
	*asm.File
	params    []operand.Mem
	registers map[int]operand.Op
	pointers  []pointer // the one last used comes last
	endLoop   func()
}

// A pointer is a parameter in a register.
type pointer struct {
	param int
	to    operand.Mem
}

// Emit adds r to f.
func Emit(f *asm.File, r words.Routine) {
	e := emitter{File: f, params: f.Begin(r.Name+Suffix, r.Params...), registers: map[int]operand.Op{}}
	f.AllocLocal(8 * r.Temporaries)
	for _, in := range r.Code {
		e.instruction(in)
	}
	f.RET()
}

func (e *emitter) operand(w words.Word) operand.Op {
	switch w.Kind {
	case words.Register:
		if e.registers[w.N] == nil {
			e.registers[w.N] = e.GP64()
		}
		return e.registers[w.N]
	case words.Multiplier:
		return reg.RDX
	case words.Immediate:
		return operand.U64(w.Value)
	case words.Temporary:
		return operand.NewStackAddr(8 * w.N)
	case words.Argument:
		return e.pointee(w.Param).Offset(8 * w.N)
	}
	return nil
}

// pointee returns the memory that a parameter points to, and loads the parameter
// unless it was used a short while ago.
func (e *emitter) pointee(param int) operand.Mem {
	p := pointer{param: param}
	if i := slices.IndexFunc(e.pointers, func(p pointer) bool { return p.param == param }); i >= 0 {
		p = e.pointers[i]
		e.pointers = slices.Delete(e.pointers, i, i+1)
	} else {
		p.to = e.Pointee(e.params[param])
	}
	e.pointers = append(e.pointers[max(0, len(e.pointers)+1-keptPointers):], p)
	return p.to
}

// source returns x in a form that an instruction takes. A wide constant comes from memory, since
// the units that load are idle more often than those that compute.
func (e *emitter) source(x operand.Op) operand.Op {
	c, isConstant := x.(operand.U64)
	switch {
	case !isConstant:
		return x
	case int64(c) == int64(int8(c)):
		return operand.I8(c)
	case int64(c) == int64(int32(c)):
		return operand.I32(c)
	}
	return e.Constant(uint64(c))
}

func (e *emitter) instruction(in words.Instruction) {
	to, from := e.operand(in.To), e.operand(in.From)
	switch in.Op {
	case words.Move:
		if wide := e.source(from); operand.IsMem(wide) {
			from = wide
		}
		e.Move(from, to)
	case words.MulWide:
		e.MULXQ(from, to, e.operand(in.High))
	case words.MulLow:
		e.IMUL3Q(operand.U32(in.Factor), from, to)
	case words.TakeTopBit:
		e.BTRQ(operand.U8(63), to)
	case words.TestZero:
		e.CMPQ(from, operand.I8(1)) // only 0 is below 1
	case words.Negate:
		e.NEGQ(to)
	case words.Repeat:
		e.pointers, e.endLoop = nil, e.Loop(e.params[in.From.Param])
	case words.End:
		e.pointers = nil
		e.endLoop()
	default:
		map[words.Op]func(from, to operand.Op){
			words.Add: e.ADDQ, words.AddCarry: e.ADCQ, words.Sub: e.SUBQ, words.SubBorrow: e.SBBQ,
			words.MoveIfCarry: e.CMOVQCS, words.MoveUnlessCarry: e.CMOVQCC,
			words.And: e.ANDQ, words.Or: e.ORQ, words.Xor: e.XORQ,
		}[in.Op](e.source(from), to)
	}
}
