package bls12381

import (
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/fields/bls12381field"
)

// roots takes inverse roots in the quadratic extension, as maps.Squares defines them. It
// uses two powers in the prime field, which cost less than half of one in the extension.
type roots struct {
	nonSquare  Quadratic // ν
	rootOfNorm Element   // of -N(ν), where N is the norm
	half       Element
}

func newRoots(base *standard.Field[Element], nonSquare Quadratic) *roots {
	// An element is a square if its norm is, and in the prime field -1 is not one.
	return &roots{nonSquare, base.Sqrt(nonSquare.Norm().Neg()), base.Int(2).Invert()}
}

// invert replaces each w by a square root of v, which is 1/w or ν/w, whichever has one.
//
// If (x + y i)² = v and s² = N(v), then x² and -y² are (Re v ± s)/2, and 2xy = Im v.
func (c *roots) invert(ws []Quadratic) {
	var norms, deltas, powers [standard.RandomOracleElements]Element
	one := bls12381field.One()
	for k, w := range ws {
		norms[k] = w.Norm()
	}
	powers = norms
	inverseSquareRoots(powers[:len(ws)])

	for k, w := range ws {
		// e² is 1/N(w) if w is a square, and otherwise -1/N(w). That gives both v and s.
		e := powers[k]
		ee := e.Square()
		isSquare := ee.Mul(norms[k]).Sub(one).IsZero()
		v := w.Conjugate().Scale(ee)
		v = v.Select(v.Mul(c.nonSquare).Neg(), isSquare)
		s := e.Select(e.Mul(c.rootOfNorm), isSquare)

		// δ is one of x² and -y². If it is 0, take the other, which is then Re v.
		delta := v.Re.Add(s).Mul(c.half)
		ws[k], deltas[k] = v, v.Re.Select(delta, delta.IsZero())
	}
	powers = deltas
	inverseSquareRoots(powers[:len(ws)])

	for k, v := range ws {
		// δ t² is 1 if δ is x², and -1 if it is -y². Either way root is a root of ±δ, and
		// t is its inverse up to that sign.
		t := powers[k]
		root, other := deltas[k].Mul(t), v.Im.Mul(t).Mul(c.half)
		isX := root.Mul(t).Sub(one).IsZero()
		ws[k] = Quadratic{Re: root, Im: other}.Select(Quadratic{Re: other, Im: root.Neg()}, isX)
	}
}
