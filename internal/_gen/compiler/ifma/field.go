package ifma

// This file has the kernels that a field needs beside its compiled formulas: the way
// into lanes and out of them, and a step of an addition chain.

import (
	"math/big"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/asm"
)

// EmitField adds the kernels of the field of p to f. The file lanes.go.tmpl declares
// and describes them.
func EmitField(f *asm.File, p *big.Int) {
	for _, k := range []struct {
		name   string
		params []string
		body   func(m *machine, pointees []operand.Mem)
	}{
		{"squareMul", []string{"z", "x", "y", "n"}, (*machine).squareMul},
		{"pack", []string{"z", "x", "factor"}, (*machine).pack},
		{"packTwo", []string{"z", "x", "factor", "y", "yFactor"}, (*machine).pack},
		{"unpack", []string{"z", "x", "factor"}, (*machine).unpack},
	} {
		pointees := f.Begin(k.name+Suffix, k.params...)
		f.Attributes(attr.NOSPLIT)
		for i := range pointees {
			pointees[i] = f.Pointee(pointees[i])
		}
		k.body(newMachine(f, p), pointees)
		f.VZEROUPPER()
		f.RET()
	}
}

// multiply returns x y/R, carried, which is below 2p.
func (m *machine) multiply(x, y vector) vector {
	t := make(columns, 2*Limbs)
	m.addProduct(t, x, y)
	return m.finish(m.reduce(t, true), arith.Mul(x.max, y.max))
}

// finish carries the reduction of a sum of products that was at most limit.
func (m *machine) finish(t columns, limit *big.Int) vector {
	arith.RequireAtMost(m.AfterReduction(limit), m.MaxOutput)
	return m.carried(t, m.MaxOutput)
}

// squareMul keeps all four vectors in registers while it squares them.
func (m *machine) squareMul(a []operand.Mem) {
	z, x, y, n := a[0], a[1], a[2], a[3].Base
	var powers [vectors]vector
	for i := range powers {
		powers[i] = m.load(vectorAt(x.Offset(i*vectorSize), m.MaxInput))
	}
	if isMersenne(m.P) {
		m.squaresByDigits(&powers, n)
	} else {
		end := m.Loop(n)
		inPairs(m.File, func(i int) {
			t := make(columns, 2*Limbs)
			m.addSquare(t, powers[i])
			m.store(powers[i], m.finish(m.reduce(t, true), arith.Mul(m.MaxInput, m.MaxInput)))
		})
		end()
	}
	inPairs(m.File, func(i int) {
		product := m.multiply(powers[i], vectorAt(y.Offset(i*vectorSize), m.MaxInput))
		m.store(vectorAt(z.Offset(i*vectorSize), nil), m.masked(product))
	})
}

// permutation returns a register of indices for VPERMT2Q, in which 0 to 7 stand for the
// words of one operand and 8 to 15 for those of the other.
func (m *machine) permutation(indices ...byte) operand.Op {
	var packed uint64
	for i, index := range indices {
		packed |= uint64(index) << (8 * i)
	}
	r := m.ZMM()
	m.VPMOVZXBQ(m.Constant(packed), r)
	return r
}

// merge returns the words of x and y that the permutation names, in a new register.
func (m *machine) merge(permutation, x, y operand.Op) operand.Op {
	r := m.ZMM()
	m.VMOVDQU64(x, r)
	m.VPERMT2Q(y, permutation, r)
	return r
}

// funnel returns x >> right | y << left, in a new register.
func (m *machine) funnel(x operand.Op, right int, y operand.Op, left int) operand.Op {
	low, high := m.ZMM(), m.ZMM()
	m.VPSRLQ(operand.U8(right), x, low)
	m.VPSLLQ(operand.U8(left), y, high)
	m.VPORQ(low, high, high)
	return high
}

// pack multiplies arrays of two-word integers by a factor each, and adds them up.
func (m *machine) pack(a []operand.Mem) {
	even, odd := m.permutation(0, 2, 4, 6, 8, 10, 12, 14), m.permutation(1, 3, 5, 7, 9, 11, 13, 15)
	inPairs(m.File, func(i int) {
		t, limit := make(columns, 2*Limbs), arith.Int(0)
		for term := a[1:]; len(term) > 0; term = term[2:] {
			first, second := term[0].Offset(128*i), term[0].Offset(128*i+64)
			lo, hi, top := m.merge(even, first, second), m.merge(odd, first, second), m.ZMM()
			m.VPSRLQ(operand.U8(2*LimbBits-64), hi, top)
			x := vector{limbs: []operand.Op{lo, m.funnel(lo, LimbBits, hi, 64-LimbBits), top}, max: arith.Ones(128)}
			m.addProduct(t, x, wordsAt(term[1], m.P))
			limit = arith.Add(limit, arith.Mul(x.max, m.P))
		}
		m.store(vectorAt(a[0].Offset(i*vectorSize), nil), m.masked(m.finish(m.reduce(t, len(a) == 3), limit)))
	})
}

// unpack multiplies by a factor, and stores two-word integers below p.
func (m *machine) unpack(a []operand.Mem) {
	halves := []operand.Op{m.permutation(0, 8, 1, 9, 2, 10, 3, 11), m.permutation(4, 12, 5, 13, 6, 14, 7, 15)}
	inPairs(m.File, func(i int) {
		product := m.multiply(vectorAt(a[1].Offset(i*vectorSize), m.MaxInput), wordsAt(a[2], m.P))
		x := m.masked(m.canonical(m.masked(product))).limbs
		lo, hi := m.funnel(x[0], 0, x[1], LimbBits), m.funnel(x[1], 64-LimbBits, x[2], 2*LimbBits-64)
		for j, half := range halves {
			m.VMOVDQU64(m.merge(half, lo, hi), a[0].Offset(128*i+64*j))
		}
	})
}
