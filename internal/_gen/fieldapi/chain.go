package fieldapi

import (
	"log"
	"math/big"
	"slices"
	"strings"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/fields"
)

// A builder follows the exponent that each slot of a chain holds.
type builder struct {
	steps fields.Chain
	slots []*big.Int
}

func newBuilder() *builder {
	return &builder{slots: []*big.Int{fields.One: arith.Int(0), fields.Base: arith.Int(1)}}
}

// emit appends a step and returns to, which may be the first unused slot.
func (b *builder) emit(to, from, squarings, by int) int {
	e := arith.Add(arith.Shl(b.slots[from], squarings), b.slots[by])
	if to == len(b.slots) {
		b.slots = append(b.slots, nil)
	}
	b.slots[to] = e
	b.steps = append(b.steps, fields.Step{To: to, From: from, Squarings: squarings, By: by})
	return to
}

// keep returns a slot with the result of a step, which it emits unless a slot
// has that exponent already.
func (b *builder) keep(from, squarings, by int) int {
	last := b.emit(len(b.slots), from, squarings, by)
	first := slices.IndexFunc(b.slots, func(e *big.Int) bool { return e.Cmp(b.slots[last]) == 0 })
	if first != last {
		b.slots, b.steps = b.slots[:last], b.steps[:len(b.steps)-1]
	}
	return first
}

// run returns a slot whose exponent is n ones, each gap bits after the last.
func (b *builder) run(n, gap int) int {
	switch {
	case n == 1:
		return fields.Base
	case n%2 == 1:
		return b.keep(b.run(n-1, gap), gap, fields.Base)
	}
	half := b.run(n/2, gap)
	return b.keep(half, n/2*gap, half)
}

// search returns the cheapest of the chains for e that slidingWindows makes.
func search(e *big.Int) fields.Chain {
	var chains []fields.Chain
	for _, period := range []string{"1", "01"} {
		for largest := int64(1); largest < 32; largest += 2 {
			chains = append(chains, slidingWindows(e, period, largest))
		}
	}
	// A squaring counts as four fifths of a multiplication.
	cost := func(c fields.Chain) int { return 4*squarings(c) + 5*len(c) }
	return reuseSlots(slices.MinFunc(chains, func(a, b fields.Chain) int { return cost(a) - cost(b) }))
}

// reuseSlots renumbers the slots of c, so that each new power takes the place of one that is read no
// more. In lanes a slot has 768 bytes, and some are on the stack.
func reuseSlots(c fields.Chain) fields.Chain {
	holders := []int{fields.One, fields.Base} // the old number of what each slot holds
	renumbered := make(fields.Chain, len(c))
	for i, s := range c {
		from, by, to := slices.Index(holders, s.From), slices.Index(holders, s.By), slices.Index(holders, s.To)
		if to < 0 {
			to = slices.IndexFunc(holders, func(old int) bool {
				return old > fields.Base && !slices.ContainsFunc(c[i:], func(s fields.Step) bool { return s.From == old || s.By == old })
			})
		}
		if to < 0 {
			to, holders = len(holders), append(holders, 0)
		}
		holders[to], renumbered[i] = s.To, fields.Step{To: to, From: from, Squarings: s.Squarings, By: by}
	}
	return renumbered
}

func squarings(c fields.Chain) (n int) {
	for _, s := range c {
		n += s.Squarings
	}
	return n
}

// slidingWindows returns a chain for e. Its windows are the odd numbers up to largest,
// and the runs that arise on the way to e's leading run: a one, followed by as many
// copies of period as there are. Runs of "1" suit p - 2 for a prime near a power of
// two, and runs of "01" a third of that.
func slidingWindows(e *big.Int, period string, largest int64) fields.Chain {
	b := newBuilder()
	for odd := fields.Base; b.slots[odd].Int64() < largest; {
		odd = b.keep(odd, 0, b.keep(fields.Base, 0, fields.Base))
	}
	bits, n := e.Text(2), 1
	for strings.HasPrefix(bits[1:], strings.Repeat(period, n)) {
		n++
	}
	from := b.run(n, len(period))
	result := len(b.slots)

	for rest := bits[b.slots[from].BitLen():]; rest != ""; from = result {
		ones := strings.TrimLeft(rest, "0")
		by, width := fields.One, 0
		for slot, window := range b.slots[:result] {
			if window.BitLen() > width && strings.HasPrefix(ones, window.Text(2)) {
				by, width = slot, window.BitLen()
			}
		}
		b.emit(result, from, len(rest)-len(ones)+width, by)
		rest = ones[width:]
	}
	return b.steps
}

// check stops the generator unless c raises to the power e. It returns the number of
// slots that c needs.
func check(c fields.Chain, e *big.Int) (slots int) {
	b, last := newBuilder(), 0
	for _, s := range c {
		last = b.emit(s.To, s.From, s.Squarings, s.By)
	}
	if b.slots[last].Cmp(e) != 0 {
		log.Panicf("the chain for %#x gives the exponent %#x", e, b.slots[last])
	}
	return len(b.slots)
}
