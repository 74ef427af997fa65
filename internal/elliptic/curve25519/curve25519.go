// Package curve25519 hashes to curve25519 and edwards25519, as in RFC 9380, section 8.5,
// and to ristretto255, as in its appendix B.
package curve25519

import (
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fields/curve25519field"
	"example.com/hash2jac/internal/maps"
)

// Element is a coordinate.
type Element = curve25519field.Element

type method = standard.Method[Element]

const (
	length    = 48 // L, for both the field and the order
	doublings = 3  // the cofactor is 8
	j         = 486662
)

var montgomery, edwards, ristretto standard.Lazy[method]

// newField returns the field, whose p is 5 mod 8. Its ν is i, a square root of -1.
func newField() *standard.Field[Element] {
	f := standard.NewField(curve25519field.Field{}, func(x Element) []byte { b := x.Bytes(); return b[:] })

	// 2 is not a square, so 2^((p-1)/4) is a root of -1. It is the one of RFC 9496.
	r := []Element{f.Int(2)}
	curve25519field.Field{}.InverseSquareRoots(r)
	i := r[0].Square().Mul(f.Int(2))

	f.NonSquare, f.InverseRoots = i, func(xs []Element) {
		var radicands [standard.RandomOracleElements]Element
		copy(radicands[:], xs)
		curve25519field.Field{}.InverseSquareRoots(xs)
		for k, r := range xs {
			// With r = w^((p-5)/8), w r² is 1, i, -1 or -i. Times i, r changes the sign of that.
			unit := radicands[k].Mul(r.Square())
			xs[k] = r.Mul(i).Select(r, unit.Add(f.One).IsZero()|unit.Add(i).IsZero())
		}
	}
	return f
}

// newCurves returns the curves of RFC 7748, section 4.1, and the factor c of the maps
// between them: x = c s/t and y = (s - 1)/(s + 1).
func newCurves() (_ *standard.Curves[Element], c Element) {
	f := newField()
	c = f.Sqrt(f.Int(-j - 2))
	return &standard.Curves[Element]{
		Field: f, Expander: expand.XMDSHA512, Length: length, J: f.Int(j), Z: f.Int(2),
		Law:       maps.Edwards[Element]{A: f.Int(-1), D: f.Int(-121665).Mul(f.Int(121666).Invert()), One: f.One},
		ToEdwards: func(s, t Element) (xn, xd, yn, yd Element) { return c.Mul(s), t, s.Sub(f.One), s.Add(f.One) },
	}, c
}

// Montgomery returns the Method of curve25519.
func Montgomery() *standard.Method[Element] {
	return montgomery.Get(func() *method {
		curves, c := newCurves()
		return curves.Montgomery(doublings, func(p maps.Extended[Element]) standard.Point[Element] {
			// s = (1 + y)/(1 - y) and t = c s/x.
			sum := p.Z.Add(p.Y)
			return standard.Divide(sum.Mul(p.X), sum.Mul(p.Z).Mul(c), p.Z.Sub(p.Y).Mul(p.X))
		})
	})
}

// Edwards returns the Method of edwards25519.
func Edwards() *standard.Method[Element] {
	return edwards.Get(func() *method {
		curves, _ := newCurves()
		return curves.Edwards(doublings, curve25519field.Size)
	})
}

// Ristretto returns the Method of ristretto255.
func Ristretto() *standard.Method[Element] {
	return ristretto.Get(func() *method {
		curves, _ := newCurves()
		f, one, d := curves.Field, curves.Field.One, curves.Law.D
		// As a is -1, a d - 1 is -1 - d. The RFC has its odd root.
		root := f.Sqrt(one.Add(d).Neg()).Neg()
		return curves.Quotient(&maps.Ristretto[Element]{
			One: one, D: d, SqrtM1: f.NonSquare, IsOdd: Element.IsOdd,
			InvSqrtADMinusOne: root.Invert(), OneMinusDSq: one.Sub(d.Square()), DMinusOneSq: d.Sub(one).Square(),
		}, &maps.Jacobi[Element]{K: d.Mul(one.Add(d).Invert())}, 0x7f)
	})
}

// HashToScalar is hash_to_field modulo the order.
func HashToScalar(msg, dst []byte) ([]byte, error) {
	return order.HashToField(expand.XMDSHA512, length, msg, dst)
}

// HashToRistrettoScalar is that of RFC 9497, section 4.1.
func HashToRistrettoScalar(msg, dst []byte) ([]byte, error) {
	return order.HashLittleEndian(expand.XMDSHA512, msg, dst)
}
