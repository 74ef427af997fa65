package ifma

// This file squares repeatedly modulo 2^127 - 1. Not counting zeroing and moves, a step has 26
// instructions, where Montgomery's method has 28. Since 2^127 is 1, what a product has above that bit
// wraps around to the bottom, and to multiply by a power of 2 is to rotate.

import (
	"math/big"

	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/_gen/arith"
)

// digits is an element z0 + 2^43 z1 + 2^86 z2, with no Montgomery factor, in registers.
// The digits are nominally 43, 43 and 41 bits wide, but each may have up to digitLimit bits.
type digits [Limbs]operand.Op

const (
	digitBits    = 43
	topDigitBits = 127 - 2*digitBits
	digitLimit   = 47

	// rotation is 29: the Montgomery factor 2^156 of a lane is 2^29 modulo 2^127 - 1.
	rotation = Limbs*LimbBits - 127
)

func isMersenne(p *big.Int) bool { return p.Cmp(arith.Ones(127)) == 0 }

// shifted returns x << n, in a new register.
func (m *machine) shifted(x operand.Op, n int) operand.Op {
	r := m.ZMM()
	if n == 1 {
		m.VPADDQ(x, x, r) // more ports add than shift
	} else {
		m.VPSLLQ(operand.U8(n), x, r)
	}
	return r
}

// lowBits returns the low n bits of x, in a new register.
func (m *machine) lowBits(x operand.Op, n int) operand.Op {
	r := m.ZMM()
	m.VPANDQ_BCST(m.Constant(1<<n-1), x, r)
	return r
}

// addAbove adds the bits of x from n to 51 to sum, and returns sum. As a multiplication,
// that is one instruction and not two.
func (m *machine) addAbove(sum, x operand.Op, n int) operand.Op {
	m.VPMADD52HUQ_BCST(m.Constant(1<<(LimbBits-n)), x, sum)
	return sum
}

// toDigits divides a masked x, in registers, by the Montgomery factor, which is to rotate it right
// by 29 bits. So the digits start at its bits 29, 72 and 115, and the last goes on from bit 0.
func (m *machine) toDigits(x vector) (z digits) {
	arith.RequireAtMost(x.max, arith.Ones(128)) // so z2 is below 2^41 + 2^13
	for i := range 2 {
		start := rotation + i*digitBits - i*LimbBits
		z[i] = m.lowBits(m.funnel(x.limbs[i], start, x.limbs[i+1], LimbBits-start), digitBits)
	}
	z[2] = m.shifted(m.lowBits(x.limbs[0], rotation), topDigitBits-rotation)
	m.addAbove(z[2], x.limbs[2], rotation+2*digitBits-2*LimbBits)
	return z
}

// fromDigits rotates back, and returns a carried vector.
func (m *machine) fromDigits(z digits) vector {
	const fits = topDigitBits - rotation // the bits of z2 that stay below 2^127
	t := columns{m.addAbove(m.Zero(), z[2], fits), nil, m.shifted(m.lowBits(z[2], fits), 127-fits-2*LimbBits)}
	for i := range 2 {
		m.addRow(t[i:], z[i:i+1], m.word(1<<(rotation+i*digitBits-i*LimbBits)), arith.Power2(2*LimbBits))
	}
	// The low bits of z2 give less than 2^127, z1 gives less than 2^119, and the rest less still.
	limit := arith.Add(arith.Power2(127), arith.Power2(rotation+digitBits+digitLimit+1))
	arith.RequireAtMost(limit, m.MaxInput)
	return m.carried(t, limit)
}

// squareDigits squares z in its registers. It first carries z2 into z0, z0 into z1 and z1 into z2.
// That leaves digits x0 and x1 below 2^43, and x2 below 2^41 + 2^5. Their square has the columns
//
//	x0² + 8 x1 x2,   2 x0 x1 + 4 x2²,   2 x0 x2 + x1².
//
// IFMA cuts a product at bit 52. So the columns are computed times 2^9, 2^9 and 2^11, which cuts
// each where its digit ends. The lower part is shifted back, and the upper goes to the next digit,
// which after the last is the first.
//
// No product exceeds 2^97, so a new digit is two upper parts of at most 2^45 and two lower
// parts below 2^43. That is within digitLimit.
func (m *machine) squareDigits(z digits) {
	const spare, topSpare = LimbBits - digitBits, LimbBits - topDigitBits
	m.addAbove(z[0], z[2], topDigitBits)
	m.addAbove(z[1], z[0], digitBits)
	x2 := m.addAbove(m.lowBits(z[2], topDigitBits), z[1], digitBits)

	// These are 2^9 x0 and 2^9 x1 to IFMA, which ignores the bits that were just carried.
	y0, y1 := m.shifted(z[0], spare), m.shifted(z[1], spare)
	x0 := m.lowBits(z[0], digitBits)
	x0Times2, x1Times4, x2Times8 := m.shifted(x0, 1), m.addAbove(m.Zero(), y1, spare-2), m.shifted(x2, 3)
	products := [Limbs][2][2]operand.Op{
		{{x0, y0}, {x2Times8, y1}},
		{{x0Times2, y1}, {x2Times8, m.shifted(x2, spare-1)}},
		{{x2Times8, y0}, {x1Times4, y1}},
	}

	for i, scale := range []int{spare, spare, topSpare} {
		lower := m.Zero()
		for _, factors := range products[i] {
			m.VPMADD52LUQ(factors[0], factors[1], lower)
		}
		m.VPSRLQ(operand.U8(scale), lower, z[i])
	}
	for i, column := range products {
		for _, factors := range column {
			m.VPMADD52HUQ(factors[0], factors[1], z[(i+1)%Limbs])
		}
	}
}

// squaresByDigits squares each of powers n times, in its registers. They must be masked.
func (m *machine) squaresByDigits(powers *[vectors]vector, n operand.Op) {
	// A plain product skips the conversions too.
	const skip = "product"
	m.TESTQ(n, n)
	m.JEQ(operand.LabelRef(skip))
	var z [vectors]digits
	for i, x := range powers {
		z[i] = m.toDigits(x)
	}
	end := m.Loop(n)
	inPairs(m.File, func(i int) { m.squareDigits(z[i]) })
	end()
	for i, x := range powers {
		m.store(x, m.fromDigits(z[i]))
	}
	m.Label(skip)
}
