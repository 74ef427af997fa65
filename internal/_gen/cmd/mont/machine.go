package main

// This file writes the register machine: its dispatch, and all but its products.

import (
	"fmt"
	"unsafe"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/asm"
)

// The operations, numbered as mont.Op is. That package is not imported, so that the
// generator still builds when what it wrote last does not.
const (
	opEnd = iota
	opMul
	opSquare
	opAdd
	opSub
	opSelect
	opIsZero
	opLowBit
	opMulAdd
	opMulSub
)

// These have the layouts of mont.Step and mont.constants.
var (
	step      struct{ op, z, x, y, u, v uint32 }
	constants struct {
		negInverse uint64
		inverse    [2]uint64
		p          [16]uint64
	}
)

// The widest kernels of each kind, in limbs.
const (
	maxUnspilled = 3 // a whole product stays in registers
	maxFused     = 4 // mont.maxFused
	maxUnrolled  = 6 // a row of a product stays in registers
)

// A number is limbs in registers or in memory, the lowest first.
type number []operand.Op

// A machine is the routine that runs steps on registers of n limbs.
type machine struct {
	*asm.File
	n          int
	file, step operand.Mem
	// The constants are copied to the frame, where they need no register for a base.
	p, inverse       number
	negInverse, zero operand.Op
	scratch          operand.Mem // four times n limbs
}

func writeMachines(name string) {
	f := asm.NewFile()
	for _, n := range machineLimbs {
		m := &machine{File: f, n: n}
		m.enter()
		m.dispatch()
	}
	f.Write(name)
}

// limbs returns the n limbs at an address.
func limbs(at operand.Mem, n int) (x number) {
	for i := range n {
		x = append(x, at.Offset(8*i))
	}
	return x
}

func (m *machine) enter() {
	// The name publicSteps tells package audit that the steps hold no secret.
	args := m.Begin(fmt.Sprint("run", m.n), "file", "publicSteps", "m")
	m.file, m.step = m.Pointee(args[0]), m.Pointee(args[1])
	from := m.Pointee(args[2])
	local := func(offset uintptr, n int) number {
		x := limbs(m.AllocLocal(8*n), n)
		m.store(limbs(from.Offset(int(offset)), n), x)
		return x
	}
	m.p = local(unsafe.Offsetof(constants.p), m.n)
	if m.n == 2 {
		m.inverse = local(unsafe.Offsetof(constants.inverse), 2)
	} else {
		m.negInverse = local(unsafe.Offsetof(constants.negInverse), 1)[0]
	}
	m.zero, m.scratch = m.AllocLocal(8), m.AllocLocal(4*8*m.n)
	m.MOVQ(operand.U32(0), m.zero)
}

// dispatch writes the loop over the steps. Like steps come in runs, so the code of each
// operation first asks whether it is wanted again.
func (m *machine) dispatch() {
	type handler struct {
		label string
		ops   []int
		write func()
	}
	handlers := []handler{{"mul", []int{opMul}, m.mul}, {"add", []int{opAdd}, m.add}, {"sub", []int{opSub}, m.sub}}
	if m.n <= maxUnrolled {
		handlers = append(handlers, handler{"square", []int{opSquare}, m.square})
	} else {
		// The step of a square names its operand twice, so it is a product too.
		handlers[0] = handler{"mul", []int{opMul, opSquare}, m.mulByLoop}
	}
	if m.n <= maxFused {
		handlers = append(handlers, handler{"mulAdd", []int{opMulAdd}, m.mulAdd}, handler{"mulSub", []int{opMulSub}, m.mulSub})
	}
	handlers = append(handlers,
		handler{"select", []int{opSelect}, m.choose}, handler{"isZero", []int{opIsZero}, m.isZero}, handler{"lowBit", []int{opLowBit}, m.lowBit})

	jump := func(op operand.Op, h handler) {
		for _, code := range h.ops {
			m.CMPL(op, operand.U8(code))
			m.JEQ(operand.LabelRef(h.label))
		}
	}
	op := m.GP32()
	m.MOVL(m.step, op)
	m.Label("dispatch")
	for _, h := range handlers {
		jump(op, h)
	}
	m.RET()
	for _, h := range handlers {
		m.Label(h.label)
		h.write()
		m.ADDQ(operand.U8(unsafe.Sizeof(step)), m.step.Base)
		m.MOVL(m.step, op)
		jump(op, h)
		m.JMP(operand.LabelRef("dispatch"))
	}
}

// address returns where the register is that a field of the current step names.
func (m *machine) address(field uintptr) operand.Mem {
	index := m.GP64()
	m.MOVL(m.step.Offset(int(field)), index.As32())
	at := m.file.Idx(index, 8)
	if m.n == 2 {
		return at // too few accesses to pay for an instruction
	}
	m.LEAQ(at, index)
	return operand.Mem{Base: index}
}

func (m *machine) z() number { return limbs(m.address(unsafe.Offsetof(step.z)), m.n) }
func (m *machine) x() number { return limbs(m.address(unsafe.Offsetof(step.x)), m.n) }
func (m *machine) y() number { return limbs(m.address(unsafe.Offsetof(step.y)), m.n) }
func (m *machine) u() number { return limbs(m.address(unsafe.Offsetof(step.u)), m.n) }
func (m *machine) v() number { return limbs(m.address(unsafe.Offsetof(step.v)), m.n) }

// inRegister returns x if it is a register, and else a new one with its value.
func (m *machine) inRegister(x operand.Op) operand.Op {
	if operand.IsRegister(x) {
		return x
	}
	return m.Copy(x)
}

func (m *machine) store(x, to number) {
	for i := range x {
		m.MOVQ(m.inRegister(x[i]), to[i])
	}
}

// hold returns where the register r is kept as limb i of the scratch space, if so many
// limbs are alive that it cannot stay.
func (m *machine) hold(r operand.Op, i int, spill bool) operand.Op {
	if !spill {
		return r
	}
	m.MOVQ(r, m.scratch.Offset(8*i))
	return m.scratch.Offset(8 * i)
}

// An instruction has a source and a destination.
type instruction func(source, destination operand.Op)

// chain returns x + y or x - y, and leaves the carry in its flag. It overwrites the
// registers of x. If spill is set, the result is in the scratch space.
func (m *machine) chain(first, rest instruction, x, y number, spill bool) (z number) {
	for i := range x {
		r := m.inRegister(x[i])
		first(y[i], r)
		z, first = append(z, m.hold(r, i, spill)), rest
	}
	return z
}

// subtractOnce gives to out each limb of t modulo p, for a t below 2p whose top bit is
// in the carry flag.
func (m *machine) subtractOnce(t number, out func(i int, r operand.Op)) {
	top := m.GP64()
	m.Move(operand.U64(0), top)
	m.ADCQ(operand.I8(0), top)
	var d number
	subtract := instruction(m.SUBQ)
	for i := range t {
		r := m.Copy(t[i])
		subtract(m.p[i], r)
		d, subtract = append(d, m.hold(r, 3*m.n+i, m.n > maxFused)), m.SBBQ
	}
	m.SBBQ(operand.I8(0), top)
	for i := range d {
		r := m.inRegister(d[i])
		m.CMOVQCS(t[i], r)
		out(i, r)
	}
}

// addIfBorrowed gives to out each limb of t, plus p if the carry flag is set.
func (m *machine) addIfBorrowed(t number, out func(i int, r operand.Op)) {
	var masked number
	for i := range t {
		r := m.GP64()
		m.Move(operand.U64(0), r)
		m.CMOVQCS(m.p[i], r)
		masked = append(masked, m.hold(r, 3*m.n+i, m.n > maxFused))
	}
	add := instruction(m.ADDQ)
	for i := range t {
		r := m.inRegister(masked[i])
		add(t[i], r)
		out(i, r)
		add = m.ADCQ
	}
}

// toZ returns the function that stores the limbs of the step's result, the lowest first.
func (m *machine) toZ() func(int, operand.Op) {
	var z number
	return func(i int, r operand.Op) {
		if i == 0 {
			z = m.z()
		}
		m.MOVQ(r, z[i])
	}
}

func (m *machine) add() {
	m.subtractOnce(m.chain(m.ADDQ, m.ADCQ, m.x(), m.y(), m.n > maxUnrolled), m.toZ())
}

func (m *machine) sub() {
	m.addIfBorrowed(m.chain(m.SUBQ, m.SBBQ, m.x(), m.y(), m.n > maxUnrolled), m.toZ())
}

func (m *machine) choose() {
	mask := m.Copy(m.u()[0])
	x, y, z := m.x(), m.y(), m.z()
	m.TESTQ(mask, mask)
	for i := range z {
		r := m.Copy(x[i])
		m.CMOVQEQ(y[i], r) // it loads y[i] whatever the flag is
		m.MOVQ(r, z[i])
	}
}

func (m *machine) isZero() {
	x := m.x()
	all := m.Copy(x[0])
	for _, limb := range x[1:] {
		m.ORQ(limb, all)
	}
	m.SUBQ(operand.I8(1), all)
	m.SBBQ(all, all)
	m.MOVQ(all, m.z()[0])
}

func (m *machine) lowBit() {
	r := m.Copy(m.x()[0])
	m.ANDQ(operand.I8(1), r)
	m.NEGQ(r)
	m.MOVQ(r, m.z()[0])
}

// times returns the two halves of DX x.
func (m *machine) times(x operand.Op) (lo, hi reg.GPVirtual) {
	lo, hi = m.GP64(), m.GP64()
	m.MULXQ(x, lo, hi)
	return lo, hi
}
