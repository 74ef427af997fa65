// Package narrow makes a field.Field of arithmetic on two limbs, for the 127-bit
// primes of J127 and GS127.
//
// Those fields do not come from the generator in internal/mont, because each prime
// has a much cheaper reduction of its own, and because two named limbs stay in
// registers across a call.
package narrow

import (
	"errors"
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/seal"
)

const (
	// Size is the length of an encoded element in bytes.
	Size = 16
	// Width is how many exponentiations run interleaved.
	Width = 4
)

// An Element has a big-endian encoding.
type Element[E Element[E]] interface {
	field.Element[E]
	Bytes() [Size]byte
}

// Arithmetic is what a prime supplies beside its Element. Its zero value is used.
type Arithmetic[E Element[E]] interface {
	// Modulus returns p, big-endian.
	Modulus() string
	// FromBytes returns the big-endian integer b modulo p, and whether b is below p.
	FromBytes(b [Size]byte) (E, ct.Mask)
	// FromWide returns the big-endian integer b modulo p.
	FromWide(b [2 * Size]byte) E
	// SquareMul returns x^(2^n) y in at least the first width places.
	SquareMul(x, y [Width]E, n, width int) [Width]E
}

// Field implements field.Field.
type Field[E Element[E], A Arithmetic[E]] struct {
	seal.Mark
	a A
}

// Modulus returns a copy of p.
func (f Field[E, A]) Modulus() *big.Int { return new(big.Int).SetBytes([]byte(f.a.Modulus())) }

// Size returns Size.
func (Field[E, A]) Size() int { return Size }

// Check returns nil: every element of type E belongs to this field.
func (Field[E, A]) Check(...E) error { return nil }

// Decode reads Size big-endian bytes. It refuses values of p and above.
func (f Field[E, A]) Decode(b []byte) (zero E, _ error) {
	if len(b) != Size {
		return zero, fmt.Errorf("field: the element has %d bytes, want %d", len(b), Size)
	}
	x, canonical := f.a.FromBytes([Size]byte(b))
	// Declassified: whether an input is refused is public.
	if !ct.Declassify(canonical) {
		return zero, errors.New("field: the element is not below the modulus")
	}
	return x, nil
}

// Encode returns x as Size big-endian bytes. It never fails.
func (Field[E, A]) Encode(x E) ([]byte, error) {
	b := x.Bytes()
	return b[:], nil
}

// Reduce returns a big-endian integer of any length modulo p.
func (f Field[E, A]) Reduce(b []byte) (x E) {
	// Horner's rule in base 2^128, with the short block first.
	for n := (len(b)-1)%Size + 1; len(b) > 0; b, n = b[n:], Size {
		var wide [2 * Size]byte
		*(*[Size]byte)(wide[:]) = x.Bytes()
		copy(wide[len(wide)-n:], b)
		x = f.a.FromWide(wide)
	}
	return x
}

// IsOdd reports whether x is odd as an integer in [0, p).
func (Field[E, A]) IsOdd(x E) ct.Mask { return ct.FromBit(uint64(x.Bytes()[Size-1])) }

// Exp raises each of xs, in place, to the public big-endian exponent e, by windows
// of four bits. It computes only the powers that e needs, and a run of zero
// windows is one call.
func (f Field[E, A]) Exp(xs []E, e []byte) {
	one, _ := f.a.FromBytes([Size]byte{Size - 1: 1})
	var largest byte
	for _, b := range e {
		largest = max(largest, b>>4, b&15)
	}
	powers := [16][Width]E{{one, one, one, one}}
	for len(xs) > 0 {
		width := copy(powers[1][:], xs)
		for i := byte(2); i <= largest; i++ {
			powers[i] = f.a.SquareMul(powers[i-1], powers[1], 0, width)
		}
		z, squarings := powers[0], 0
		for _, b := range e {
			for _, window := range [...]byte{b >> 4, b & 15} {
				if squarings += 4; window != 0 {
					z, squarings = f.a.SquareMul(z, powers[window], squarings, width), 0
				}
			}
		}
		z = f.a.SquareMul(z, powers[0], squarings, width)
		xs = xs[copy(xs, z[:]):]
	}
}
