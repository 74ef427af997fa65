package bls12381field

import "example.com/hash2jac/internal/ct"

// A Quadratic is Re + Im i, where i² = -1: an element of the field of p² elements. The
// zero value is 0. Its methods take constant time and do not allocate.
type Quadratic struct {
	sealed
	Re, Im Element
}

// Add returns x + y.
func (x Quadratic) Add(y Quadratic) Quadratic {
	add(&x.Re.l, &x.Re.l, &y.Re.l)
	add(&x.Im.l, &x.Im.l, &y.Im.l)
	return x
}

// Sub returns x - y.
func (x Quadratic) Sub(y Quadratic) Quadratic {
	sub(&x.Re.l, &x.Re.l, &y.Re.l)
	sub(&x.Im.l, &x.Im.l, &y.Im.l)
	return x
}

// Neg returns -x.
func (x Quadratic) Neg() Quadratic { return Quadratic{}.Sub(x) }

// Mul returns x y, by Karatsuba's three products.
func (x Quadratic) Mul(y Quadratic) (z Quadratic) {
	var re, im, s, t limbs
	add(&s, &x.Re.l, &x.Im.l)
	add(&t, &y.Re.l, &y.Im.l)
	mul(&re, &x.Re.l, &y.Re.l)
	mul(&im, &x.Im.l, &y.Im.l)
	mul(&s, &s, &t)
	add(&t, &re, &im)
	sub(&z.Re.l, &re, &im)
	sub(&z.Im.l, &s, &t)
	return z
}

// Square returns x², which is (Re + Im)(Re - Im) + 2 Re Im i.
func (x Quadratic) Square() (z Quadratic) {
	var sum, difference, twice limbs
	add(&sum, &x.Re.l, &x.Im.l)
	sub(&difference, &x.Re.l, &x.Im.l)
	add(&twice, &x.Re.l, &x.Re.l)
	mul(&z.Im.l, &twice, &x.Im.l)
	mul(&z.Re.l, &sum, &difference)
	return z
}

// Conjugate returns Re - Im i, which is x^p.
func (x Quadratic) Conjugate() Quadratic { x.Im = x.Im.Neg(); return x }

// Norm returns x times its conjugate.
func (x Quadratic) Norm() Element { return x.Re.Square().Add(x.Im.Square()) }

// Scale returns k x.
func (x Quadratic) Scale(k Element) Quadratic { return Quadratic{Re: x.Re.Mul(k), Im: x.Im.Mul(k)} }

// Invert returns 1/x, or 0 if x is 0.
func (x Quadratic) Invert() Quadratic { return x.Conjugate().Scale(x.Norm().Invert()) }

// IsZero reports whether x is 0.
func (x Quadratic) IsZero() ct.Mask { return x.Re.IsZero() & x.Im.IsZero() }

// IsOdd is sgn0 of RFC 9380, section 4.1: the parity of Re, or if that is 0, of Im.
func (x Quadratic) IsOdd() ct.Mask { return x.Re.IsOdd() | x.Re.IsZero()&x.Im.IsOdd() }

// Select returns x if m holds, and y if it does not.
func (x Quadratic) Select(y Quadratic, m ct.Mask) Quadratic {
	return Quadratic{Re: x.Re.Select(y.Re, m), Im: x.Im.Select(y.Im, m)}
}
