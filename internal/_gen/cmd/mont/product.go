package main

// This file writes the machine's Montgomery products. R is 2^(64 n).

import (
	"unsafe"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func (m *machine) mul()    { m.reduce(m.product(m.x(), m.y(), 0, m.n > maxUnspilled)) }
func (m *machine) square() { m.reduce(m.squareProduct(m.x())) }

// mulAdd and mulSub combine two products modulo p R, which takes one reduction less.
func (m *machine) mulAdd() { m.twoProducts(m.ADDQ, m.ADCQ, m.subtractOnce) }
func (m *machine) mulSub() { m.twoProducts(m.SUBQ, m.SBBQ, m.addIfBorrowed) }

func (m *machine) twoProducts(first, rest instruction, mend func(number, func(int, operand.Op))) {
	n, spill := m.n, m.n > 2
	b := m.product(m.u(), m.v(), 2*n, spill)
	a := m.product(m.x(), m.y(), 0, m.n > maxUnspilled)
	t := m.chain(first, rest, a[:n], b[:n], spill)
	mend(m.chain(rest, rest, a[n:], b[n:], false), func(i int, r operand.Op) {
		t = append(t, m.hold(r, n+i, spill))
	})
	m.reduce(t)
}

// row returns t + DX x, in one more register than x has limbs. t is empty, or is as many
// registers as x has limbs, which are overwritten.
func (m *machine) row(t, x number) number {
	if len(t) == 0 {
		lo, carry := m.times(x[0])
		t = number{lo}
		add := instruction(m.ADDQ)
		for _, limb := range x[1:] {
			lo, hi := m.times(limb)
			add(carry, lo)
			t, carry, add = append(t, lo), hi, m.ADCQ
		}
		if len(x) > 1 {
			m.ADCQ(operand.I8(0), carry)
		}
		return append(t, carry)
	}
	// Low halves are added on the carry chain of OF, high halves on that of CF.
	zero := m.GP64()
	m.XORL(zero.As32(), zero.As32()) // also clears both flags
	for i, limb := range x {
		lo, hi := m.times(limb)
		m.ADOXQ(lo, t[i])
		if i+1 < len(x) {
			m.ADCXQ(hi, t[i+1])
		} else {
			m.ADCXQ(zero, hi)
			m.ADOXQ(zero, hi)
			t = append(t[:len(x):len(x)], hi)
		}
	}
	return t
}

// product returns the 2n limbs of x y. If spill is set, they are in the scratch space
// from limb at on.
func (m *machine) product(x, y number, at int, spill bool) (z number) {
	var t number
	for i := range y {
		m.MOVQ(y[i], reg.RDX)
		t = m.row(t, x)
		z, t = append(z, m.hold(t[0], at+i, spill)), t[1:]
	}
	for _, r := range t {
		z = append(z, m.hold(r, at+len(z), spill))
	}
	return z
}

// squareProduct returns the 2n limbs of x².
func (m *machine) squareProduct(x number) (z number) {
	// cross is the sum of the x[i] x[j] with i < j. Its first and last limb are 0.
	spill := m.n > maxUnspilled
	var t number
	cross := number{m.zero}
	for i := range m.n - 1 {
		m.MOVQ(x[i], reg.RDX)
		t = m.row(t, x[i+1:])
		cross, t = append(cross, m.hold(t[0], 2*i+1, spill), m.hold(t[1], 2*i+2, spill)), t[2:]
	}

	// Double it on the chain of CF, and add each x[i]² on that of OF.
	last := m.GP64()
	m.XORL(last.As32(), last.As32())
	cross = append(cross, last)
	for i := range x {
		m.MOVQ(x[i], reg.RDX)
		lo, hi := m.times(reg.RDX)
		for _, half := range []operand.Op{lo, hi} {
			if at := len(z); at > 0 {
				r := m.inRegister(cross[at])
				m.ADCXQ(r, r)
				m.ADOXQ(r, half)
			}
			z = append(z, m.hold(half, len(z), spill && len(z) >= m.n))
		}
	}
	return z
}

// reduce stores t/R modulo p as the result of the step, for a t of 2n limbs below p R.
func (m *machine) reduce(t number) {
	if m.n == 2 {
		m.reduceTwoLimbs(t)
		return
	}
	var low number
	for _, limb := range t[:m.n] {
		low = append(low, m.inRegister(limb))
	}
	// Each row adds the multiple of p that clears the lowest limb. What is left of the
	// low half is at most p, and the high half is below p.
	for range m.n {
		m.MOVQ(low[0], reg.RDX)
		m.IMULQ(m.negInverse, reg.RDX)
		low = m.row(low, m.p)[1:]
	}
	m.subtractOnce(m.chain(m.ADDQ, m.ADCQ, low, t[m.n:], false), m.toZ())
}

// reduceTwoLimbs is reduce with half the carries. It finds q = t/p modulo R at once. Then
// q p has the low half of t, so (t - q p)/R is the difference of their high halves.
func (m *machine) reduceTwoLimbs(t number) {
	m.MOVQ(t[0], reg.RDX)
	q0, q1 := m.times(m.inverse[0])
	m.IMULQ(m.inverse[1], t[0])
	m.ADDQ(t[0], q1)
	cross := m.Copy(t[1])
	m.IMULQ(m.inverse[0], cross)
	m.ADDQ(cross, q1)

	m.MOVQ(q0, reg.RDX)
	a1, a2 := m.times(m.p[1])
	m.MOVQ(q1, reg.RDX)
	b1, b2 := m.times(m.p[0])
	c2, c3 := m.times(m.p[1])
	m.ADDQ(b1, a1)
	m.ADCQ(a2, c2)
	m.ADCQ(operand.I8(0), c3)
	// q0 p0 is not needed. Adding its high half to a1 would give t[1], and so would carry
	// exactly if t[1] is below a1.
	m.CMPQ(t[1], a1)
	m.ADCQ(b2, c2)
	m.ADCQ(operand.I8(0), c3)
	m.addIfBorrowed(m.chain(m.SUBQ, m.SBBQ, t[2:], number{c2, c3}, false), m.toZ())
}

// mulByLoop is mul for widths at which a row does not fit in registers. It follows
// mulLoop of package mont, with the running sum in the scratch space.
func (m *machine) mulByLoop() {
	t := limbs(m.scratch, m.n+1)
	zero := m.GP64()
	m.XORL(zero.As32(), zero.As32())
	for _, limb := range t {
		m.MOVQ(zero, limb)
	}
	// addRow adds DX x to the low n limbs of t, and moves them down by drop limbs. It
	// returns the limb that comes out at the top, with one more carry in OF.
	addRow := func(x number, drop int) operand.Op {
		m.XORL(zero.As32(), zero.As32())
		var carry operand.Op
		for i, limb := range x {
			lo, hi := m.times(limb)
			if i > 0 {
				m.ADCXQ(carry, lo)
			}
			m.ADOXQ(t[i], lo)
			if i >= drop {
				m.MOVQ(lo, t[i-drop])
			}
			carry = hi
		}
		m.ADCXQ(zero, carry)
		return carry
	}

	x, y := m.x(), m.address(unsafe.Offsetof(step.y))
	end := m.Loop(m.Copy(operand.U64(m.n)))
	m.MOVQ(y, reg.RDX)
	high, top := addRow(x, 0), m.Copy(zero)
	m.ADOXQ(t[m.n], high)
	m.ADOXQ(zero, top)
	m.MOVQ(t[0], reg.RDX)
	m.IMULQ(m.negInverse, reg.RDX)
	m.ADOXQ(addRow(m.p, 1), high)
	m.ADOXQ(zero, top)
	m.MOVQ(high, t[m.n-1])
	m.MOVQ(top, t[m.n])
	m.ADDQ(operand.I8(8), y.Base)
	end()

	m.NEGQ(m.Copy(t[m.n])) // moves the top bit to the carry flag
	m.subtractOnce(t[:m.n], m.toZ())
}
