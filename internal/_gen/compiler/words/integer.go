package words

// This file is arithmetic on integers of a few limbs, with no regard to p. Each has
// as many limbs as its bound needs, so no carry is lost, and none is taken further
// than it can go.

import (
	"math/big"
	"slices"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
)

// A builder collects the code of a Routine.
type builder struct {
	Routine
	bounds.Format
	registers int
	tested    *bounds.Value // the mask whose negation is in the carry, if any
}

func (b *builder) emit(op Op, to, from Word) {
	if op != Move && op != MoveIfCarry && op != MoveUnlessCarry {
		b.tested = nil
	}
	b.Code = append(b.Code, Instruction{Op: op, To: to, From: from})
}

func (b *builder) register() Word {
	b.registers++
	return Word{Kind: Register, N: b.registers}
}

// copyOf returns a new register with the value of x.
func (b *builder) copyOf(x Word) Word {
	r := b.register()
	b.emit(Move, r, x)
	return r
}

func immediate(x uint64) Word { return Word{Kind: Immediate, Value: x} }

var multiplier = Word{Kind: Multiplier}

// An integer is at most max. Its low limb comes first.
type integer struct {
	limbs []Word
	max   *big.Int
}

// length returns the number of limbs for an integer of at most limit. It is at least
// 2, which is what an element takes in memory.
func length(limit *big.Int) int { return max(2, (limit.BitLen()+63)/64) }

func constant(c *big.Int) integer {
	x := integer{max: c}
	for i := range length(c) {
		x.limbs = append(x.limbs, immediate(arith.Limb(c, i, 64)))
	}
	return x
}

// limb returns limb i of x, which is 0 above the last.
func (x integer) limb(i int) Word {
	if i < len(x.limbs) {
		return x.limbs[i]
	}
	return immediate(0)
}

// load returns x in new registers.
func (b *builder) load(x integer) integer {
	t := integer{max: x.max}
	for _, limb := range x.limbs {
		t.limbs = append(t.limbs, b.copyOf(limb))
	}
	return t
}

func (b *builder) store(to, x []Word) {
	for i := range x {
		b.emit(Move, to[i], x[i])
	}
}

// widen returns the registers t, and enough zeros above them for limit.
func (b *builder) widen(t []Word, limit *big.Int) []Word {
	for t = slices.Clip(t); 64*len(t) < limit.BitLen(); {
		t = append(t, b.copyOf(immediate(0)))
	}
	return t
}

// chain runs an addition or a subtraction of x through the registers t. first is
// the operation on the lowest limb of x that is not 0, and rest that on the others.
func (b *builder) chain(first, rest Op, t []Word, x integer) {
	op := first
	for i := range t {
		if op == rest || x.limb(i) != immediate(0) {
			b.emit(op, t[i], x.limb(i))
			op = rest
		}
	}
}

// add returns t + x, in the registers of t and more if need be.
func (b *builder) add(t, x integer) integer { return b.addWithin(t.limbs, x, arith.Add(t.max, x.max)) }

// addWithin is add for a sum that is known to be at most limit.
func (b *builder) addWithin(t []Word, x integer, limit *big.Int) integer {
	t = b.widen(t, limit)
	b.chain(Add, AddCarry, t, x)
	return integer{t, limit}
}

// subtract takes x from the registers t, and leaves the borrow in the carry.
func (b *builder) subtract(t []Word, x integer) { b.chain(Sub, SubBorrow, t, x) }

// mulWide returns the two limbs of the multiplier times x.
func (b *builder) mulWide(x Word) []Word {
	low, high := b.register(), b.register()
	b.Code = append(b.Code, Instruction{Op: MulWide, To: low, High: high, From: x})
	return []Word{low, high}
}

// scale returns k x, for a k of one limb and an x of two or three.
func (b *builder) scale(k int, x integer) integer {
	b.emit(Move, multiplier, immediate(uint64(k)))
	// The products of the even limbs do not overlap, so only the middle one is added.
	t, middle := b.mulWide(x.limbs[0]), b.mulWide(x.limbs[1])
	limit := arith.Scale(k, x.max)
	if len(x.limbs) == 2 {
		b.chain(Add, AddCarry, middle, integer{limbs: t[1:]})
		return integer{append(t[:1], middle...)[:length(limit)], limit}
	}
	t = append(t, b.mulWide(x.limbs[2])...)[:length(limit)]
	b.chain(Add, AddCarry, t[1:], integer{limbs: middle})
	return integer{t, limit}
}

// A factor is an operand that goes into the multiplier limb by limb, so that doubling
// or negating it on the way takes one instruction a limb.
type factor struct {
	max  *big.Int
	load func(limb int)
}

func (b *builder) plain(x integer) factor {
	return factor{x.max, func(i int) { b.emit(Move, multiplier, x.limbs[i]) }}
}

func (b *builder) doubled(x integer) factor {
	arith.RequireAtMost(x.max, arith.Ones(127))
	return factor{arith.Scale(2, x.max), func(i int) {
		b.emit(Move, multiplier, x.limbs[i])
		b.emit([]Op{Add, AddCarry}[i], multiplier, multiplier)
	}}
}

// negated returns minuend - x.
func (b *builder) negated(minuend *big.Int, x integer) factor {
	arith.RequireAtMost(x.max, minuend)
	arith.RequireAtMost(minuend, arith.Ones(128))
	return factor{minuend, func(i int) {
		b.emit(Move, multiplier, constant(minuend).limbs[i])
		b.emit([]Op{Sub, SubBorrow}[i], multiplier, x.limbs[i])
	}}
}

// multiply returns the four limbs of x y. y cannot be a constant.
//
//	     t3    t2    t1    t0
//	   [  x1 y1  ] [  x0 y0  ]
//	+        [  x0 y1  ]
//	+        [  x1 y0  ]
func (b *builder) multiply(x factor, y integer) integer {
	x.load(0)
	low, cross := b.mulWide(y.limbs[0]), b.mulWide(y.limbs[1])
	x.load(1)
	crosses := [][]Word{cross, b.mulWide(y.limbs[0])}
	if arith.Add(arith.Shr(x.max, 64), arith.Shr(y.max, 64)).BitLen() <= 64 {
		// The top limbs are small enough for the two to add up within two limbs.
		b.chain(Add, AddCarry, cross, integer{limbs: crosses[1]})
		crosses = crosses[:1]
	}
	t := slices.Concat(low, b.mulWide(y.limbs[1]))
	for _, c := range crosses {
		b.chain(Add, AddCarry, t[1:], integer{limbs: c})
	}
	return integer{t, arith.Mul(x.max, y.max)}
}

// square is multiply for equal operands, whose two cross products are one.
func (b *builder) square(x integer) integer {
	top, crosses := x.limbs[1], 2
	if x.max.BitLen() <= 127 { // then x0 (2 x1) is both at once
		top, crosses = b.copyOf(top), 1
		b.emit(Add, top, top)
	}
	b.emit(Move, multiplier, x.limbs[0])
	low, cross := b.mulWide(multiplier), b.mulWide(top)
	b.emit(Move, multiplier, x.limbs[1])
	t := slices.Concat(low, b.mulWide(multiplier))
	for range crosses {
		b.chain(Add, AddCarry, t[1:], integer{limbs: cross})
	}
	return integer{t, arith.Mul(x.max, x.max)}
}
