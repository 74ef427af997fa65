package gs127

// The Jacobian is Z/r × (Z/2)⁴, so the subgroup of order r is its doubles. Four Legendre symbols
// tell those: kummer/descent.go explains.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/fields/lanes"
)

// fewestToDecode is the number of encodings from which lanes are faster.
const fewestToDecode = 7

// InSubgroup reports whether p, which is on the curve, has order r.
func (Group) InSubgroup(p Affine) (ok field.Mask) {
	var values [4]Element
	descent(&values, &p)
	roots := values
	gs127field.Field{}.SquareRoots(roots[:])
	areSquares(&ok, &values, &roots)
	return ok
}

// checking is the memory of Batch.checkSubgroup.
type checking struct{ values, roots [4]lanes.Element }

// checkSubgroup is InSubgroup in each lane.
func (b *Batch) checkSubgroup(ok *lanes.Mask, p *AffineLanes) {
	descentLanes(&b.values, p)
	for i := range b.values {
		b.field.SquareRoot(&b.roots[i], &b.values[i])
	}
	areSquaresLanes(ok, &b.values, &b.roots)
}
