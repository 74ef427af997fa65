package bls12381field

import "example.com/hash2jac/internal/ct"

// A Quadratic is Re + Im i, where i² = -1: an element of the field of p² elements. The
// zero value is 0. Its methods take constant time and do not allocate.
type Quadratic struct {
	sealed //nolint:unused // it satisfies a constraint
	Re, Im Element
}

// Add returns x + y.
func (x Quadratic) Add(y Quadratic) (z Quadratic) { z.SetAdd(&x, &y); return z }

// Sub returns x - y.
func (x Quadratic) Sub(y Quadratic) (z Quadratic) { z.SetSub(&x, &y); return z }

// Neg returns -x.
func (x Quadratic) Neg() (z Quadratic) { z.SetSub(&z, &x); return z }

// Mul returns x y.
func (x Quadratic) Mul(y Quadratic) (z Quadratic) { z.SetMul(&x, &y); return z }

// Square returns x².
func (x Quadratic) Square() (z Quadratic) { z.SetSquare(&x); return z }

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
