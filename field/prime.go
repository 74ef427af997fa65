package field

import (
	"errors"
	"fmt"
	"math/big"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/mont"
)

const minBits, maxBits = 3, 1024

// prime is the Field that New returns.
type prime struct {
	sealed
	p *big.Int
	m *mont.Modulus
}

// New returns the field of integers modulo p, a prime of 3 to 1024 bits.
// It takes variable time: p is public.
func New(p *big.Int) (Field[Residue], error) {
	switch {
	case p == nil:
		return nil, errors.New("field: the modulus is nil")
	case p.Sign() < 0:
		return nil, errors.New("field: the modulus is negative")
	case p.BitLen() < minBits || p.BitLen() > maxBits:
		return nil, fmt.Errorf("field: the modulus has %d bits, want %d to %d", p.BitLen(), minBits, maxBits)
	case !p.ProbablyPrime(8): // Baillie-PSW, and eight more rounds of Miller-Rabin
		return nil, fmt.Errorf("field: the modulus %v is not prime", p)
	}
	m, err := mont.NewModulus(p)
	if err != nil {
		return nil, fmt.Errorf("field: %w", err)
	}
	return &prime{p: new(big.Int).Set(p), m: m}, nil
}

func (f *prime) Modulus() *big.Int { return new(big.Int).Set(f.p) }

func (f *prime) Size() int { return f.m.Size() }

// owns reports whether x is an element of f, or of a field with the same prime.
func (f *prime) owns(x *Residue) bool { return common(f.m, mont.Of(x).Modulus) != mixed }

func (f *prime) Check(xs ...Residue) error {
	for i := range xs {
		switch m := mont.Of(&xs[i]).Modulus; {
		case m == mixed:
			return errors.New("field: the element was computed from elements of different fields")
		case !f.owns(&xs[i]):
			return fmt.Errorf("field: the element is modulo %v, want %v", m.Prime(), f.p)
		}
	}
	return nil
}

func (f *prime) Decode(b []byte) (Residue, error) {
	if len(b) != f.Size() {
		return Residue{}, fmt.Errorf("field: the element has %d bytes, want %d", len(b), f.Size())
	}
	// b is below p exactly if reducing it changes nothing.
	x := f.Reduce(b)
	var reduced [maxBits / 8]byte
	f.m.Bytes(reduced[:len(b)], &mont.Of(&x).Limbs)
	var diff byte
	for i, c := range b {
		diff |= c ^ reduced[i]
	}
	// Declassified: whether an input is refused is public.
	if !ct.Declassify(ct.IsZero(uint64(diff))) {
		return Residue{}, errors.New("field: the element is not below the modulus")
	}
	return x, nil
}

func (f *prime) Encode(x Residue) ([]byte, error) {
	if err := f.Check(x); err != nil {
		return nil, err
	}
	return encode(f.m, &x), nil
}

// encode returns the bytes of x, which is modulo m.
func encode(m *mont.Modulus, x *Residue) []byte {
	b := make([]byte, m.Size())
	m.Bytes(b, &mont.Of(x).Limbs)
	return b
}

func (f *prime) Reduce(b []byte) (x Residue) {
	e := mont.Of(&x)
	e.Modulus = f.m
	f.m.Reduce(&e.Limbs, b)
	return x
}

func (f *prime) IsOdd(x Residue) Mask {
	if !f.owns(&x) {
		return ct.False
	}
	return f.m.IsOdd(&mont.Of(&x).Limbs)
}

func (f *prime) Exp(xs []Residue, e []byte) {
	// The powers are taken side by side, at the width of the prime. An element of another
	// field goes along as 0.
	n := f.m.Limbs()
	powers, scratch := mont.Borrow(n * len(xs))
	defer scratch.Release()
	clear(powers)
	for i := range xs {
		if f.owns(&xs[i]) {
			copy(powers[i*n:], mont.Of(&xs[i]).Limbs[:n])
		}
	}
	f.m.Exp(powers, e)
	for i := range xs {
		x := mont.Of(&xs[i])
		if f.owns(&xs[i]) {
			x.Modulus = f.m
			copy(x.Limbs[:n], powers[i*n:])
		} else {
			*x = mont.Element{Modulus: mixed}
		}
	}
}
