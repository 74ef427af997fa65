package mont

// This file raises numbers to a public power, by sliding windows. One exponentiation is a
// chain in which each product waits for the last, so several take each step together.

import (
	"bytes"
	"iter"
	"math/bits"

	"filippo.io/bigmod"

	"example.com/hash2jac/internal/cpu"
)

// Exp raises each of the numbers in xs, which have n limbs and lie side by side, to the
// big-endian power e.
func (m *Modulus) Exp(xs []uint64, e []byte) {
	for len(e) > 0 && e[0] == 0 {
		e = e[1:]
	}
	for len(xs) > 0 {
		switch {
		case len(e) == 0:
			xs = xs[copy(xs, m.one[:m.n]):]
		case cpu.IFMA && m.n == 2 && bytes.Equal(e, m.euler):
			xs = m.EulerInLanes(xs)
		case cpu.IFMA && len(xs) >= m.lanes.worthwhile*m.n:
			xs = m.ExpInLanes(xs, e)
		case m.widest != nil && !cpu.ADX:
			xs = m.expByBigmod(xs, e)
		default:
			xs = m.expInterleaved(xs, e)
		}
	}
}

// A chain reads an exponent from the top, in windows that start and end with a 1.
type chain struct {
	e     []byte
	left  int // the number of bits that are not read yet
	width int // the most bits in a window
}

// newChain returns the chain of e, whose first byte is not 0.
func newChain(e []byte) chain {
	c := chain{e: e, left: 8*(len(e)-1) + bits.Len8(e[0]), width: 1}
	// Windows of w bits take a table of 2^(w-1) products, and one more for every w + 1 bits.
	// So a wider one pays from these lengths on.
	for _, length := range [...]int{12, 24, 80, 240} {
		if c.left > length {
			c.width++
		}
	}
	return c
}

// entries returns the length of the table x, x³, x⁵, ... that the windows need.
func (c *chain) entries() int { return 1 << (c.width - 1) }

// next returns the next link: square so many times, then multiply by an entry of the table.
// The entry is -1 for the zeros at the end of the exponent, which need no product.
func (c *chain) next() (squarings, entry int) {
	before := c.left
	for c.left > 0 {
		// Look at the next width bits, or at all that are left.
		low := max(c.left-c.width, 0)
		at := len(c.e) - 1 - low>>3
		window := uint(c.e[at])
		if at > 0 {
			window |= uint(c.e[at-1]) << 8
		}
		window = window >> (low & 7) & (1<<(c.left-low) - 1)
		if top := low + bits.Len(window); top < c.left {
			c.left = top // skip the zeros in front
			continue
		}
		zeros := bits.TrailingZeros(window)
		c.left = low + zeros
		return before - c.left, int(window >> zeros >> 1)
	}
	return before, -1
}

// interleaved is the number of chains that keeps the multiplier busy.
const interleaved = 4

// ExpRows returns how many rows of registers ExpSteps needs for e.
func ExpRows(e []byte) int {
	c := newChain(e)
	return 1 + c.entries()
}

// SuitsSteps reports whether ExpSteps is as good as Exp, on every path, for so many numbers
// and an exponent e. Steps that are made once cost less than a call of Exp for each run.
func (m *Modulus) SuitsSteps(count int, e []byte) bool {
	return m.n == 2 && count <= interleaved && len(e) > 0 && e[0] != 0
}

// ExpSteps yields the steps that raise numbers to a power whose first byte is not 0. They
// work on rows of so many limbs, with a register for each number, from limb first of the file
// on. The numbers start in row 1, and their powers end in row 0.
func (m *Modulus) ExpSteps(first, row int, e []byte) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		more := true
		each := func(op Op, z, x, y int) {
			for at := first; more && at < first+row; at += m.n {
				from := uint32(at + x*row)
				more = yield(Step{Op: op, Z: uint32(at + z*row), X: from, Y: uint32(at + y*row), U: from})
			}
		}
		// Row i + 1 is entry i of the table, which is the one before it times x².
		c := newChain(e)
		each(Square, 0, 1, 1)
		for i := 1; i < c.entries(); i++ {
			each(Mul, i+1, i, 0)
		}
		_, entry := c.next()
		each(Select, 0, entry+1, entry+1) // a copy, whatever the mask is
		for c.left > 0 {
			squarings, entry := c.next()
			for range squarings {
				each(Square, 0, 0, 0)
			}
			if entry >= 0 {
				each(Mul, 0, 0, entry+1)
			}
		}
	}
}

// expInterleaved raises the first few of xs on the register machine, and returns the rest.
func (m *Modulus) expInterleaved(xs []uint64, e []byte) []uint64 {
	row := min(len(xs), interleaved*m.n)
	file, scratch := Borrow(ExpRows(e)*row + MaxLimbs)
	defer scratch.Release()
	copy(file[row:], xs[:row])

	// The steps run a few at a time. The last of the array stays End.
	var steps [33]Step
	count := 0
	for step := range m.ExpSteps(0, row, e) {
		steps[count] = step
		if count++; count == len(steps)-1 {
			m.Run(file, steps[:])
			count = 0
		}
	}
	steps[count].Op = End
	m.Run(file, steps[:])
	return xs[copy(xs, file[:row]):]
}

// expByBigmod raises the first of xs, and returns the rest. At the greatest width bigmod has
// assembly for most processors, and so is faster than the Go code here.
func (m *Modulus) expByBigmod(xs []uint64, e []byte) []uint64 {
	// bigmod's own ways in and out branch on the value, so this goes through its limbs,
	// which on some processors have 32 bits.
	const perLimb = 64 / bits.UintSize
	var x Limbs
	m.integer(&x, (*Limbs)(xs))
	base := bigmod.NewNat().ExpandFor(m.widest)
	for i := range base.Bits() {
		base.Bits()[i] = uint(x[i/perLimb] >> (i % perLimb * bits.UintSize))
	}
	var power Limbs
	for i, word := range bigmod.NewNat().Exp(base, e, m.widest).Bits() {
		power[i/perLimb] |= uint64(word) << (i % perLimb * bits.UintSize)
	}
	m.Mul((*Limbs)(xs), &power, &m.rr)
	return xs[MaxLimbs:]
}
