package fp127

import (
	"errors"
	"fmt"
	"math/big"

	"example.com/hash2jac/internal/ct"
)

const (
	modulus         = "\x7f\xff\xff\xff\xff\xc2\x45\x08\xff\xff\xff\xff\xff\xff\xff\xff"
	inverseCubeRoot = "\x2a\xaa\xaa\xaa\xaa\x96\x17\x02\xff\xff\xff\xff\xff\xff\xff\xff"
)

// Field is the field.Field of Element.
type Field struct{ sealed }

// Modulus returns a copy of p.
func (Field) Modulus() *big.Int { return new(big.Int).SetBytes([]byte(modulus)) }

// Size returns Size.
func (Field) Size() int { return Size }

// Check returns nil: every Element belongs to this field.
func (Field) Check(...Element) error { return nil }

// Decode reads Size big-endian bytes. It refuses values of p and above.
func (Field) Decode(b []byte) (Element, error) {
	if len(b) != Size {
		return Element{}, fmt.Errorf("field: the element has %d bytes, want %d", len(b), Size)
	}
	x, canonical := FromBytes((*[Size]byte)(b))
	// Declassified: whether an input is refused is public.
	if !ct.Declassify(canonical) {
		return Element{}, errors.New("field: the element is not below the modulus")
	}
	return x, nil
}

// Encode returns x as Size big-endian bytes. It never fails.
func (Field) Encode(x Element) ([]byte, error) {
	b := x.Bytes()
	return b[:], nil
}

// Reduce returns a big-endian integer of any length modulo p.
func (Field) Reduce(b []byte) (x Element) {
	// Horner's rule in base 2^128, with the short block first.
	for n := (len(b)-1)%Size + 1; len(b) > 0; b, n = b[n:], Size {
		var wide [2 * Size]byte
		*(*[Size]byte)(wide[:]) = x.Bytes()
		copy(wide[len(wide)-n:], b)
		x = FromWide(&wide)
	}
	return x
}

// IsOdd reports whether x is odd as an integer in [0, p).
func (Field) IsOdd(x Element) ct.Mask { return x.IsOdd() }

// Exp raises each of xs, in place, to the public big-endian exponent e.
func (Field) Exp(xs []Element, e []byte) {
	if string(e) == inverseCubeRoot {
		InverseCubeRoots(xs)
		return
	}
	for len(xs) > 0 {
		// Four-bit windows. A run of zero windows is one call.
		var powers [16]group
		n := copy(powers[1][:], xs)
		powers[0] = group{One(), One(), One(), One()}
		for i := 2; i < len(powers); i++ {
			squareMul(&powers[i], &powers[i-1], &powers[1], 0, n)
		}
		z, squarings := powers[0], 0
		for _, b := range e {
			for _, window := range [...]byte{b >> 4, b & 15} {
				if squarings += 4; window != 0 {
					squareMul(&z, &z, &powers[window], squarings, n)
					squarings = 0
				}
			}
		}
		squareMul(&z, &z, &powers[0], squarings, n)
		for i := range n {
			xs[i] = z[i].canonical()
		}
		xs = xs[n:]
	}
}

// Sqrt returns x^((p+1)/4), a square root of x if x has one.
func (x Element) Sqrt() Element {
	xs := [1]Element{x}
	Field{}.Exp(xs[:], []byte("\x1f\xff\xff\xff\xff\xf0\x91\x42\x40\x00\x00\x00\x00\x00\x00\x00"))
	return xs[0]
}
