package program

// This file makes a Recorder the field of its symbols. Bytes and integers are constants.

import (
	"errors"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/mont"
)

var _ field.Field[Symbol] = (*Recorder)(nil)

// Modulus returns the prime.
func (r *Recorder) Modulus() *big.Int { return r.k.Modulus() }

// Size returns the length of the prime in bytes.
func (r *Recorder) Size() int { return r.k.Size() }

// Check returns an error if one of xs belongs to another record.
func (r *Recorder) Check(xs ...Symbol) error {
	for _, x := range xs {
		if x.r != nil && x.r != r {
			return errors.New("program: the symbol belongs to another record")
		}
	}
	return nil
}

// Decode returns the constant that b encodes.
func (r *Recorder) Decode(b []byte) (Symbol, error) {
	x, err := r.k.Decode(b)
	return r.Constant(x), err
}

// Encode returns the bytes of x, which must be a constant.
func (r *Recorder) Encode(x Symbol) ([]byte, error) {
	if err := r.Check(x); err != nil {
		return nil, err
	}
	limbs := r.known(x.ref)
	if limbs == nil {
		return nil, errors.New("program: the symbol depends on an input, so it has no bytes")
	}
	b := make([]byte, r.Size())
	r.m.Bytes(b, limbs)
	return b, nil
}

// Reduce returns the constant b modulo p.
func (r *Recorder) Reduce(b []byte) Symbol { return r.Constant(r.k.Reduce(b)) }

// IsOdd returns a mask that stands for the condition that x is odd.
func (r *Recorder) IsOdd(x Symbol) field.Mask {
	if limbs := r.known(x.ref); limbs != nil {
		return r.m.IsOdd(limbs)
	}
	// A product with the limbs of the integer 1 takes x out of Montgomery's form.
	return r.condition(node{op: mont.LowBit, x: r.record(node{op: mont.Mul, x: x.ref, y: r.constant(mont.Limbs{1})})})
}

// Exp raises each of xs to the power e. The program takes together all powers by one
// exponent that do not wait for each other, whichever calls asked for them.
func (r *Recorder) Exp(xs []Symbol, e []byte) {
	for i, x := range xs {
		xs[i] = r.symbol(r.power(x.ref, e))
	}
}
