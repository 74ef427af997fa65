package program

import (
	"cmp"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/mont"
	"example.com/hash2jac/internal/seal"
)

// A Symbol is a field element that records what is done to it. As for every element, the
// zero value is 0.
type Symbol struct {
	seal.Mark
	r   *Recorder // nil only in the zero value
	ref ref
}

func (x Symbol) arithmetic(op mont.Op, y Symbol) Symbol {
	if r := cmp.Or(x.r, y.r); r != nil {
		return r.symbol(r.arithmetic(op, x.ref, y.ref))
	}
	return Symbol{}
}

// Add returns x + y.
func (x Symbol) Add(y Symbol) Symbol { return x.arithmetic(mont.Add, y) }

// Sub returns x - y.
func (x Symbol) Sub(y Symbol) Symbol { return x.arithmetic(mont.Sub, y) }

// Mul returns x y.
func (x Symbol) Mul(y Symbol) Symbol { return x.arithmetic(mont.Mul, y) }

// Neg returns -x.
func (x Symbol) Neg() Symbol { return Symbol{}.Sub(x) }

// Square returns x².
func (x Symbol) Square() Symbol { return x.Mul(x) }

// IsZero returns a mask that stands for the condition x = 0.
func (x Symbol) IsZero() field.Mask {
	switch {
	case x.ref == zero:
		return ct.True
	case x.r.known(x.ref) != nil:
		return ct.False
	}
	return x.r.condition(node{op: mont.IsZero, x: x.ref})
}

// Select returns x if m holds, and y if it does not.
func (x Symbol) Select(y Symbol, m field.Mask) Symbol {
	if r := cmp.Or(x.r, y.r); r != nil {
		return r.symbol(r.choose(r.conditions.read(table(m)), x.ref, y.ref))
	}
	return Symbol{}
}
