package words

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/internal/_gen/arith"
)

// SquareMul returns the routine func(z, x, y *[4]Element, n int), which sets the
// first width places of z to x^(2^n) y: a step of an addition chain. The powers stay
// in registers, and their carry chains are independent, so the processor overlaps
// them.
//
// The elements are not fully reduced, before or after: see [PowerLimit].
func SquareMul(p *big.Int, width int) Routine {
	const z, x, y, n = 0, 1, 2, 3
	b := builder{Format: Format(p)}
	b.Routine = Routine{Name: fmt.Sprint("squareMul", width), Params: []string{"z", "x", "y", "n"}, Temporaries: 2 * width}
	limit := PowerLimit(p)
	at := func(param, i int) integer {
		return integer{element(param, 2*i, fmt.Sprintf("%s[%d]", b.Params[param], i)), limit}
	}
	reduce := func(t integer) []Word {
		if t = b.reduce(t); t.max.Cmp(limit) > 0 {
			t = b.fold(t)
		}
		arith.RequireAtMost(t.max, limit)
		return t.limbs
	}

	powers := make([]integer, width)
	for i := range powers {
		powers[i] = b.load(at(x, i))
	}
	b.emit(Repeat, Word{}, Word{Param: n})
	for _, power := range powers {
		b.store(power.limbs, reduce(b.square(power)))
	}
	b.emit(End, Word{}, Word{Param: n})

	// A product needs more registers than a square, so park the powers.
	for i, power := range powers {
		b.store(temporary(i), power.limbs)
	}
	for i := range powers {
		b.store(at(z, i).limbs, reduce(b.multiply(b.plain(integer{temporary(i), limit}), at(y, i))))
	}
	return b.Routine
}

// PowerLimit returns the bound on the elements of [SquareMul]: p itself if p is a
// Mersenne prime, and otherwise p + 2^64.
func PowerLimit(p *big.Int) *big.Int {
	if Format(p).RBits == 0 {
		return p
	}
	return arith.Add(p, arith.Power2(64))
}
