package main

// Compiles a kernel to assembly. Every value has a proven bound, and each step
// takes the cheapest form that its bounds allow. The code has no branch, and
// every address is an argument or the frame plus a constant.

import (
	"log"
	"math/big"
	"slices"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

type compiler struct {
	arguments map[string]operand.Mem // the inputs, and the address of the output
	frame     operand.Mem
	slots
}

func emitMULX(k *kernel) {
	names := k.names()
	c := compiler{arguments: map[string]operand.Mem{}, frame: operand.NewStackAddr(0)}
	for i, word := range function(k.name+"MULX", names...) {
		if c.arguments[names[i]] = word; i > 0 {
			c.arguments[names[i]] = pointee(word)
		}
	}

	results, order := fuse(k)
	for i, v := range order {
		switch v.op {
		case opInput:
			v.bound = plus(p, integer(-1))
			continue
		case opConstant:
			v.bound = modP(up(v.value, montgomeryBits))
			continue
		}
		x := c.compute(v)
		below(x.max, 64*len(x.limbs))
		for _, a := range v.operands {
			needed := slices.Contains(results, a) ||
				slices.ContainsFunc(order[i+1:], func(w *value) bool { return slices.Contains(w.operands, a) })
			if !needed && a.op != opInput && a.op != opConstant {
				c.free(a.slot)
			}
		}
		v.slot, v.bound = c.take(), x.max
		store(c.locate(v)[:len(x.limbs)], x.limbs)
	}

	// Only now, when no input is read any more, write the output.
	out := pointee(c.arguments["out"])
	for i, v := range results {
		if v.op == opInput {
			log.Fatal("a result is an input, which an aliased output could overwrite")
		}
		store(inMemory(out.Offset(16*i)), canonical(c.load(v)))
	}
	asm.AllocLocal(16 * len(c.taken))
	asm.RET()
}

// locate returns the limbs of v where they are.
func (c *compiler) locate(v *value) limbs {
	switch v.op {
	case opInput:
		return inMemory(c.arguments[v.place.param].Offset(16 * v.place.index))
	case opConstant:
		return immediate(v.bound, 2)
	}
	return inMemory(c.frame.Offset(16 * v.slot))
}

func (c *compiler) at(v *value) bounded { return bounded{c.locate(v), v.bound} }

func (c *compiler) load(v *value) bounded { return bounded{load(c.locate(v), 2), v.bound} }

func (c *compiler) compute(v *value) bounded {
	switch v.op {
	case opIsZero:
		// A condition is one word, which is 0 if the condition holds.
		x := canonical(c.load(v.operands[0]))
		asm.ORQ(x[1], x[0])
		return bounded{x[:1], new(big.Int).SetUint64(1<<64 - 1)}
	case opSelect:
		x, y := c.load(v.operands[1]), c.at(v.operands[2])
		if v.operands[2].op == opConstant {
			y = c.load(v.operands[2])
		}
		asm.CMPQ(c.locate(v.operands[0])[0], operand.I8(0))
		for i := range x.limbs {
			asm.CMOVQNE(y.limbs[i], x.limbs[i])
		}
		return bounded{x.limbs, slices.MaxFunc([]*big.Int{x.max, y.max}, (*big.Int).Cmp)}
	}
	return c.sum(v)
}

// extent returns the bounds of the positive and of the negative terms.
func extent(terms []term) (positive, negative *big.Int) {
	positive, negative = integer(0), integer(0)
	for _, t := range terms {
		size := times(integer(abs(t.k)), t.x.bound)
		if t.k > 0 {
			positive.Add(positive, size)
		} else {
			negative.Add(negative, size)
		}
	}
	return positive, negative
}

// addRepeated adds k x to t, which is nil if it has no value yet. It returns t,
// in width registers.
func addRepeated(t limbs, width, k int, x limbs) limbs {
	n := abs(k)
	switch {
	case t != nil:
	case k == 1 && operand.IsRegister(x[0]):
		return append(x, load(nil, max(0, width-len(x)))...)[:width]
	case k > 0:
		t, n = load(x, width), n-1
	default:
		t = load(nil, width)
	}
	for range n {
		accumulate(t, x, k)
	}
	return t
}

// product returns the code for a part of t, the bound of that part, and how many
// of them make t. A sign or a factor 2 goes into the smaller operand.
func (c *compiler) product(t term) (part func() bounded, size *big.Int, repeats int) {
	x, y := t.x, t.y
	if x.op != opConstant && y.bound.Cmp(x.bound) < 0 {
		x, y = y, x
	}
	form, repeats := plain, abs(t.k)
	switch small := x.bound.BitLen() <= 127; {
	case t.k < 0 && x.bound.Cmp(twoP) > 0:
		size = times(twoP, y.bound)
		return func() bounded { return multiply(negated(fold(c.load(x))), c.at(y)) }, size, repeats
	case t.k < 0:
		form = negated
	case x == y && small:
		return func() bounded { return square(c.at(x)) }, times(x.bound, x.bound), repeats
	case t.k == 2 && small:
		form, repeats = doubled, 1
	}
	size = times(form(bounded{max: x.bound}).max, y.bound)
	return func() bounded { return multiply(form(c.at(x)), c.at(y)) }, size, repeats
}

// products returns the reduced sum of the products of v.
func (c *compiler) products(v *value) bounded {
	most := integer(0)
	for _, t := range v.products {
		_, size, repeats := c.product(t)
		most = plus(most, times(integer(repeats), size))
	}
	width := 4
	if afterTwoSteps(most).BitLen() > 128 {
		width = 5
	}
	var sum limbs
	for _, t := range v.products {
		part, size, repeats := c.product(t)
		x := part()
		below(new(big.Int).Div(x.max, plus(size, integer(1))), 0)
		sum = addRepeated(sum, width, repeats, x.limbs)
	}
	return reduce(bounded{sum, most})
}

// sum returns the whole of v.
func (c *compiler) sum(v *value) bounded {
	terms := slices.SortedStableFunc(slices.Values(v.terms), byCost)
	var reduced bounded
	if len(v.products) > 0 {
		reduced = c.products(v)
		terms = slices.Insert(terms, 0, term{k: v.factor, x: &value{bound: reduced.max}})
	}

	// The offset takes in the multiple of p that keeps the sum from being
	// negative. Partial sums may wrap around.
	positive, negative := extent(terms)
	offset := modP(up(v.offset, montgomeryBits))
	offset = plus(offset, roundUp(new(big.Int).Sub(negative, offset), p))
	most := plus(positive, offset)
	width := 2
	if most.BitLen() > 128 {
		width = 3
	}

	var t limbs
	if terms[0].k < 0 {
		t, offset = load(immediate(offset, width), width), integer(0)
	}
	for _, next := range terms {
		x, k := reduced.limbs, next.k
		if next.x.node != nil {
			x = c.locate(next.x)
		}
		if abs(k) > maxRepeat {
			x, k = scale(x, abs(k)), k/abs(k)
		}
		t = addRepeated(t, width, k, x)
	}
	accumulate(t, immediate(offset, width), 1)
	if width == 3 {
		return fold(bounded{t, most})
	}
	return bounded{t, most}
}

// scale returns the three limbs of k x.
func scale(x limbs, k int) limbs {
	asm.MOVL(operand.U32(k), reg.EDX)
	low, high := mulx(x[0]), mulx(x[1])
	accumulate(high, low[1:], 1)
	return append(low[:1], high...)
}

// fold takes x to two limbs, and to barely more than 2^127, by
// 2^127 = 1 + 2^64 (2^63 - q) mod p.
func fold(x bounded) bounded {
	excess := down(x.max, 127)
	below(excess, 32)
	top, scaled := x.at(2), asm.GP64()
	if len(x.limbs) == 2 {
		top = copyOf(top)
	}
	asm.BTRQ(operand.U8(63), x.limbs[1])
	asm.ADCQ(top, top)
	asm.IMUL3Q(operand.U32(1<<63-q), top, scaled)
	accumulate(x.limbs[:2], limbs{top, scaled}, 1)
	bit127 := up(integer(1), 127)
	return bounded{x.limbs[:2], plus(bit127, times(excess, modP(bit127)))}
}

// canonical returns x below p.
func canonical(x bounded) limbs {
	if x.max.Cmp(p) < 0 {
		return x.limbs
	}
	if x.max.Cmp(up(p, 1)) >= 0 {
		x = fold(x)
	}
	below(new(big.Int).Div(x.max, p), 1)
	less := load(x.limbs, 2)
	accumulate(less, immediate(p, 2), -1)
	for i := range less {
		asm.CMOVQCC(less[i], x.limbs[i])
	}
	return x.limbs
}
