package multiply

// This file takes variable time, and is for public points and scalars only.

import (
	"math/bits"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
)

// A Term is a class times a big-endian scalar.
type Term[E field.Element[E]] struct {
	K [32]byte
	P genus2.Class[E]
}

const (
	// together is the number of terms that share their doublings in Straus's method. Their
	// tables take 24 KB of stack.
	together = 32
	// From fewestInBuckets terms on, buckets take fewer additions. They work on up to
	// mostInBuckets terms at a time, which bounds their memory to 1.3 MB.
	fewestInBuckets, mostInBuckets = 192, 8192
)

// VarTimeSum returns the sum of n terms, whose scalars are below 2^length. It asks for each
// term once, in order. It allocates only for 192 terms or more.
func VarTimeSum[E field.Element[E]](g Law[E], n, length int, term func(int) Term[E]) (total genus2.Class[E]) {
	var few [together]Term[E]
	terms := few[:]
	if n >= fewestInBuckets {
		// Parts of equal size, since a short one would waste most of its buckets.
		parts := (n + mostInBuckets - 1) / mostInBuckets
		terms = make([]Term[E], (n+parts-1)/parts)
	}
	for first := 0; first < n; first += len(terms) {
		part := terms[:min(len(terms), n-first)]
		for i := range part {
			part[i] = term(first + i)
		}
		if n >= fewestInBuckets {
			total = varTimeAdd(g, total, byBuckets(g, part, length))
		} else {
			total = varTimeAdd(g, total, byStraus(g, part, length))
		}
	}
	return total
}

func isIdentity[E field.Element[E]](p genus2.Class[E]) bool {
	// Declassified: the inputs are public.
	return ct.Declassify(p.IsIdentity())
}

// varTimeAdd returns p + q, and saves the addition if one of them is the identity.
func varTimeAdd[E field.Element[E]](g Law[E], p, q genus2.Class[E]) genus2.Class[E] {
	switch {
	case isIdentity(p):
		return q
	case isIdentity(q):
		return p
	}
	return g.Add(p, q)
}

// byStraus adds up a few terms. Each has a table of its odd multiples, and all share one run
// of doublings.
func byStraus[E field.Element[E]](g Law[E], terms []Term[E], length int) (sum genus2.Class[E]) {
	var (
		tables [together][8]genus2.Class[E]
		digits [together][256]int8
	)
	width := 5
	if length < 128 { // too short to repay the larger table
		width = 4
	}
	for j := range terms {
		sparseDigits(digits[j][:length+1], terms[j].K[:], width)
		t, double := &tables[j], g.DoubleTimes(terms[j].P, 1)
		t[0] = terms[j].P
		for i := 1; i < 1<<(width-2); i++ {
			t[i] = g.Add(t[i-1], double)
		}
	}
	for i := length; i >= 0; i-- {
		if !isIdentity(sum) {
			sum = g.DoubleTimes(sum, 1)
		}
		for j := range terms {
			if d := digits[j][i]; d > 0 {
				sum = varTimeAdd(g, sum, tables[j][d/2])
			} else if d < 0 {
				sum = varTimeAdd(g, sum, tables[j][-d/2].Neg())
			}
		}
	}
	return sum
}

// sparseDigits writes k in the non-adjacent form of a width, into digits that are 0. Each digit
// that it sets is odd and below 2^(width-1) in size, and the next width - 1 stay 0.
func sparseDigits(digits []int8, k []byte, width int) {
	for i, carry := 0, 0; i < len(digits); i++ {
		if d := int(bitsAt(k, i, width)) + carry; d%2 == 1 {
			carry = d >> (width - 1)
			digits[i] = int8(d - carry<<width)
			i += width - 1
		}
	}
}

// byBuckets adds up many terms, by Pippenger's method. For each place, it sorts the classes
// into buckets by their digit, which takes one addition for each and no table.
func byBuckets[E field.Element[E]](g Law[E], terms []Term[E], length int) (sum genus2.Class[E]) {
	// A place costs an addition for each term, and about one for each bucket.
	width, cost := 0, 0
	for w := 2; w <= bits.Len(uint(len(terms))); w++ {
		if c := digitCount(length, w) * (len(terms) + 1<<(w-1)); cost == 0 || c < cost {
			width, cost = w, c
		}
	}
	buckets := make([]genus2.Class[E], 1<<(width-1))
	for i := digitCount(length, width) - 1; i >= 0; i-- {
		clear(buckets)
		for j := range terms {
			size, negative := boothDigit(terms[j].K[:], width, i)
			p := terms[j].P
			// Declassified: the scalars are public.
			if ct.Declassify(negative) {
				p = p.Neg()
			}
			if size > 0 {
				buckets[size-1] = varTimeAdd(g, buckets[size-1], p)
			}
		}
		// Bucket n is in n of the sums from the top down to some bucket.
		var above genus2.Class[E]
		sum = g.DoubleTimes(sum, width)
		for n := len(buckets) - 1; n >= 0; n-- {
			above = varTimeAdd(g, above, buckets[n])
			sum = varTimeAdd(g, sum, above)
		}
	}
	return sum
}
