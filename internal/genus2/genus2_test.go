package genus2_test

// Package jacobian tests the values of the law, on every pair of elements.

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/seal"
)

func TestDigitsAddUpToTheScalar(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	for round := range 2000 {
		k := make([]byte, round%34)
		for i := range k {
			k[i] = [...]byte{0, 0xff, 0x84, byte(source.Uint32())}[source.IntN(4)]
		}
		want, sum := new(big.Int).SetBytes(k), new(big.Int)
		for i := genus2.Digits(want.BitLen()) - 1; i >= 0; i-- {
			size, negative := genus2.Digit(k, i)
			require.LessOrEqual(t, size, uint64(len(genus2.Table[counter]{})))
			digit := big.NewInt(int64(size))
			if negative == ct.True {
				digit.Neg(digit)
			}
			sum.Lsh(sum, genus2.Window).Add(sum, digit)
		}
		require.Zero(t, want.Cmp(sum), "%x", k)
	}
}

// A counter counts multiplications and squarings.
type counter struct{ seal.Mark }

var counted [2]int

func (x counter) Add(counter) counter                { return x }
func (x counter) Sub(counter) counter                { return x }
func (x counter) Neg() counter                       { return x }
func (x counter) Select(counter, field.Mask) counter { return x }
func (counter) IsZero() field.Mask                   { return ct.False }
func (x counter) Mul(counter) counter                { counted[0]++; return x }
func (x counter) Square() counter                    { counted[1]++; return x }

// TestCosts holds the formulas to the costs that their comments state.
func TestCosts(t *testing.T) {
	var (
		f genus2.Curve[counter]
		p genus2.Class[counter]
		q genus2.Point[counter]
	)
	for name, c := range map[string]struct {
		cost [2]int
		run  func()
	}{
		"Pair":     {[2]int{24, 2}, func() { f.Pair(q, q) }},
		"Add":      {[2]int{81, 9}, func() { f.Add(p, p) }},
		"Double":   {[2]int{53, 8}, func() { f.Double(p) }},
		"Equal":    {[2]int{14, 2}, func() { p.Equal(p.Neg()) }},
		"Affine":   {[2]int{7, 1}, func() { p.Affine(p.Z, p.Z) }},
		"Compress": {[2]int{11, 1}, func() { p.Compress(p.Z) }},
	} {
		counted = [2]int{}
		c.run()
		require.Equal(t, c.cost, counted, name)
	}
}
