package field

import (
	"errors"
	"fmt"
	"math/big"

	"filippo.io/bigmod"

	"example.com/hash2jac/internal/ct"
)

const minBits, maxBits = 3, 1024

// prime is the Field that New returns.
type prime struct {
	sealed
	p *big.Int
	m *bigmod.Modulus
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
	m, err := bigmod.NewModulus(p.Bytes())
	if err != nil {
		return nil, fmt.Errorf("field: %w", err)
	}
	return &prime{p: new(big.Int).Set(p), m: m}, nil
}

func (f *prime) Modulus() *big.Int { return new(big.Int).Set(f.p) }

func (f *prime) Size() int { return f.m.Size() }

// owns reports whether x is an element of f, or of a field with the same prime.
func (f *prime) owns(x Residue) bool {
	return x.f == nil || x.f == f || x.f != mixed && x.f.p.Cmp(f.p) == 0
}

func (f *prime) Check(xs ...Residue) error {
	for _, x := range xs {
		if x.f == mixed {
			return errors.New("field: the element was computed from elements of different fields")
		}
		if !f.owns(x) {
			return fmt.Errorf("field: the element is modulo %v, want %v", x.f.p, f.p)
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
	var diff byte
	for i, c := range f.bytes(x) {
		diff |= c ^ b[i]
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
	return f.bytes(x), nil
}

// bytes stands in for bigmod's Bytes, which branches on the spare bytes of the
// top limb.
func (f *prime) bytes(x Residue) []byte {
	b := make([]byte, f.Size())
	n := f.clone(x)
	for i := range b {
		b[len(b)-1-i] = byte(n.Bits()[i/limbBytes] >> (8 * (i % limbBytes)))
	}
	return b
}

func (f *prime) Reduce(b []byte) Residue {
	// bigmod reads bytes only under a modulus above them, and branches on that
	// comparison. So borrow the width of such a modulus, and fill in the limbs.
	bound := make([]byte, len(b)+2)
	bound[0] = 1
	wide, _ := bigmod.NewModulus(bound) //nolint:errcheck // NewModulus asks only for a modulus above 1, and this one is at least 256
	n := bigmod.NewNat().ExpandFor(wide)
	limbs := n.Bits()
	for i := range b {
		limbs[i/limbBytes] |= uint(b[len(b)-1-i]) << (8 * (i % limbBytes))
	}
	x := Residue{f: f}
	x.n.Mod(n, f.m)
	return x
}

func (f *prime) IsOdd(x Residue) Mask {
	if !f.owns(x) {
		return ct.False
	}
	return ct.FromBit(uint64(x.n.IsOdd()))
}

func (f *prime) Exp(xs []Residue, e []byte) {
	for i, x := range xs {
		if !f.owns(x) {
			xs[i] = Residue{f: mixed}
			continue
		}
		base := f.clone(x)
		xs[i] = Residue{f: f}
		xs[i].n.Exp(&base, e, f.m)
	}
}

// clone returns the value of x in limbs of its own, sized for f.
func (f *prime) clone(x Residue) (n bigmod.Nat) {
	copy(n.ExpandFor(f.m).Bits(), x.n.Bits())
	return n
}
