package j127

// The subgroup check is two cubic characters, each by a Lucas sequence: spec/pairing.go explains.
// It costs about 450 multiplications and an inversion, a twentieth of a scalar multiplication.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/j127/spec"
)

// fewestToDecode is the number of encodings from which lanes are faster.
const fewestToDecode = 7

// InSubgroup reports whether p, which is on the curve, has order r.
func (Group) InSubgroup(p Affine) (ok field.Mask) {
	var (
		fractions spec.Fractions[Element]
		first     spec.Traces[Element]
		ladder    [2]spec.Neighbours[Element]
	)
	firstTraces(&fractions, &p)
	inverse := fractions.Denominator.Invert()
	scaleTraces(&first, &fractions.Numerators, &inverse)

	// After the top bit, the ladder holds V(1) and V(2).
	from, to := &ladder[0], &ladder[1]
	lucasStep(from, &first, &first, &first)
	from.Odd = first
	for i := topBit - 1; i >= 0; i-- {
		if doublesOdd(i) {
			lucasStep(to, &from.Odd, &from.Even, &first)
		} else {
			lucasStep(to, &from.Even, &from.Odd, &first)
		}
		from, to = to, from
	}
	for range 64 / spec.DoublingsAtOnce {
		doubleTraces(&from.Odd, &from.Odd)
	}
	areTwo(&ok, &from.Odd)
	return ok
}

// checking is the memory of Batch.checkSubgroup.
type checking struct {
	fractions FractionsLanes
	first     TracesLanes
	ladder    [2]NeighboursLanes
}

// checkSubgroup is InSubgroup in each lane.
func (b *Batch) checkSubgroup(ok *lanes.Mask, p *AffineLanes) {
	first := &b.first
	firstTracesLanes(&b.fractions, p)
	b.field.Inverse(&b.root, &b.fractions.Denominator)
	scaleTracesLanes(first, &b.fractions.Numerators, &b.root)

	from, to := &b.ladder[0], &b.ladder[1]
	lucasStepLanes(from, first, first, first)
	from.Odd = *first
	for i := topBit - 1; i >= 0; i-- {
		if doublesOdd(i) {
			lucasStepLanes(to, &from.Odd, &from.Even, first)
		} else {
			lucasStepLanes(to, &from.Even, &from.Odd, first)
		}
		from, to = to, from
	}
	for range 64 / spec.DoublingsAtOnce {
		doubleTracesLanes(&from.Odd, &from.Odd)
	}
	areTwoLanes(ok, &from.Odd)
}

// topBit is the highest that is set in spec.OddPart.
const topBit = 61

// doublesOdd says what the ladder does at bit i of spec.OddPart. It holds V(n) and V(n + 1), where
// n is the bits above i. A bit 0 doubles n, and a bit 1 doubles n + 1. So it doubles the odd one
// of them exactly if bit i differs from the last bit of n.
func doublesOdd(i int) bool { return uint64(spec.OddPart^spec.OddPart>>1)>>i&1 == 1 }
