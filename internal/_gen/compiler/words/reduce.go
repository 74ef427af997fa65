package words

// This file makes integers smaller without changing their class modulo p. It needs
// p = 2^64 q - 1, for a q that is 2^63 or a little less.

import (
	"log"
	"math/big"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// montgomeryBits is the length of R: one limb more than p has, so that any sum of
// products reduces to barely more than p.
const montgomeryBits = 192

// Format returns the way in which two words hold an element modulo p. A Mersenne
// prime needs no Montgomery form.
func Format(p *big.Int) bounds.Format {
	if p.BitLen() != 127 || arith.Limb(p, 0, 64) != 1<<64-1 {
		log.Panicf("the prime %#x is not 2^64 q - 1 for a q of 63 bits", p)
	}
	largest := arith.Sub(p, arith.Int(1))
	f := bounds.Format{P: p, Capacity: arith.Ones(128), MaxInput: largest, MaxOutput: largest, Time: time}
	if p.Cmp(arith.Ones(127)) != 0 {
		f.RBits = montgomeryBits
	}
	return f
}

// time is a rough fit to recent amd64 processors.
func time(v *bounds.Value) (issue, ready int) {
	switch n := len(v.Products); {
	case n > 0:
		return 3 + 4*n + len(v.Terms), 15 + 5*n + 4*len(v.Terms)
	case v.Op == trace.Sum:
		return 1 + len(v.Terms), 6 + 2*len(v.Terms)
	}
	return 1, 5
}

// reduce returns the reduction of a sum of products, which has four or five limbs.
func (b *builder) reduce(x integer) integer {
	if b.RBits == 0 {
		return b.fold(x)
	}
	// A Montgomery step adds t0 p, which clears the low limb t0, and drops that limb.
	// Since p + 1 = 2^64 q, this comes to adding t0 q to the limbs above t0.
	t := x.limbs
	afterTwo := arith.Add(arith.Shr(x.max, 128), b.P)
	b.emit(Move, multiplier, immediate(arith.Limb(b.P, 1, 64)+1))
	first := b.mulWide(t[0])
	b.emit(Add, t[1], first[0])
	second := b.mulWide(t[1])
	// The rest of the first step goes into t if that can take it. Otherwise it waits
	// for the second product, which has room: a cycle slower, but a carry shorter.
	into := t[2:]
	if afterTwo.BitLen() > 128 {
		into = second
	}
	b.emit(AddCarry, into[0], first[1])
	b.emit(AddCarry, into[1], immediate(0))
	rest := b.addWithin(t[2:], integer{limbs: second}, afterTwo).limbs

	limit := b.AfterReduction(x.max)
	arith.RequireAtMost(limit, arith.Ones(128))
	return b.addWithin(b.mulWide(rest[0]), integer{limbs: rest[1:]}, limit)
}

// fold returns low + e high, for x = low + 2^127 high in registers and e = 2^127 - p,
// whose limbs are 1 and c.
func (b *builder) fold(x integer) integer {
	c, limit := arith.Limb(b.Excess(), 1, 64), b.Folded(x.max)
	low, highMax := x.limbs[:2], arith.Shr(x.max, 127)
	if c == 0 && len(x.limbs) == 2 { // high is one bit, and goes in as the carry
		b.emit(TakeTopBit, low[1], Word{})
		b.chain(AddCarry, AddCarry, low, integer{})
		return integer{low, limit}
	}
	// high is twice the limbs above low, plus the top bit of low.
	high := b.widen(x.limbs[2:], highMax)
	b.emit(TakeTopBit, low[1], Word{})
	for _, limb := range high {
		b.emit(AddCarry, limb, limb)
	}
	if c != 0 {
		arith.RequireAtMost(highMax, arith.Ones(32))
		arith.RequireAtMost(new(big.Int).SetUint64(c), arith.Ones(31))
		high = []Word{high[0], b.register()}
		b.Code = append(b.Code, Instruction{Op: MulLow, To: high[1], From: high[0], Factor: uint32(c)})
	}
	if len(high) > len(low) {
		low, high = high, low
	}
	return b.addWithin(low, integer{limbs: high}, limit)
}

// canonical returns x below p, for an x below 2p in registers.
func (b *builder) canonical(x integer) integer {
	if x.max.Cmp(b.P) < 0 {
		return x
	}
	arith.RequireAtMost(x.max, arith.Sub(arith.Scale(2, b.P), arith.Int(1)))
	less := b.load(x).limbs
	b.subtract(less, constant(b.P))
	for i := range less {
		b.emit(MoveUnlessCarry, x.limbs[i], less[i])
	}
	return integer{x.limbs, arith.Sub(b.P, arith.Int(1))}
}
