package kerneltest

import (
	"cmp"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/seal"
)

// An Element is the reference on which the formulas run: an integer modulo p, in math/big.
type Element struct {
	seal.Mark
	n, p *big.Int // nil in the zero value
}

// NewElement returns n modulo p.
func NewElement(n, p *big.Int) Element { return Element{n: new(big.Int).Mod(n, p), p: p} }

// Constant returns n modulo the prime of f.
func (f Field[E]) Constant(n *big.Int) Element { return NewElement(n, f.Modulus()) }

// Int returns x as an integer, which must not be modified.
func (x Element) Int() *big.Int { return cmp.Or(x.n, new(big.Int)) }

func (x Element) apply(op func(z, x, y *big.Int) *big.Int, y Element) Element {
	p := cmp.Or(x.p, y.p)
	if p == nil {
		return Element{}
	}
	n := op(new(big.Int), x.Int(), y.Int())
	return Element{n: n.Mod(n, p), p: p}
}

// Add returns x + y.
func (x Element) Add(y Element) Element { return x.apply((*big.Int).Add, y) }

// Sub returns x - y.
func (x Element) Sub(y Element) Element { return x.apply((*big.Int).Sub, y) }

// Mul returns x y.
func (x Element) Mul(y Element) Element { return x.apply((*big.Int).Mul, y) }

// Neg returns -x.
func (x Element) Neg() Element { return Element{}.Sub(x) }

// Square returns x².
func (x Element) Square() Element { return x.Mul(x) }

// IsZero reports whether x is 0.
func (x Element) IsZero() field.Mask { return ct.IsZero(uint64(x.Int().Sign())) }

// IsOdd reports whether x is odd.
func (x Element) IsOdd() field.Mask { return ct.FromBit(uint64(x.Int().Bit(0))) }

// Select returns x if m holds, and y if it does not.
func (x Element) Select(y Element, m field.Mask) Element {
	// Declassified: a test has no secrets.
	if ct.Declassify(m) {
		return x
	}
	return y
}
