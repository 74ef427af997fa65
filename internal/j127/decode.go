package j127

// The subgroup check is two cubic characters, each by a Lucas sequence: spec/pairing.go explains.
// It costs about 450 multiplications, a twentieth of a scalar multiplication.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/j127/spec"
)

// fewestToDecode is the number of encodings from which lanes are faster.
const fewestToDecode = 7

// Decompress returns the class of c, and whether that has order r.
func (Group) Decompress(c codec.Compressed[Element]) (result codec.Decompressed[Element], inSubgroup field.Mask) {
	var (
		d       codec.Decompression[Element]
		pairing spec.Pairing[Element]
		first   spec.Traces[Element]
		ladder  [2]spec.Neighbours[Element]
	)
	startDecompression(&d, &c)
	newPairing(&pairing, &c, &d)
	root := inverseRoot(pairing.Radicand)
	completeDecompression(&result, &d, &c, root.Mul(pairing.Product))
	firstTraces(&first, &pairing, &result.P, &root)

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
	areTwo(&inSubgroup, &from.Odd)
	return result, inSubgroup
}

// checking is the memory of Batch.decompress.
type checking struct {
	pairing     PairingLanes
	pairingRoot lanes.Element
	first       TracesLanes
	ladder      [2]NeighboursLanes
}

// decompress is Group.Decompress in each lane.
func (b *Batch) decompress() {
	first := &b.first
	startDecompressionLanes(&b.decompression, &b.compressed)
	newPairingLanes(&b.pairing, &b.compressed, &b.decompression)
	b.field.InverseSquareRoot(&b.pairingRoot, &b.pairing.Radicand)
	b.field.Mul(&b.root, &b.pairingRoot, &b.pairing.Product)
	b.completeDecompression()
	firstTracesLanes(first, &b.pairing, &b.decompressed.P, &b.pairingRoot)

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
	areTwoLanes(&b.inSubgroup, &from.Odd)
}

// topBit is the highest that is set in spec.OddPart.
const topBit = 61

// doublesOdd says what the ladder does at bit i of spec.OddPart. It holds V(n) and V(n + 1), where
// n is the bits above i. A bit 0 doubles n, and a bit 1 doubles n + 1. So it doubles the odd one
// of them exactly if bit i differs from the last bit of n.
func doublesOdd(i int) bool { return uint64(spec.OddPart^spec.OddPart>>1)>>i&1 == 1 }
