package torsion

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/setup/poly"
)

// bruteForce tries every m2, and takes the square root of f + m2³ term by term.
func bruteForce(f poly.Poly) (all, split []string) {
	p := f.Modulus().Int64()
	root, inverse := make([]int64, p), make([]int64, p) // the even root, or 0
	for a := int64(1); a < p; a++ {
		inverse[a] = new(big.Int).ModInverse(big.NewInt(a), f.Modulus()).Int64()
		if a%2 == 0 {
			root[a*a%p] = a
		}
	}
	var c [7]int64
	for i := range c {
		c[i] = f.Coefficient(i).Int64()
	}
	for n := range p * p * p {
		m2 := [3]int64{n % p, n / p % p, n / p / p}
		g := c
		for i, a := range m2 {
			for j, b := range m2 {
				for k, c := range m2 {
					g[i+j+k] += a * b * c
				}
			}
		}
		top := 3
		for top > 0 && g[2*top]%p == 0 {
			top--
		}
		var m3 [4]int64
		if m3[top] = root[g[2*top]%p]; m3[top] == 0 && g[2*top]%p != 0 {
			continue
		}
		for i := top; i >= 0; i-- {
			if i < top {
				m3[i] = (g[top+i]%p + p) * inverse[2*m3[top]%p] % p
			}
			g[2*i] -= m3[i] * m3[i]
			for j := i + 1; j <= top; j++ {
				g[i+j] -= 2 * m3[i] * m3[j]
			}
		}
		isZero := true
		for _, a := range g {
			isZero = isZero && a%p == 0
		}
		if !isZero {
			continue
		}
		d := fmt.Sprint(Decomposition{f.Ints(m2[:]...), f.Ints(m3[:]...)})
		all = append(all, d)
		if disc := (m2[1]*m2[1] + 4*(p-m2[0])*m2[2]) % p; disc == 0 || root[disc] != 0 {
			split = append(split, d)
		}
	}
	return all, split
}

func texts(ds []Decomposition) (s []string) {
	for _, d := range ds {
		s = append(s, fmt.Sprint(d))
	}
	return s
}

func TestAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	rounds := 10
	if testing.Short() {
		rounds = 1
	}
	for _, p := range []int64{29, 31, 37, 41, 47} {
		ring := poly.New(big.NewInt(p))
		n := func() int64 { return r.Int64N(p) }
		cubic := func() poly.Poly { return ring.Ints(n(), n(), n(), n()) }
		from := func(m2, m3 poly.Poly) poly.Poly { return m3.Pow(2).Sub(m2.Pow(3)) }
		found := 0
		for round := range int64(rounds) {
			for family, f := range map[string]poly.Poly{
				"sextic":         ring.Ints(n(), n(), n(), n(), n(), n(), n()),
				"quintic":        ring.Ints(n(), n(), n(), n(), n(), n()),
				"even":           ring.Ints(n(), 0, n(), 0, n(), 0, n()),
				"x⁶ + a x³ + c":  ring.Ints(n(), 0, 0, n(), 0, 0, n()),
				"a x⁶ + c":       ring.Ints(round+1, 0, 0, 0, 0, 0, n()),
				"x⁵ + c":         ring.Ints(round+1, 0, 0, 0, 0, 1),
				"x⁵ + c x":       ring.Ints(0, round+1, 0, 0, 0, 1),
				"constant m2":    from(ring.Ints(n()), cubic()),
				"linear m2":      from(ring.Ints(n(), n()), cubic()),
				"double root":    from(ring.Ints(n(), 1).Pow(2).Times(n()), cubic()),
				"low m3":         from(ring.Ints(n(), n(), n()), ring.Ints(n(), n())),
				"traceless m3":   from(ring.Ints(n(), 0, n()), ring.Ints(0, n(), 0, n())),
				"quintic by m2":  from(ring.Ints(n(), n(), 1), ring.Ints(n(), n(), n(), 1)),
				"twist by -3":    from(ring.Ints(n(), n(), n()), cubic()).Times(-3),
				"λ perhaps cube": cubic().Pow(2).Sub(ring.Ints(n(), n(), 1).Pow(3).Times(n())),
			} {
				if f.Degree() < 5 || !f.IsSquareFree() {
					continue
				}
				all, split := bruteForce(f)
				got := Decompositions(f)
				require.Equal(t, all, texts(got), "%s: %v mod %d", family, f, p)
				require.Equal(t, split, texts(SplitDecompositions(f)), "%s: %v mod %d", family, f, p)
				for i, d := range got {
					require.Equal(t, slices.Contains(split, all[i]), d.IsSplit())
				}
				found += len(all)
			}
		}
		require.Greater(t, found, 5*rounds)
	}
}

// Section 4.5 of the paper.
func TestPaperExample(t *testing.T) {
	f := poly.New(big.NewInt(83)).Ints(36, 19, 1, 7, 64, 39, 1)
	want := Decomposition{f.Ints(54, 29, 53), f.Ints(7, 46, 30, 15).Neg()}
	require.Equal(t, []string{fmt.Sprint(want)}, texts(Decompositions(f)))
}

func TestLargePrimes(t *testing.T) {
	for _, c := range []struct {
		bits   uint
		offset int64
	}{{64, -59}, {127, -1}, {255, -19}} {
		if testing.Short() && c.bits > 64 {
			continue
		}
		p := new(big.Int).Lsh(big.NewInt(1), c.bits)
		ring := poly.New(p.Add(p, big.NewInt(c.offset)))
		want := Decomposition{ring.Ints(3, 1, 4).Over(7), ring.Ints(1, 5, 9).Over(11).Add(ring.Ints(0, 0, 0, 2))}
		require.Contains(t, texts(Decompositions(want.M3.Pow(2).Sub(want.M2.Pow(3)))), fmt.Sprint(want))
	}
}
