// Package ifma is the back end for AVX-512 IFMA, which multiplies eight pairs of
// 52-bit integers at once. Package lanes in the main module describes the
// representation.
//
// The only branches are loops over public counts, and every address is an argument or
// the frame plus a public offset. A secret mask only ever chooses between registers.
package ifma

import (
	"log"
	"math/big"
	"math/bits"
	"slices"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/asm"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

const (
	// LimbBits is the length of a limb.
	LimbBits = 52
	// Limbs is the number of limbs in an element.
	Limbs = 3
	// Suffix ends the name of each function that this package writes.
	Suffix = "IFMA"

	vectors    = 4 // in a lanes.Element
	vectorSize = 64 * Limbs
)

// Format returns the way in which a lane holds an element modulo p. With 29 bits to
// spare, hardly anything is reduced but by the Montgomery steps of a product.
func Format(p *big.Int) bounds.Format {
	if p.BitLen() != 127 || arith.Limb(p, 0, LimbBits) != 1<<LimbBits-1 {
		log.Panicf("the prime %#x does not have 127 bits, or is not -1 modulo 2^52", p)
	}
	largest := arith.Sub(arith.Scale(2, p), arith.Int(1))
	return bounds.Format{
		P: p, RBits: LimbBits * Limbs, Signed: true, Time: time,
		Capacity: arith.Ones(144), MaxInput: largest, MaxOutput: largest,
	}
}

// time counts two vector instructions a cycle.
func time(v *bounds.Value) (issue, ready int) {
	switch n := len(v.Products); {
	case n > 0:
		return 11 + 8*n + 2*len(v.Terms), 60 + 20*n
	case v.Op == trace.Sum:
		return 3 + 2*len(v.Terms), 20
	}
	return 2, 14
}

// A vector is eight integers, each at most max, with a register or a place in memory
// for each limb. The limbs come in three states:
//
//	loose    signed, and of any size: what sums leave
//	carried  the low 52 bits of each are right, and the top limb is exact
//	masked   carried, with no stray bits above
//
// IFMA ignores the top 12 bits of its factors, so those need only be carried.
type vector struct {
	limbs []operand.Op
	max   *big.Int
	// broadcast says that each limb is one word in memory, the same for all lanes.
	broadcast bool
}

// vectorAt returns the vector that starts at m.
func vectorAt(m operand.Mem, limit *big.Int) vector {
	return vector{limbs: []operand.Op{m, m.Offset(64), m.Offset(128)}, max: limit}
}

// wordsAt returns the vector with the three words at m in every lane.
func wordsAt(m operand.Mem, limit *big.Int) vector {
	return vector{[]operand.Op{m, m.Offset(8), m.Offset(16)}, limit, true}
}

// A machine emits vector arithmetic modulo p into one function.
type machine struct {
	*asm.File
	bounds.Format
	// Registers for the whole function: 2^52 - 1, and the limbs of p + 1, nil if 0.
	limbMask operand.Op
	pPlus1   [Limbs]operand.Op
}

func newMachine(f *asm.File, p *big.Int) *machine {
	m := &machine{File: f, Format: Format(p)}
	m.limbMask = m.word(1<<LimbBits - 1)
	for i := range m.pPlus1 {
		if limb := arith.Limb(arith.Add(p, arith.Int(1)), i, LimbBits); limb != 0 {
			m.pPlus1[i] = m.word(limb)
		}
	}
	return m
}

// word returns a new register with c in each lane.
func (m *machine) word(c uint64) operand.Op {
	if c == 0 {
		return m.Zero()
	}
	r := m.ZMM()
	m.VPBROADCASTQ(m.Constant(c), r)
	return r
}

func (m *machine) constant(c *big.Int) vector {
	x := vector{max: c, broadcast: true}
	for i := range Limbs {
		x.limbs = append(x.limbs, m.Constant(arith.Limb(c, i, LimbBits)))
	}
	return x
}

// limb returns limb i of x in a register: its own, or else a new one.
func (m *machine) limb(x vector, i int) operand.Op {
	if operand.IsRegister(x.limbs[i]) {
		return x.limbs[i]
	}
	return m.copyOf(x, i)
}

// copyOf returns limb i of x in a new register.
func (m *machine) copyOf(x vector, i int) operand.Op {
	r := m.ZMM()
	if x.broadcast {
		m.VPBROADCASTQ(x.limbs[i], r)
	} else {
		m.VMOVDQU64(x.limbs[i], r)
	}
	return r
}

// load returns x in registers.
func (m *machine) load(x vector) vector {
	return vector{limbs: []operand.Op{m.limb(x, 0), m.limb(x, 1), m.limb(x, 2)}, max: x.max}
}

// clone returns x in new registers, which the caller may overwrite.
func (m *machine) clone(x vector) vector {
	return vector{limbs: []operand.Op{m.copyOf(x, 0), m.copyOf(x, 1), m.copyOf(x, 2)}, max: x.max}
}

func (m *machine) store(to, x vector) {
	for i := range Limbs {
		m.VMOVDQU64(x.limbs[i], to.limbs[i])
	}
}

// columns is an integer with loose limbs in registers. A nil limb is 0.
type columns []operand.Op

func (m *machine) column(t columns, i int) operand.Op {
	if t[i] == nil {
		t[i] = m.word(0)
	}
	return t[i]
}

// addRow adds x y to t, for one limb y and limbs x of which any may be nil. top bounds
// the product with the last of x, whose upper half is left out if it is 0.
func (m *machine) addRow(t columns, x []operand.Op, y operand.Op, top *big.Int) {
	// All lower halves come first, so that neighbours do not wait for each other.
	for i := range x {
		if x[i] != nil {
			m.VPMADD52LUQ(x[i], y, m.column(t, i))
		}
	}
	for i := range x {
		if x[i] != nil && (i < len(x)-1 || top.BitLen() > LimbBits) {
			m.VPMADD52HUQ(x[i], y, m.column(t, i+1))
		}
	}
}

// limbMax returns the bound on limb i of a carried x.
func (x vector) limbMax(i int) *big.Int {
	if i < Limbs-1 {
		return arith.Ones(LimbBits)
	}
	top := arith.Shr(x.max, i*LimbBits)
	arith.RequireAtMost(top, arith.Ones(LimbBits-1)) // with room for addSquare's doubling
	return top
}

// addProduct adds x y to six columns, for carried x and y.
func (m *machine) addProduct(t columns, x, y vector) {
	x = m.load(x)
	for j := range Limbs {
		m.addRow(t[j:], x.limbs, m.limb(y, j), arith.Mul(x.limbMax(2), y.limbMax(j)))
	}
}

// addSquare adds x² to six columns, for a carried x:
//
//	x0 (x0, x1, 2 x2) + 2^52 x1 (x0, x1, 2 x2) + 2^208 x2².
//
// The top limb has room to be doubled. The others do not, so x0 x1 is taken twice.
func (m *machine) addSquare(t columns, x vector) {
	x = m.load(x)
	top, twice := x.limbMax(2), m.ZMM()
	m.VPADDQ(x.limbs[2], x.limbs[2], twice)
	for j := range 2 {
		m.addRow(t[j:], []operand.Op{x.limbs[0], x.limbs[1], twice}, x.limbs[j], arith.Shl(top, LimbBits+1))
	}
	m.addRow(t[4:], x.limbs[2:], x.limbs[2], arith.Mul(top, top))
}

// byShift reports whether addMultiple takes the factor k by shifting each limb.
func byShift(k int) bool { return slices.Contains([]int{1, 2, 4, 8, 16}, arith.Abs(k)) }

// addMultiple adds k x to three columns, for an x that is masked, or loose if k goes byShift.
func (m *machine) addMultiple(t columns, k int, x vector) {
	size := arith.Abs(k)
	switch {
	case !byShift(k):
		// IFMA splits each product into limbs, so no factor is too large for it.
		arith.RequireAtMost(arith.Scale(size, x.limbMax(2)), arith.Ones(LimbBits))
		part := t
		if k < 0 {
			part = make(columns, Limbs)
		}
		m.addRow(part, m.load(x).limbs, m.word(uint64(size)), arith.Int(0))
		if k < 0 {
			m.addMultiple(t, -1, vector{limbs: part})
		}
		return
	case size > 1:
		x = m.clone(x)
		for _, limb := range x.limbs {
			m.VPSLLQ(operand.U8(bits.TrailingZeros(uint(size))), limb, limb)
		}
	}
	for i := range Limbs {
		limb := x.limbs[i]
		if x.broadcast {
			limb = m.limb(x, i)
		}
		switch {
		case k < 0:
			m.VPSUBQ(limb, m.column(t, i), t[i])
		case t[i] != nil:
			m.VPADDQ(limb, t[i], t[i])
		case x.broadcast:
			t[i] = limb
		default:
			t[i] = m.copyOf(x, i)
		}
	}
}

// carry adds the signed excess of t[0] to t[1], and leaves t[0] as it is.
func (m *machine) carry(t columns) {
	excess := m.ZMM()
	m.VPSRAQ(operand.U8(LimbBits), t[0], excess)
	m.VPADDQ(excess, m.column(t, 1), t[1])
}

// carried returns three columns as a vector. Their sum must be from 0 to limit.
func (m *machine) carried(t columns, limit *big.Int) vector {
	m.carry(t)
	m.carry(t[1:])
	return vector{limbs: t, max: limit}
}

// masked clears the stray bits of a carried x, in its registers.
func (m *machine) masked(x vector) vector {
	for _, limb := range x.limbs[:2] {
		m.VPANDQ(m.limbMask, limb, limb)
	}
	return x
}

// reduce returns the three loose limbs of t/R, for six columns. single says that t is
// one product, whose first column then has nothing to carry.
//
// Since p = -1 modulo 2^52, a Montgomery step takes the low 52 bits n of t, drops
// them, and adds n (p + 1), whose low limb is 0.
func (m *machine) reduce(t columns, single bool) columns {
	for i := range Limbs {
		if i > 0 || !single {
			m.carry(t[i:])
		}
		m.addRow(t[i:], m.pPlus1[:], t[i], arith.Power2(LimbBits))
	}
	return slices.Clone(t[Limbs:])
}

// fold returns low + e high, carried, for a masked x = low + 2^127 high in registers
// and e = 2^127 - p.
func (m *machine) fold(x vector) vector {
	const topBits = 127 - 2*LimbBits
	t, high := columns(x.limbs), m.ZMM()
	m.VPSRLQ(operand.U8(topBits), t[2], high)
	m.VPANDQ(m.word(1<<topBits-1), t[2], t[2])
	for i := range Limbs {
		if limb := arith.Limb(m.Excess(), i, LimbBits); limb != 0 {
			arith.RequireAtMost(arith.Scale(int(limb), arith.Shr(x.max, 127)), arith.Ones(LimbBits))
			m.VPMADD52LUQ(m.word(limb), high, t[i])
		}
	}
	return m.carried(t, m.Folded(x.max))
}

// canonical returns x below p, carried, for a masked x below 2p in registers.
func (m *machine) canonical(x vector) vector {
	arith.RequireAtMost(x.max, m.MaxOutput)
	less := m.load(m.constant(m.P)).limbs
	for i := range less {
		m.VPSUBQ(less[i], x.limbs[i], less[i])
	}
	m.carried(less, nil)
	negative := m.K()
	m.VPMOVQ2M(less[2], negative)
	t := m.choose(negative, x, vector{limbs: less, max: x.max})
	t.max = arith.Sub(m.P, arith.Int(1))
	return t
}

// choose returns x in the lanes of the mask, and y in the others. It loads both whole.
func (m *machine) choose(mask reg.Register, x, y vector) vector {
	x = m.clone(x)
	for i, limb := range x.limbs {
		m.VPBLENDMQ(limb, m.limb(y, i), mask, limb)
	}
	return vector{limbs: x.limbs, max: arith.Max(x.max, y.max)}
}

// isZero returns the lanes in which a masked x in registers, below 2p, is 0 or p.
func (m *machine) isZero(x vector) reg.Register {
	// Truth tables for VPTERNLOGQ, whose last operand is a and whose first is c.
	const anyOf, orDifference = operand.U8(0xfe), operand.U8(0xf6) // a|b|c and a|(b^c)
	arith.RequireAtMost(x.max, m.MaxOutput)
	p := m.constant(m.P)
	fromP := m.limb(p, 0)
	m.VPXORQ(x.limbs[0], fromP, fromP)
	for i := 1; i < Limbs; i++ {
		m.VPTERNLOGQ(orDifference, x.limbs[i], m.limb(p, i), fromP)
	}
	m.VPTERNLOGQ(anyOf, x.limbs[2], x.limbs[1], x.limbs[0])
	m.VPMINUQ(x.limbs[0], fromP, fromP)
	zero := m.K()
	m.VPTESTNMQ(fromP, fromP, zero)
	return zero
}
