package main

import (
	"log"
	"math/big"
	"slices"
	"strings"
)

// A step sets slot To to slot From, squared Squarings times, times slot By. If
// By is none there is no multiplication. Slot 0 starts as the base.
type step struct{ To, From, Squarings, By int }

const none = -1

// A chain is an addition chain. Its last step leaves the result.
type chain struct {
	Name, Formula string
	Exponent      *big.Int
	Steps         []step
}

// Squarings counts the squarings of c.
func (c chain) Squarings() (n int) {
	for _, s := range c.Steps {
		n += s.Squarings
	}
	return n
}

// Multiplications counts the multiplications of c.
func (c chain) Multiplications() (n int) {
	for _, s := range c.Steps {
		if s.By != none {
			n++
		}
	}
	return n
}

// cost counts a squaring as four fifths of a multiplication.
func (c chain) cost() int { return 4*c.Squarings() + 5*c.Multiplications() }

func (c chain) slots() int { return c.Steps[len(c.Steps)-1].To + 1 }

// shortestChain returns the cheapest of the chains for e that newChain makes.
func shortestChain(e *big.Int) chain {
	var chains []chain
	for _, period := range []string{"1", "01"} {
		for largest := int64(1); largest < 32; largest += 2 {
			chains = append(chains, newChain(e, period, largest))
		}
	}
	return slices.MinFunc(chains, func(a, b chain) int { return a.cost() - b.cost() })
}

// A builder follows the exponent that each slot of a chain holds.
type builder struct {
	steps []step
	slots []*big.Int
}

// emit appends a step and returns to, which may be the first unused slot.
func (b *builder) emit(to, from, squarings, by int) int {
	e := new(big.Int).Lsh(b.slots[from], uint(squarings))
	if by != none {
		e.Add(e, b.slots[by])
	}
	if to == len(b.slots) {
		b.slots = append(b.slots, nil)
	}
	b.slots[to] = e
	b.steps = append(b.steps, step{to, from, squarings, by})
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
		return 0
	case n%2 == 1:
		return b.keep(b.run(n-1, gap), gap, 0)
	}
	half := b.run(n/2, gap)
	return b.keep(half, n/2*gap, half)
}

// newChain returns a sliding-window chain for e. Its windows are the odd numbers
// up to largest, and the runs that arise on the way to e's leading run: a one,
// followed by as many copies of period as there are. Runs of "1" suit p - 2 for
// a prime near a power of two, and runs of "01" a third of that.
func newChain(e *big.Int, period string, largest int64) chain {
	b := &builder{slots: []*big.Int{big.NewInt(1)}}
	for odd := 0; b.slots[odd].Int64() < largest; {
		odd = b.keep(odd, 0, b.keep(0, 1, none))
	}
	bits, n := e.Text(2), 1
	for strings.HasPrefix(bits[1:], strings.Repeat(period, n)) {
		n++
	}
	from := b.run(n, len(period))
	windows, result := len(b.slots), len(b.slots)

	for rest := bits[b.slots[from].BitLen():]; rest != ""; from = result {
		ones := strings.TrimLeft(rest, "0")
		by, width := none, 0
		for slot, window := range b.slots[:windows] {
			if window.BitLen() > width && strings.HasPrefix(ones, window.Text(2)) {
				by, width = slot, window.BitLen()
			}
		}
		b.emit(result, from, len(rest)-len(ones)+width, by)
		rest = ones[width:]
	}
	if b.slots[len(b.slots)-1].Cmp(e) != 0 {
		log.Fatalf("the chain for %#x gives another exponent", e)
	}
	return chain{Exponent: e, Steps: b.steps}
}
