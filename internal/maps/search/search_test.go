package search

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/setup/poly"
)

type residue = field.Residue

var mersenne127, _ = new(big.Int).SetString("7fffffffffffffffffffffffffffffff", 16)

func newField(t *testing.T, p *big.Int) field.Field[residue] {
	f, err := field.New(p)
	require.NoError(t, err)
	return f
}

func elements(f field.Field[residue], ns ...int64) []residue {
	xs := make([]residue, len(ns))
	for i, n := range ns {
		xs[i] = field.Int(f, n)
	}
	return xs
}

func coordinates(t *testing.T, f field.Field[residue], q genus2.Point[residue]) (x, y *big.Int) {
	c, err := poly.FromElements(f, q.X, q.Y, q.Z)
	require.NoError(t, err)
	require.EqualValues(t, 1, c.Coefficient(2).Int64())
	return c.Coefficient(0), c.Coefficient(1)
}

// ordinates lists, for each x, every y on the curve.
func ordinates(p int64, curve []int64) [][]int64 {
	ys := make([][]int64, p)
	for x := range p {
		var v int64
		for i := len(curve) - 1; i >= 0; i-- {
			v = (v*x + curve[i]) % p
		}
		for y := range p {
			if y*y%p == v {
				ys[x] = append(ys[x], y)
			}
		}
	}
	return ys
}

// The counts are from the binomial distribution, summed in PARI/GP.
func TestCandidates(t *testing.T) {
	for _, c := range []struct {
		p                   *big.Int
		genus, points, want int
	}{
		{big.NewInt(29), 2, 4, 681},
		{big.NewInt(29), 2, 1, 598},
		{big.NewInt(31), 2, 4, 732},
		{big.NewInt(43), 3, 6, 2257},
		{big.NewInt(101), 2, 4, 288},
		{big.NewInt(101), 3, 1, 403},
		{big.NewInt(65537), 2, 4, 151},
		{mersenne127, 2, 4, 148},
		{mersenne127, 2, 1, 129},
		{mersenne127, 3, 6, 158},
	} {
		require.Equal(t, c.want, candidates(c.p, hasseWeil(c.p, c.genus), c.points), "%+v", c)
	}
}

// hash_to_field is 2^-128 from uniform, which lowers the chance of a good
// candidate by as much. The counts must have room for that.
func TestCandidatesAllowForBias(t *testing.T) {
	for bits := uint(5); bits <= 260; bits += 1 + bits/8 {
		p := new(big.Int).Lsh(big.NewInt(1), bits)
		for !p.ProbablyPrime(0) {
			p.Add(p, big.NewInt(1))
		}
		good := hasseWeil(p, 2)
		biased := new(big.Int).Lsh(good, 128)
		biased.Sub(biased, p)
		require.Equal(t, candidates(p, good, 4), candidates(new(big.Int).Lsh(p, 128), biased, 4), "p = %v", p)
	}
}

func TestFind(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, p := range []int64{29, 31, 97, 103} { // 5, 7, 1 and 7 mod 8
		f := newField(t, big.NewInt(p))
		for _, curve := range [][]int64{{0, 3, 0, 0, 0, 1}, {2, 1, 0, 5, 0, 0, 3}, {3, 1, 0, 0, 0, 0, 0, 2}} {
			require.True(t, poly.New(big.NewInt(p)).Ints(curve...).IsSquareFree())
			s, err := New(f, elements(f, curve...), 4)
			require.NoError(t, err)
			ys := ordinates(p, curve)
			var good, bad []int64
			for x := range p {
				if ys[x] != nil {
					good = append(good, x)
				} else {
					bad = append(bad, x)
				}
			}
			require.GreaterOrEqual(t, int64(len(good)), hasseWeil(big.NewInt(p), (len(curve)-2)/2).Int64())

			// Plant up to six good candidates, the first and the last place among them.
			for planted := range 7 {
				u := make([]int64, s.Inputs())
				for i := range u {
					u[i] = bad[r.IntN(len(bad))]
				}
				places := append([]int{s.Candidates() - 1, 0}, r.Perm(s.Candidates())...)
				for _, i := range places[:planted] {
					u[i] = good[r.IntN(len(good))]
				}
				var want []int64
				for _, x := range u[:s.Candidates()] {
					if ys[x] != nil {
						want = append(want, x)
					}
				}
				want = append(want, good[0], good[0], good[0], good[0])

				q := make([]genus2.Point[residue], 4)
				s.Find(q, elements(f, u...))
				for i := range q {
					x, y := coordinates(t, f, q[i])
					require.Equal(t, want[i], x.Int64())
					require.Contains(t, ys[want[i]], y.Int64())
					if y.Sign() != 0 {
						require.Equal(t, u[s.Candidates()+i]%2, y.Int64()%2)
					}
				}
			}
		}
	}
}

// The answers are from a separate implementation of docs/custom-curves.md.
func TestMapKnownAnswers(t *testing.T) {
	sextic, septic := []int64{1, 2, 3, 4, 5, 6, 7}, []int64{1, 2, 3, 4, 5, 6, 7, 1}
	for _, c := range []struct {
		p     *big.Int
		curve []int64
		u     int64
		x, y  string
	}{
		{big.NewInt(97), sextic, 0, "48", "14"},
		{big.NewInt(97), sextic, 1, "15", "7"},
		{big.NewInt(97), sextic, 96, "71", "81"},
		{mersenne127, septic, 0, "115386515786705386518950083170157850983", "118342425776767081417934361129940654854"},
		{mersenne127, septic, 5, "51596200118034060295978193284397543713", "166267006550921712135684055428798575947"},
	} {
		f := newField(t, c.p)
		m, err := NewMap(f, elements(f, c.curve...))
		require.NoError(t, err)
		q, err := m.Apply(field.Int(f, c.u))
		require.NoError(t, err)
		x, y := coordinates(t, f, q)
		require.Equal(t, [2]string{c.x, c.y}, [2]string{x.String(), y.String()})

		_, err = m.Apply(field.Int(newField(t, big.NewInt(101)), 1))
		require.ErrorContains(t, err, "modulo 101")
	}
}

func TestPointlessCurve(t *testing.T) {
	// x⁶ is 0 or 1 modulo 7, so 3 x⁶ + 3 is 3 or 6, and neither is a square.
	f := newField(t, big.NewInt(7))
	_, err := NewMap(f, elements(f, 3, 0, 0, 0, 0, 0, 3))
	require.ErrorContains(t, err, "no affine point")
}
