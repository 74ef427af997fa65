package elliptic

// The packages below this one share its test binary. Package vectors holds them to the
// CFRG's files.

import (
	"encoding/hex"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/elliptic/bls12381"
	"example.com/hash2jac/internal/elliptic/curve25519"
	"example.com/hash2jac/internal/elliptic/curve448"
	"example.com/hash2jac/internal/elliptic/secp256k1"
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/fields/bls12381field"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

// scripts/standard.gp writes the cases: every exceptional input of each map and isogeny,
// and sums that are doublings, the identity or of small order.
func TestStandardExceptions(t *testing.T) {
	data, err := os.ReadFile("testdata/exceptional.txt")
	require.NoError(t, err)
	cases := map[string][][]string{}
	for line := range strings.Lines(string(data)) {
		words := strings.Fields(line)
		cases[words[0]] = append(cases[words[0]], words[1:])
	}
	cpu.EachPath(t, func(t *testing.T) {
		checkCases(t, secp256k1.Method(), cases["secp256k1"])
		checkCases(t, bls12381.G1(), cases["BLS12381G1"])
		checkCases(t, bls12381.G2(), cases["BLS12381G2"])
		checkCases(t, curve25519.Montgomery(), cases["curve25519"])
		checkCases(t, curve25519.Edwards(), cases["edwards25519"])
		checkCases(t, curve25519.Ristretto(), cases["ristretto255"])
		checkCases(t, curve448.Montgomery(), cases["curve448"])
		checkCases(t, curve448.Edwards(), cases["edwards448"])
		checkCases(t, curve448.Decaf(), cases["decaf448"])
	}, &cpu.ADX, &cpu.IFMA)
}

// checkCases takes cases that are one or two field elements, and then an encoding.
func checkCases[E standard.Element[E]](t *testing.T, m *standard.Method[E], cases [][]string) {
	var wants []string
	for _, c := range cases {
		u, want := m.Field.Constants(strings.Split(strings.Join(c[:len(c)-1], ","), ",")...), c[len(c)-1]
		assert.Equal(t, want, hex.EncodeToString(m.Encode(m.Sum(u))), c)
		wants = append(wants, want)
	}
	assert.Contains(t, wants, hex.EncodeToString(m.Encode(standard.Point[E]{})), "no case gives the identity")
}

// Few inputs of the map give a radicand that is real or imaginary, and those take the
// rarer choices in the extension's root.
func TestQuadraticRoots(t *testing.T) {
	f, base := bls12381.G2().Field, bls12381field.Field{}
	parts := []bls12381.Element{{}}
	for n := range byte(4) {
		x := base.Reduce([]byte{n + 1})
		parts = append(parts, x, x.Neg())
	}
	for _, re := range parts {
		for _, im := range parts {
			w := bls12381.Quadratic{Re: re, Im: im}
			r := []bls12381.Quadratic{w, w.Mul(f.NonSquare)}
			f.InverseRoots(r)
			norm := w.Norm().Bytes()
			want := [2]bls12381.Quadratic{f.One, f.NonSquare}
			switch big.Jacobi(new(big.Int).SetBytes(norm[:]), base.Modulus()) {
			case -1:
				want[0], want[1] = want[1], want[0]
			case 0:
				clear(want[:])
			}
			assert.Equal(t, want, [2]bls12381.Quadratic{w.Mul(r[0].Square()), w.Mul(f.NonSquare).Mul(r[1].Square())})
		}
	}
}

// The extension against its definition, in a custom field and on edge-case limbs.
func TestQuadratic(t *testing.T) {
	cpu.EachPath(t, func(t *testing.T) {
		check := fieldtest.NewChecker(t, bls12381field.Field{}, 384)
		for range 1000 {
			var x, y bls12381.Quadratic
			var a, b, c, d field.Residue
			x.Re, a = check.Draw()
			x.Im, b = check.Draw()
			y.Re, c = check.Draw()
			y.Im, d = check.Draw()
			equal := func(re, im field.Residue, got bls12381.Quadratic, op string) {
				check.Equal(t, re, got.Re, op)
				check.Equal(t, im, got.Im, op)
			}
			equal(a.Add(c), b.Add(d), x.Add(y), "Add")
			equal(a.Sub(c), b.Sub(d), x.Sub(y), "Sub")
			equal(a.Mul(c).Sub(b.Mul(d)), a.Mul(d).Add(b.Mul(c)), x.Mul(y), "Mul")
			equal(a.Square().Sub(b.Square()), a.Add(a).Mul(b), x.Square(), "Square")
			if x.IsZero() == ct.False {
				equal(c, d, x.Invert().Mul(y).Mul(x), "Invert")
			}
		}
	}, &cpu.ADX)
}

// With IFMA, BLS12-381 has other limbs and another group law. Both paths must agree.
func TestBLS12381Paths(t *testing.T) {
	count, first := 200, map[int][2][]byte{}
	if testing.Short() {
		count = 10
	}
	cpu.EachPath(t, func(t *testing.T) {
		g1, g2 := bls12381.G1(), bls12381.G2()
		check := fieldtest.NewChecker(t, bls12381field.Field{}, 416)
		draw := func() bls12381.Element { x, _ := check.Draw(); return x }
		for i := range count {
			roots := []bls12381.Element{draw(), draw()}
			want := slices.Clone(roots)
			g1.Field.InverseRoots(roots)
			bls12381field.Field{}.InverseSquareRoots(want)
			require.Equal(t, want, roots)

			got := [2][]byte{
				g1.Encode(g1.Sum([]bls12381.Element{draw(), draw()})),
				g2.Encode(g2.Sum([]bls12381.Quadratic{{Re: draw(), Im: draw()}, {Re: draw(), Im: draw()}})),
			}
			if want, ok := first[i]; ok {
				require.Equal(t, want, got)
			}
			first[i] = got
		}
	}, &cpu.IFMA)
}
