// Package monttest holds the tests of the fields that internal/_gen writes.
package monttest

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

// An Element is an element of a generated field.
type Element[E field.Element[E]] interface {
	comparable
	field.Element[E]
	Invert() E
}

// A Subject is a generated field.
type Subject[E Element[E]] struct {
	Field     field.Field[E]
	Shift     uint // the field stores x as x 2^Shift
	One       E
	FromBytes func([]byte) (E, field.Mask)
	Powers    []fieldtest.Power[E] // those that have an addition chain
}

// Test checks the Go and the assembly path against a custom field of the same prime.
func (s Subject[E]) Test(t *testing.T) {
	cpu.EachPath(t, func(t *testing.T) {
		fieldtest.Run(t, s.Field, s.Shift)
		c := fieldtest.NewChecker(t, s.Field, s.Shift)
		c.Equal(t, field.Int(c.Reference, 1), s.One, "One")
		c.Powers(t, append(s.Powers, fieldtest.Inversion[E]())...)
		s.testFromBytes(t, c)
	}, &cpu.ADX)
	c := fieldtest.NewChecker(t, s.Field, s.Shift)
	s.testPathsAgree(t, c)
	for range 2000 {
		if x, _ := c.Draw(); x != x.Sub(x) && x.Mul(x.Invert()) != s.One {
			t.Fatalf("wrong inverse of %v", x)
		}
	}
}

// testPathsAgree tries many more edge-case limbs than the reference has time for.
func (s Subject[E]) testPathsAgree(t *testing.T, c fieldtest.Checker[E]) {
	xs := make([]E, 200)
	if testing.Short() {
		xs = xs[:100]
	}
	for i := range xs {
		xs[i], _ = c.Draw()
	}
	var first [][2]E // the results on the first path
	cpu.EachPath(t, func(t *testing.T) {
		for i, x := range xs {
			for j, y := range xs {
				got := [2]E{x.Mul(y), x.Add(y).Square()}
				if at := i*len(xs) + j; at == len(first) {
					first = append(first, got)
				} else if got != first[at] {
					t.Fatalf("the paths differ on %v and %v", x, y)
				}
			}
		}
	}, &cpu.ADX)
}

// testFromBytes moves each limb of p up and down, so that each decides the
// comparison with p once.
func (s Subject[E]) testFromBytes(t *testing.T, c fieldtest.Checker[E]) {
	p := s.Field.Modulus()
	for i := range uint(p.BitLen()+63) / 64 {
		for _, delta := range []int64{-1, 0, 1} {
			n := big.NewInt(delta)
			if n.Add(p, n.Lsh(n, 64*i)); n.BitLen() > 8*s.Field.Size() {
				continue
			}
			x, canonical := s.FromBytes(n.FillBytes(make([]byte, s.Field.Size())))
			c.Equal(t, field.VarTimeFromBigInt(c.Reference, n), x, "FromBytes")
			want := ct.False
			if delta < 0 {
				want = ct.True
			}
			require.Equal(t, want, canonical, "FromBytes(%#x)", n)
		}
	}
}

// Benchmark times dependent operations, called through the generic interface.
func (s Subject[E]) Benchmark(b *testing.B) {
	x := field.Int(s.Field, 3).Invert()
	for _, op := range []struct {
		name string
		run  func()
	}{
		{"Add", func() { x = x.Add(x) }},
		{"Mul", func() { x = x.Mul(x) }},
		{"Square", func() { x = x.Square() }},
		{"Invert", func() { x = x.Invert() }},
	} {
		b.Run(op.name, func(b *testing.B) {
			for b.Loop() {
				op.run()
			}
		})
	}
	for _, w := range s.Powers {
		for n := 1; n <= 2; n++ {
			b.Run(fmt.Sprintf("%dPowers/%d", n, w.Divisor), func(b *testing.B) {
				xs := []E{x, x}[:n]
				for b.Loop() {
					w.Raise(xs)
				}
			})
		}
	}
}
