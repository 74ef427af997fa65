package registry

// This file maps one public integer to a curve. It is apart from the files that
// hash, so that those need no math/big.

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/quote"
)

// A mapper is the map of a suite, without the rest of its hash.
type mapper interface {
	// Map returns the image on the curve of u, which must lie in [0, p).
	Map(u *big.Int) (Value, error)
}

func (s genus2Suite[E]) Map(u *big.Int) (Value, error) {
	x, err := Element(s.field, u)
	if err != nil {
		return Value{}, err
	}
	q, err := s.image(x)
	return s.value(q), err
}

func (s nistSuite[E, P]) Map(u *big.Int) (Value, error) {
	x, err := Element(s.method().Field, u)
	if err != nil {
		return Value{}, err
	}
	return s.value(s.method().Map(x)[0])
}

// Element returns u as an element of f, without reducing it.
func Element[E field.Element[E]](f field.Field[E], u *big.Int) (x E, err error) {
	if p := f.Modulus(); u.Sign() < 0 || u.Cmp(p) >= 0 {
		shown := fmt.Sprintf("%#x", u)
		if u.BitLen() > p.BitLen()+8 { // one that is near p is worth seeing whole
			shown = quote.Name(shown)
		}
		return x, fmt.Errorf("%s is not a field element: want at least 0 and less than p = %#x", shown, p)
	}
	return field.VarTimeFromBigInt(f, u), nil
}
