package gs127

import (
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/gs127/kummer"
	"example.com/hash2jac/internal/gs127/spec"
)

// runLadder takes the ladder of s through all the bits of an even k, whose low word comes first.
// Its Double is then k times the base, and its Sum is k + 1 times.
func runLadder(s *kummer.Start[Element], k *[4]uint64) {
	l := &s.Ladder
	if cpu.IFMA {
		points, baseInverses := newVector(&l.Double, &l.Sum), newVector(&s.Inverses, &s.Inverses)
		identity := &setUp().identityInverses
		identityInverses := newVector(identity, identity)
		ladderIFMA(&points, &identityInverses, &baseInverses, k)
		for i := range l.Double {
			l.Double[i], l.Sum[i] = points.element(i), points.element(4+i)
		}
		return
	}
	swaps := changes(k)
	for i := uint(spec.Bits); i > 0; i-- {
		swap := ct.FromBit(swaps[(i-1)/64] >> ((i - 1) % 64))
		step(l, l, &s.Inverses, &swap)
	}
}

// changes returns the bits of k that differ from the one above them. A step leaves the point that
// it doubled in Double, so the two points need swapping only where the scalar changes.
func changes(k *[4]uint64) [4]uint64 {
	return [4]uint64{k[0] ^ k[0]>>1 ^ k[1]<<63, k[1] ^ k[1]>>1 ^ k[2]<<63, k[2] ^ k[2]>>1 ^ k[3]<<63, k[3] ^ k[3]>>1}
}

// A vector is two points of the surface as ladderIFMA takes them: three limbs in base 2^43, each
// with a word for all eight coordinates. The limbs that it leaves are not carried.
type vector [3][8]uint64

const radixBits = 43

// newVector sees secrets only where valgrind cannot run. Set-up must not call it: the audit of
// compiled code would then leave it to valgrind, which would see it on public values alone.
func newVector(lower, upper *[4]Element) (v vector) {
	const mask = 1<<radixBits - 1
	for i, x := range [8]Element{lower[0], lower[1], lower[2], lower[3], upper[0], upper[1], upper[2], upper[3]} {
		v[0][i], v[1][i], v[2][i] = x.Lo&mask, (x.Lo>>radixBits|x.Hi<<(64-radixBits))&mask, x.Hi>>(2*radixBits-64)
	}
	return v
}

// element returns coordinate i of the eight, reduced.
func (v *vector) element(i int) Element {
	radix := Element{Lo: 1 << radixBits}
	return Element{Lo: v[2][i]}.Mul(radix).Add(Element{Lo: v[1][i]}).Mul(radix).Add(Element{Lo: v[0][i]})
}
