package field

import (
	"math/bits"

	"filippo.io/bigmod"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/seal"
)

const limbBytes = bits.UintSize / 8

type sealed = seal.Mark

// A Residue is an element of a field made by [New]. It is immutable. The zero
// value is 0 in every field.
//
// Arithmetic on residues of different fields has no meaning. Its result, and
// whatever is computed from that, is refused by [Field.Check] and so by every
// function that returns an error.
type Residue struct {
	sealed //nolint:unused // it satisfies a constraint

	f *prime     // nil in the zero value; public
	n bigmod.Nat // reduced; copies share its limbs, so it is never written twice
}

// mixed is the field of a result whose operands had different fields.
var mixed = &prime{}

// operands returns a copy of x for the caller to overwrite, and the value of y
// in the same field. If there is nothing to compute, it returns the result and
// false.
func (x Residue) operands(y Residue) (Residue, bigmod.Nat, bool) {
	f := x.f
	if f == nil {
		f = y.f
	}
	switch {
	case f == nil: // both are the zero value
		return Residue{}, y.n, false
	case f == mixed || !f.owns(y):
		return Residue{f: mixed}, y.n, false
	case y.f == nil: // the zero value has no limbs yet
		y.n = f.clone(y)
	}
	return Residue{f: f, n: f.clone(x)}, y.n, true
}

// Add returns x + y.
func (x Residue) Add(y Residue) Residue {
	z, n, ok := x.operands(y)
	if ok {
		z.n.Add(&n, z.f.m)
	}
	return z
}

// Sub returns x - y.
func (x Residue) Sub(y Residue) Residue {
	z, n, ok := x.operands(y)
	if ok {
		z.n.Sub(&n, z.f.m)
	}
	return z
}

// Mul returns x y.
func (x Residue) Mul(y Residue) Residue {
	z, n, ok := x.operands(y)
	if ok {
		z.n.Mul(&n, z.f.m)
	}
	return z
}

// Neg returns -x.
func (x Residue) Neg() Residue { return Residue{}.Sub(x) }

// Square returns x².
func (x Residue) Square() Residue { return x.Mul(x) }

// IsZero reports whether x is 0.
func (x Residue) IsZero() Mask {
	if x.f == mixed {
		return ct.False
	}
	return ct.FromBit(uint64(x.n.IsZero()))
}

// Select returns x if m holds, and y if it does not. Any m but 0 holds.
func (x Residue) Select(y Residue, m Mask) Residue {
	z, n, ok := x.operands(y)
	if ok {
		// Make every m but 0 all ones, and then select limb by limb.
		m, limbs := ^ct.IsZero(uint64(m)), z.n.Bits()
		for i, other := range n.Bits() {
			limbs[i] = uint(ct.Select(uint64(limbs[i]), uint64(other), m))
		}
	}
	return z
}
