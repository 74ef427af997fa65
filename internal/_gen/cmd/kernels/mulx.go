package main

// Arithmetic modulo p = 2^64 q - 1 on 64-bit limbs, with BMI2's MULX. Package
// j127field describes the representation.

import (
	"fmt"
	"log"
	"math/big"
	"slices"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// montgomeryBits is the length of R.
const montgomeryBits = 192

var q = limb(p, 1, 64) + 1

// limbs is an integer in registers, memory or immediates, low limb first.
type limbs []operand.Op

func immediate(x *big.Int, n int) (l limbs) {
	for i := range n {
		l = append(l, operand.U64(limb(x, i, 64)))
	}
	return l
}

func inMemory(m operand.Mem) limbs { return limbs{m, m.Offset(8)} }

// copyOf returns a new register with the value of x.
func copyOf(x operand.Op) operand.Op {
	r := asm.GP64()
	if c, ok := x.(operand.U64); ok && c < 1<<31 {
		asm.MOVL(operand.U32(c), r.As32())
	} else {
		asm.MOVQ(x, r)
	}
	return r
}

// load returns x in n new registers.
func load(x limbs, n int) (t limbs) {
	for i := range n {
		t = append(t, copyOf(x.at(i)))
	}
	return t
}

func store(to, x limbs) {
	for i := range to {
		asm.MOVQ(x[i], to[i])
	}
}

func (x limbs) at(i int) operand.Op {
	if i < len(x) {
		return x[i]
	}
	return operand.U64(0)
}

// accumulate adds x to t, or subtracts it if sign is negative. Bounds rule out
// a carry from the top of t, unless the caller wants it.
func accumulate(t, x limbs, sign int) {
	next, carrying := asm.ADDQ, asm.ADCQ
	if sign < 0 {
		next, carrying = asm.SUBQ, asm.SBBQ
	}
	started := false
	for i := range t {
		source := x.at(i)
		if c, ok := source.(operand.U64); ok {
			switch {
			case c == 0 && !started:
				continue
			case int64(c) == int64(int8(c)):
				source = operand.I8(c)
			default:
				source = copyOf(c) // MOV leaves the flags alone
			}
		}
		next(source, t[i])
		next, started = carrying, true
	}
}

// mulx returns the two limbs of RDX times x.
func mulx(x operand.Op) limbs {
	t := limbs{asm.GP64(), asm.GP64()}
	asm.MULXQ(x, t[0], t[1])
	return t
}

// A factor is an operand that goes into RDX limb by limb, so that doubling or
// negating it on the way takes one instruction a limb. MULX leaves the carry alone.
type factor struct {
	max   *big.Int
	toRDX func(limb int)
}

func plain(x bounded) factor {
	return factor{x.max, func(i int) { asm.MOVQ(x.limbs[i], reg.RDX) }}
}

func doubled(x bounded) factor {
	below(x.max, 127)
	return factor{up(x.max, 1), func(i int) {
		asm.MOVQ(x.limbs[i], reg.RDX)
		[]func(a, b operand.Op){asm.ADDQ, asm.ADCQ}[i](reg.RDX, reg.RDX)
	}}
}

// negated returns p - x or 2p - x.
func negated(x bounded) factor {
	multiple := roundUp(x.max, p)
	below(multiple, 128)
	return factor{multiple, func(i int) {
		asm.MOVQ(immediate(multiple, 2)[i], reg.RDX)
		[]func(a, b operand.Op){asm.SUBQ, asm.SBBQ}[i](x.limbs[i], reg.RDX)
	}}
}

// multiply returns the four limbs of x y. y cannot be an immediate.
func multiply(x factor, y bounded) bounded {
	x.toRDX(0)
	low, cross := mulx(y.limbs[0]), mulx(y.limbs[1])
	x.toRDX(1)
	other, t := mulx(y.limbs[0]), slices.Concat(low, mulx(y.limbs[1]))
	if plus(down(x.max, 64), down(y.max, 64)).BitLen() <= 64 {
		accumulate(cross, other, 1) // both fit in two limbs
	} else {
		accumulate(t[1:], other, 1)
	}
	accumulate(t[1:], cross, 1)
	return bounded{t, times(x.max, y.max)}
}

// A bounded integer is at most max.
type bounded struct {
	limbs
	max *big.Int
}

// below stops the generator unless x is proven to be below 2^bits. No test is
// likely to reach a bound that is slightly wrong, so each step checks its own
// precondition, whatever chose it.
func below(x *big.Int, bits int) {
	if x.BitLen() > bits {
		log.Panicf("a value can reach %#x, which has more than %d bits", x, bits)
	}
}

// square returns the four limbs of a².
func square(a bounded) bounded {
	below(a.max, 127)
	x := a.limbs
	twice := copyOf(x[1])
	asm.ADDQ(twice, twice)
	asm.MOVQ(x[0], reg.RDX)
	low, cross := mulx(reg.RDX), mulx(twice)
	asm.MOVQ(x[1], reg.RDX)
	t := slices.Concat(low, mulx(reg.RDX))
	accumulate(t[1:], cross, 1)
	return bounded{t, times(a.max, a.max)}
}

// reduce returns two limbs congruent to t/R, for a t of four or five. Each of three
// steps drops the low limb t0 and adds t0 q to the rest, so the result is at most
// p + t/R + 2^63 + 1.
func reduce(a bounded) bounded {
	t := a.limbs
	below(afterTwoSteps(a.max), 64*(len(t)-2))
	asm.MOVQ(operand.U64(q), reg.RDX)
	first := mulx(t[0])
	asm.ADDQ(first[0], t[1])
	second := mulx(t[1])
	if len(t) == 4 {
		asm.ADCQ(first[1], t[2])
		asm.ADCQ(operand.I8(0), t[3])
	} else { // a cycle slower, but with no carry to take through a fifth limb
		asm.ADCQ(first[1], second[0])
		asm.ADCQ(operand.I8(0), second[1])
	}
	accumulate(t[2:], second, 1)
	third := mulx(t[2])
	accumulate(third, t[3:], 1)
	return bounded{third, plus(plus(p, down(a.max, montgomeryBits)), plus(up(integer(1), 63), integer(1)))}
}

// afterTwoSteps bounds what reduce holds in all but the two low limbs of t.
func afterTwoSteps(t *big.Int) *big.Int { return plus(down(t, 128), plus(p, integer(1))) }

// function starts a function whose arguments are one word each, and returns them.
func function(name string, arguments ...string) (words []operand.Mem) {
	signature := "func("
	for i, a := range arguments {
		signature += a + " uintptr, "
		words = append(words, operand.NewParamAddr(a, 8*i))
	}
	asm.Function(name)
	asm.SignatureExpr(signature + ")")
	return words
}

// pointee returns the memory that the argument points to.
func pointee(argument operand.Mem) operand.Mem {
	return operand.Mem{Base: copyOf(argument).(reg.Register)}
}

// repeat emits body for a loop that runs as often as the public count says.
func repeat(name string, count operand.Op, body func()) {
	asm.CMPQ(count, operand.I8(0))
	asm.JEQ(operand.LabelRef(name + "Done"))
	asm.Label(name)
	body()
	asm.DECQ(count)
	asm.JNE(operand.LabelRef(name))
	asm.Label(name + "Done")
}

func loadPowers(from operand.Mem, width int) (powers []limbs) {
	for i := range width {
		powers = append(powers, load(inMemory(from.Offset(16*i)), 2))
	}
	return powers
}

func storePowers(to operand.Mem, powers []limbs) {
	for i, power := range powers {
		store(inMemory(to.Offset(16*i)), power)
	}
}

// squareMulKernel emits z = x^(2^n) y for several elements. Their carry chains
// are independent, so the processor overlaps them.
func squareMulKernel(width int) {
	a := function(fmt.Sprint("squareMul", width), "z", "x", "y", "n")
	asm.Attributes(attr.NOSPLIT)
	weak := plus(p, up(integer(1), 64)) // bounds every power, before and after
	closed := func(t bounded) limbs {
		if t = reduce(t); t.max.Cmp(weak) > 0 {
			log.Panic("a power outgrows its bound")
		}
		return t.limbs
	}
	powers := loadPowers(pointee(a[1]), width)
	repeat("square", a[3], func() {
		for _, power := range powers {
			store(power, closed(square(bounded{power, weak})))
		}
	})
	// A product needs more registers than a square, so park the powers.
	parked := asm.AllocLocal(16 * width)
	storePowers(parked, powers)
	z, y := pointee(a[0]), pointee(a[2])
	for i := range powers {
		product := multiply(plain(bounded{inMemory(parked.Offset(16 * i)), weak}), bounded{inMemory(y.Offset(16 * i)), weak})
		store(inMemory(z.Offset(16*i)), closed(product))
	}
	asm.RET()
}
