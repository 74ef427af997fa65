package mont

// This file raises numbers to a power in the lanes of AVX-512 IFMA.
//
// There a number has k digits of 52 bits, and its form is x S modulo p, with S = 2^(52 k).
// k is such that 4p < S. So a product of numbers below 2p, which is below (4p² + p S)/S,
// is below 2p again, with no subtraction.
//
// A group is 4 or 8 numbers: first digit 0 of each, then digit 1 of each, and so on. The
// bits of a word above its digit mean nothing.

import "math/bits"

const (
	digitBits = 52
	digitMask = 1<<digitBits - 1
	maxDigits = 20
	// maxGroups is the most groups that take each step together. Their table stays in the
	// first-level cache at the widths where a product is short enough for that to matter.
	maxGroups = 5
)

// digits hold one number, the lowest digit first.
type digits [maxDigits]uint64

// A laneModulus is p in digits. The generator has a copy of the first two fields.
type laneModulus struct {
	negInverse uint64 // -1/p modulo 2^64, and so modulo 2^52
	p          digits
	digits     int    // k
	worthwhile int    // the fewest numbers for which lanes are faster than the machine
	enter      digits // S²/R modulo p: a product with it takes x R to x S
	leave      digits // R S modulo p: takes x S to x R S
}

// A row is the groups that take each step together.
type row struct {
	m             *Modulus
	lanes, groups int
	words         []uint64
}

// ExpInLanes raises the first few of xs to a power whose first byte is not 0, and returns the
// rest. Exp calls it only with IFMA. Without, it is right but slow, and that is how the taint
// check gets to see all of it but the kernels.
func (m *Modulus) ExpInLanes(xs []uint64, e []byte) []uint64 {
	// Half-width registers are twice as fast on some processors.
	lanes, groups := 8, 1
	if len(xs) <= 4*m.n {
		lanes = 4
	}
	for groups < maxGroups && groups*lanes*m.n < len(xs) {
		groups++
	}
	xs, rest := xs[:min(len(xs), groups*lanes*m.n)], xs[min(len(xs), groups*lanes*m.n):]

	c, size := newChain(e), groups*lanes*m.lanes.digits
	words, scratch := Borrow((2 + c.entries()) * size)
	defer scratch.Release()
	at := func(i int) row { return row{m, lanes, groups, words[i*size:][:size]} }
	power, constant, table := at(0), at(1), func(entry int) row { return at(2 + entry) }

	table(0).set(xs)
	table(0).squareMul(0, constant.fill(&m.lanes.enter))
	// Each entry is the one before it times x².
	copy(power.words, table(0).words)
	power.squareMul(0, power)
	for i := 1; i < c.entries(); i++ {
		copy(table(i).words, table(i-1).words)
		table(i).squareMul(0, power)
	}

	_, entry := c.next()
	copy(power.words, table(entry).words)
	squarings := 0
	for c.left > 0 {
		if squarings, entry = c.next(); entry >= 0 {
			power.squareMul(squarings, table(entry))
			squarings = 0
		}
	}

	// A product with 1 is below (2p + p S)/S, and so at most p. It is not p, since the only
	// multiple of the prime that can arise is 0, from 0.
	power.squareMul(squarings, constant.fill(&m.lanes.leave))
	power.squareMul(0, constant.fill(&digits{1}))
	power.get(xs)
	return rest
}

// squareMulGo is squareMul without assembly.
func (r row) squareMulGo(squarings int, y row) {
	m := &r.m.lanes
	for group := 0; group < len(r.words); group += r.lanes * m.digits {
		for first := group; first < group+r.lanes; first++ {
			var z, factor digits
			for j := range m.digits {
				z[j], factor[j] = r.words[first+j*r.lanes]&digitMask, y.words[first+j*r.lanes]&digitMask
			}
			for range squarings {
				z = m.mul(&z, &z)
			}
			z = m.mul(&z, &factor)
			for j := range m.digits {
				r.words[first+j*r.lanes] = z[j]
			}
		}
	}
}

// mul returns x y/S modulo p, as one lane computes it. A column gets at most 4k halves of
// products and a carry, so its 64 bits have room.
func (m *laneModulus) mul(x, y *digits) (z digits) {
	var columns [2*maxDigits + 1]uint64
	addRow := func(t []uint64, x *digits, w uint64) {
		for j, digit := range x[:m.digits] {
			hi, lo := bits.Mul64(digit, w)
			t[j] += lo & digitMask
			t[j+1] += hi<<(64-digitBits) | lo>>digitBits
		}
	}
	for i, w := range y[:m.digits] {
		t := columns[i:]
		addRow(t, x, w)
		addRow(t, &m.p, t[0]*m.negInverse&digitMask)
		t[1] += t[0] >> digitBits
	}
	for j, t := 0, columns[m.digits:]; j < m.digits; j++ {
		z[j] = t[j] & digitMask
		t[j+1] += t[j] >> digitBits
	}
	return z
}

// fill sets every number of r to x, and returns r.
func (r row) fill(x *digits) row {
	size := r.lanes * r.m.lanes.digits
	for j, digit := range x[:r.m.lanes.digits] {
		for lane := range r.lanes {
			r.words[j*r.lanes+lane] = digit
		}
	}
	for at := size; at < len(r.words); at += size {
		copy(r.words[at:], r.words[:size])
	}
	return r
}

// set sets the first numbers of r to xs, and the others to 0.
func (r row) set(xs []uint64) {
	clear(r.words)
	r.each(xs, func(digit, limbs []uint64, shift int) {
		for lane, at := 0, 0; at < len(limbs); lane, at = lane+1, at+r.m.n {
			digit[lane] |= shifted(limbs[at], -shift)
		}
	})
}

// get sets xs to the first numbers of r.
func (r row) get(xs []uint64) {
	clear(xs)
	r.each(xs, func(digit, limbs []uint64, shift int) {
		for lane, at := 0, 0; at < len(limbs); lane, at = lane+1, at+r.m.n {
			limbs[at] |= shifted(digit[lane]&digitMask, shift)
		}
	})
}

// each calls f for each digit and limb that have bits in common, a group at a time. It gives
// f that digit of all lanes, the group's numbers from that limb on, and how far the digit
// starts above the limb.
func (r row) each(xs []uint64, f func(digit, limbs []uint64, shift int)) {
	n, k := r.m.n, r.m.lanes.digits
	for words := r.words; len(xs) > 0; words = words[k*r.lanes:] {
		group := xs[:min(len(xs), r.lanes*n)]
		for j := range k {
			for i := j * digitBits >> 6; i < n && 64*i < (j+1)*digitBits; i++ {
				f(words[j*r.lanes:][:r.lanes], group[i:], j*digitBits-64*i)
			}
		}
		xs = xs[len(group):]
	}
}

// shifted returns x 2^by, rounded down and modulo 2^64, for a public by from -63 to 63.
func shifted(x uint64, by int) uint64 { return x << (max(by, 0) & 63) >> (max(-by, 0) & 63) }
