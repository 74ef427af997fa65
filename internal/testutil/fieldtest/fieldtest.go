// Package fieldtest checks a fixed-width field against a custom field of the same
// prime, and counts what formulas cost.
package fieldtest

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
)

// A Source draws test values modulo a prime.
type Source struct {
	*rand.Rand
	p, rInverse *big.Int
}

// NewSource returns a seeded Source for a field that stores x as x 2^shift.
func NewSource(p *big.Int, shift uint) *Source {
	r := new(big.Int).Lsh(big.NewInt(1), shift)
	return &Source{rand.New(rand.NewPCG(1, 2)), p, r.ModInverse(r, p)}
}

// Int returns a value below p. Half of the values have edge-case limbs, either
// as integers or in the form that the field stores.
func (s *Source) Int() *big.Int {
	edgy := s.IntN(2) == 0
	x := new(big.Int)
	for i := (s.p.BitLen() - 1) / 64; i >= 0; i-- {
		limb := s.Uint64()
		if edgy {
			ofP := new(big.Int).Rsh(s.p, uint(64*i)).Uint64()
			edges := []uint64{0, 0, 1, 2, 1<<64 - 1, 1<<64 - 2, 1 << 63, 1<<63 - 1, 1 << 32, 1<<32 - 1,
				1<<52 - 1, 1<<40 - 1, ofP, ofP, ofP - 1, ofP >> 1, limb}
			limb = edges[s.IntN(len(edges))]
		}
		x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(limb))
	}
	if edgy && s.IntN(4) != 0 {
		x.Mul(x, s.rInverse)
	}
	return x.Mod(x, s.p)
}

// Bytes returns n bytes: random, all ones, or a mix of 0 and 0xff.
func (s *Source) Bytes(n int) []byte {
	b, kind := make([]byte, n), s.IntN(4)
	for i := range b {
		b[i] = [...]byte{0xff, byte(-s.IntN(2)), byte(s.Uint32()), byte(s.Uint32())}[kind]
	}
	return b
}

// Checker compares elements of a field with those of the reference.
type Checker[E field.Element[E]] struct {
	*Source
	Field     field.Field[E]
	Reference field.Field[field.Residue]
}

// NewChecker returns a Checker for f, which stores x as x 2^shift.
func NewChecker[E field.Element[E]](t *testing.T, f field.Field[E], shift uint) Checker[E] {
	t.Helper()
	ref, err := field.New(f.Modulus())
	require.NoError(t, err)
	return Checker[E]{NewSource(f.Modulus(), shift), f, ref}
}

// Draw returns one test value in both fields.
func (c Checker[E]) Draw() (E, field.Residue) {
	n := c.Int()
	return field.VarTimeFromBigInt(c.Field, n), field.VarTimeFromBigInt(c.Reference, n)
}

// Equal fails the test unless got has the value of want, in the one form that
// the field gives to that value.
func (c Checker[E]) Equal(t *testing.T, want field.Residue, got E, op string) {
	t.Helper()
	w, err := c.Reference.Encode(want)
	require.NoError(t, err)
	g, err := c.Field.Encode(got)
	require.NoError(t, err)
	require.Equal(t, w, g, op)
	decoded, err := c.Field.Decode(w)
	require.NoError(t, err)
	require.Equal(t, decoded, got, op)
}

// Run checks every method of f and of its elements.
func Run[E field.Element[E]](t *testing.T, f field.Field[E], shift uint) {
	t.Helper()
	c := NewChecker(t, f, shift)
	rounds := 3000
	if testing.Short() {
		rounds = 300
	}
	var zero E
	c.Equal(t, field.Residue{}, zero, "zero value")
	for i := range rounds {
		x, rx := c.Draw()
		y, ry := c.Draw()
		require.NoError(t, f.Check(x, y))
		c.Equal(t, rx.Add(ry), x.Add(y), "Add")
		c.Equal(t, rx.Sub(ry), x.Sub(y), "Sub")
		c.Equal(t, rx.Mul(ry), x.Mul(y), "Mul")
		c.Equal(t, rx.Square(), x.Square(), "Square")
		c.Equal(t, rx.Neg(), x.Neg(), "Neg")
		c.Equal(t, rx, x.Select(y, zero.IsZero()), "Select")
		c.Equal(t, ry, x.Select(y, ^zero.IsZero()), "Select")
		require.Equal(t, rx.IsZero(), x.IsZero(), "IsZero")
		require.Equal(t, c.Reference.IsOdd(rx), f.IsOdd(x), "IsOdd")
		wide := c.Bytes(i % (3*f.Size() + 2))
		c.Equal(t, c.Reference.Reduce(wide), f.Reduce(wide), "Reduce")
	}
	for n := range 10 {
		xs, want := make([]E, n), make([]field.Residue, n)
		for _, e := range [][]byte{nil, {0}, {1}, {0, 2}, c.Bytes(f.Size())} {
			for i := range xs {
				xs[i], want[i] = c.Draw()
			}
			f.Exp(xs, e)
			c.Reference.Exp(want, e)
			for i := range xs {
				c.Equal(t, want[i], xs[i], "Exp")
			}
		}
	}

	p := f.Modulus()
	require.Len(t, p.Bytes(), f.Size())
	allOnes := new(big.Int).Lsh(big.NewInt(1), uint(8*f.Size()))
	for _, bad := range [][]byte{
		p.Bytes(), new(big.Int).Add(p, big.NewInt(1)).Bytes(), allOnes.Sub(allOnes, big.NewInt(1)).Bytes(),
		nil, make([]byte, f.Size()-1), make([]byte, f.Size()+1),
	} {
		_, err := f.Decode(bad)
		require.Error(t, err, "Decode(%x)", bad)
	}
}
