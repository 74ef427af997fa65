// Package curve448 hashes to curve448 and edwards448, as in RFC 9380, section 8.6, and to
// decaf448, as in its appendix C.
package curve448

import (
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fields/curve448field"
	"example.com/hash2jac/internal/maps"
)

// Element is a coordinate.
type Element = curve448field.Element

type method = standard.Method[Element]

// length is L, for both the field and the order.
const length = 84

var montgomery, edwards, decaf standard.Lazy[method]

// newCurves returns the curves of RFC 7748, section 4.2.
func newCurves() *standard.Curves[Element] {
	f := standard.NewField(curve448field.Field{}, func(x Element) []byte { b := x.Bytes(); return b[:] })
	return &standard.Curves[Element]{
		Field: f, Expander: expand.XOFSHAKE256K224, Length: length, J: f.Int(156326), Z: f.Int(-1),
		Law: maps.Edwards[Element]{A: f.One, D: f.Int(-39081), One: f.One}, ToEdwards: isogeny,
	}
}

// isogeny is that of degree 4 in the same section. With a = s² - 1, it is
//
//	x = 4 t a/(a² + 4t²),  y = s (4t² - a²)/(s a² - 2t² (s² + 1)).
func isogeny(s, t Element) (xn, xd, yn, yd Element) {
	one, ss, t2 := curve448field.One(), s.Square(), t.Add(t)
	a := ss.Sub(one)
	aa, tt4 := a.Square(), t2.Square()
	return t2.Add(t2).Mul(a), aa.Add(tt4), s.Mul(tt4.Sub(aa)), s.Mul(aa).Sub(t2.Mul(t).Mul(ss.Add(one)))
}

// dual is the isogeny back: s = y²/x² and t = (2 - x² - y²) y/x³.
func dual(p maps.Extended[Element]) standard.Point[Element] {
	xx, yy, zz := p.X.Square(), p.Y.Square(), p.Z.Square()
	return standard.Divide(yy.Mul(p.X), zz.Add(zz).Sub(xx).Sub(yy).Mul(p.Y), xx.Mul(p.X))
}

// Montgomery returns the Method of curve448. An isogeny and then its dual multiply by
// their degree, which here is the cofactor, so it needs no doubling.
func Montgomery() *standard.Method[Element] {
	return montgomery.Get(func() *method { return newCurves().Montgomery(0, dual) })
}

// Edwards returns the Method of edwards448. Its cofactor is 4, and the sign of x takes a
// byte of its own.
func Edwards() *standard.Method[Element] {
	return edwards.Get(func() *method { return newCurves().Edwards(2, curve448field.Size+1) })
}

// Decaf returns the Method of decaf448.
func Decaf() *standard.Method[Element] {
	return decaf.Get(func() *method {
		curves := newCurves()
		one, d := curves.Field.One, curves.Law.D
		return curves.Quotient(&maps.Decaf[Element]{
			One: one, D: d, OneMinusTwoD: one.Sub(d).Sub(d), SqrtMinusD: curves.Field.Sqrt(d.Neg()), IsOdd: Element.IsOdd,
		}, &maps.Jacobi[Element]{K: d}, 0xff)
	})
}

// HashToScalar is hash_to_field modulo the order.
func HashToScalar(msg, dst []byte) ([]byte, error) {
	return order.HashToField(expand.XOFSHAKE256K224, length, msg, dst)
}

// HashToDecafScalar is that of RFC 9497, section 4.2.
func HashToDecafScalar(msg, dst []byte) ([]byte, error) {
	return order.HashLittleEndian(expand.XOFSHAKE256K224, msg, dst)
}
