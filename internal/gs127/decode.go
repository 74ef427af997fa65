package gs127

// The Jacobian is Z/r × (Z/2)⁴, so the subgroup of order r is its doubles. Four Legendre symbols
// tell those: kummer/descent.go explains.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/genus2/codec"
)

// fewestToDecode is the number of encodings from which lanes are faster.
const fewestToDecode = 7

// Decompress returns the class of c, and whether that has order r.
func (Group) Decompress(c codec.Compressed[Element]) (result codec.Decompressed[Element], inSubgroup field.Mask) {
	var d codec.Decompression[Element]
	startDecompression(&d, &c)
	completeDecompression(&result, &d, &c, inverseRoot(d.Radicand))

	var values [4]Element
	descent(&values, &result.P)
	roots := values
	gs127field.Field{}.SquareRoots(roots[:])
	areSquares(&inSubgroup, &values, &roots)
	return result, inSubgroup
}

// checking is the memory of Batch.decompress.
type checking struct{ values, roots [4]lanes.Element }

// decompress is Group.Decompress in each lane.
func (b *Batch) decompress() {
	startDecompressionLanes(&b.decompression, &b.compressed)
	b.field.InverseSquareRoot(&b.root, &b.decompression.Radicand)
	b.completeDecompression()

	descentLanes(&b.values, &b.decompressed.P)
	for i := range b.values {
		b.field.SquareRoot(&b.roots[i], &b.values[i])
	}
	areSquaresLanes(&b.inSubgroup, &b.values, &b.roots)
}
