// Package secp256k1 hashes to y² = x³ + 7, as in RFC 9380, section 8.7.
package secp256k1

import (
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fields/secp256k1field"
	"example.com/hash2jac/internal/maps"
)

// Element is a coordinate.
type Element = secp256k1field.Element

// length is L, for both the field and the order.
const length = 48

var method standard.Lazy[standard.Method[Element]]

// Method returns the Method of the curve.
func Method() *standard.Method[Element] {
	return method.Get(func() *standard.Method[Element] {
		f := standard.NewField(secp256k1field.Field{}, func(x Element) []byte { b := x.Bytes(); return b[:] })
		cofactorOne := func(p maps.Plane[Element]) maps.Plane[Element] { return p }
		return standard.NewWeierstrass(f, length, &isogenous, f.Int(-11), cofactorOne, encode)
	})
}

// encode returns p in the compressed form of SEC 1, section 2.3.3.
func encode(p standard.Point[Element]) []byte {
	// Declassified: the identity has a shorter encoding, and lengths are public.
	if ct.Declassify(p.IsZero()) {
		return []byte{0}
	}
	x := p.X.Bytes()
	return append([]byte{2 | byte(p.Y.IsOdd())&1}, x[:]...)
}

// HashToScalar is hash_to_field modulo the order.
func HashToScalar(msg, dst []byte) ([]byte, error) {
	return order.HashToField(expand.XMDSHA256, length, msg, dst)
}
