package standard

// This file reads public constants.

import (
	"math/big"

	"example.com/hash2jac/field"
)

// A Generated field is one of those below internal/fields.
type Generated[E Element[E]] interface {
	field.Field[E]
	InverseSquareRoots([]E)
}

// NewField returns the Field of f. Its InverseRoots and NonSquare are those for a p that
// is 3 mod 4. For any other p the caller must replace both.
func NewField[E Element[E]](f Generated[E], bytes func(E) []byte) *Field[E] {
	one := field.Int(f, 1)
	return &Field[E]{
		Modulus: string(f.Modulus().Bytes()), Degree: 1, Reduce: f.Reduce, Bytes: bytes,
		InverseRoots: f.InverseSquareRoots, One: one, NonSquare: one.Neg(),
	}
}

// Int returns n as an element of f. FillBytes writes |n|, as the constant term.
func (f *Field[E]) Int(n int64) E {
	b := make([]byte, 8*f.Degree)
	big.NewInt(n).FillBytes(b[:8])
	if n < 0 {
		return f.Reduce(b).Neg()
	}
	return f.Reduce(b)
}

// Constants returns the elements that numbers holds in hex, Degree numbers for each.
func (f *Field[E]) Constants(numbers ...string) (elements []E) {
	var b []byte
	for i, digits := range numbers {
		b = append(b, constant(digits).FillBytes(make([]byte, len(f.Modulus)))...)
		if (i+1)%f.Degree == 0 {
			elements, b = append(elements, f.Reduce(b)), nil
		}
	}
	return elements
}

// constant reads a number in hex from this module's source. No input reaches it.
func constant(digits string) *big.Int {
	n, ok := new(big.Int).SetString(digits, 16)
	if !ok {
		panic("hash2jac: a constant is not hex: " + digits)
	}
	return n
}

// get returns the integers modulo the order.
func (o *Order) get() (field.Field[field.Residue], error) {
	o.once.Do(func() { o.field, o.err = field.New(constant(o.Hex)) })
	return o.field, o.err
}
