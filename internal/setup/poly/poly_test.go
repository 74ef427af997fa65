package poly

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
)

var f101 = New(big.NewInt(101))

func draw(r *rand.Rand, degree int) Poly {
	c := make([]int64, degree+1)
	for i := range c {
		c[i] = r.Int64N(101)
	}
	return f101.Ints(c...)
}

// The expected values are from PARI/GP.
func TestKnownAnswers(t *testing.T) {
	a, b := f101.Ints(7, -3, 0, 5, 1, 2), f101.Ints(1, 4, 9, 3)
	for want, got := range map[string]Poly{
		"6*x^8 + 21*x^7 + 32*x^6 + 51*x^5 + 12*x^4 + 100*x^3 + 51*x^2 + 25*x + 7": a.Mul(b),
		"68*x^2 + 32*x + 17":                   a.Div(b),
		"55*x^2 + 99*x + 91":                   a.Mod(b),
		"59":                                   a.Resultant(b),
		"42":                                   b.Resultant(a),
		"48*x^2 + 67*x + 93":                   newQuotient(b).exp(a.Mod(b), big.NewInt(1000)),
		"69*x^4 + 44*x^3 + 72*x^2 + 59*x + 77": b.Homogeneous(4, f101.Ints(1, 2), f101.Ints(3, 1)),
		"x^4 + 61*x^3 + 52*x^2 + 30":           a.Derivative().Over(10),
		"0":                                    a.Mul(b).Resultant(b),
	} {
		require.Equal(t, want, got.String())
	}
}

func TestDivision(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		a, b := draw(r, r.IntN(8)-1), draw(r, r.IntN(5))
		if b.IsZero() {
			continue
		}
		q, rest := a.DivMod(b)
		require.True(t, q.Mul(b).Add(rest).Equal(a))
		require.Less(t, rest.Degree(), b.Degree())
		inverse, ok := a.InverseMod(b)
		require.Equal(t, a.GCD(b).Degree() == 0, ok)
		require.Equal(t, ok, inverse.Mul(a).Sub(a.Ints(1)).Mod(b).IsZero())
	}
}

func TestRoots(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 50 {
		a := draw(r, 5).Mul(draw(r, 2).Pow(2))
		var want []Poly
		for x := range int64(101) {
			if a.Eval(a.Ints(x)).IsZero() {
				want = append(want, a.Ints(x))
			}
		}
		require.Equal(t, texts(want), texts(a.Roots()))
		require.False(t, a.IsSquareFree())
	}
}

func texts(polys []Poly) (s []string) {
	for _, a := range polys {
		s = append(s, a.String())
	}
	return s
}

func TestFactors(t *testing.T) {
	// 2 and 3 are not squares modulo 101, and x³ + x + 1 has no root.
	want := []Poly{f101.Ints(5, 1), f101.Ints(-3, 0, 1), f101.Ints(-2, 0, 1), f101.Ints(1, 1, 0, 1)}
	a := want[0].Pow(3).Mul(want[1].Pow(2)).Mul(want[2]).Mul(want[3]).Times(7)
	require.Equal(t, texts(want), texts(a.Factors(6)))
	require.Equal(t, texts(want[:3]), texts(a.Factors(2)))
	require.True(t, want[1].Mul(want[2]).IsSquareFree())
	require.False(t, f101.IsSquareFree())
}

// Over a large field, powers use a window and conjugates come by composition.
// Modulo 2^127 - 1, which is 7 mod 8, -1, -2 and -4 are not squares and 5 is no
// cube.
func TestFactorsOverLargeField(t *testing.T) {
	p, _ := new(big.Int).SetString("7fffffffffffffffffffffffffffffff", 16)
	ring := New(p)
	want := []Poly{
		ring.Ints(3, 1), ring.Ints(-7, 1), ring.Ints(1, 0, 1), ring.Ints(2, 0, 1), ring.Ints(4, 0, 1),
		ring.Ints(5, 0, 0, 1), ring.Ints(-5, 0, 0, 1),
	}
	a := want[2]
	for _, factor := range want {
		a = a.Mul(factor)
	}
	require.Equal(t, texts(want), texts(a.Factors(3)))
}

func TestSqrt(t *testing.T) {
	root, ok := f101.Ints(9).Sqrt()
	require.True(t, ok)
	require.Equal(t, "98", root.String())
	_, ok = f101.Ints(2).Sqrt()
	require.False(t, ok)
}

func TestElements(t *testing.T) {
	f, err := field.New(big.NewInt(101))
	require.NoError(t, err)
	a := f101.Ints(-1, 0, 7)
	back, err := FromElements(f, Elements(f, a, 5)...)
	require.NoError(t, err)
	require.True(t, back.Equal(a))

	other, err := field.New(big.NewInt(103))
	require.NoError(t, err)
	_, err = FromElements(f, Element(other, a))
	require.ErrorContains(t, err, "modulo 103")
}
