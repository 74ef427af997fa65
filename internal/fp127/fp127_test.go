package fp127

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fieldtest"
)

const montgomeryBits = 192

func TestField(t *testing.T) {
	p := new(big.Int).Lsh(big.NewInt(q), 64)
	require.Equal(t, p.Sub(p, big.NewInt(1)), Field{}.Modulus())
	fieldtest.Paths(t, &Assembly, "MULX", func(t *testing.T) { fieldtest.Run(t, Field{}, montgomeryBits) })
}

func TestRoots(t *testing.T) {
	fieldtest.Paths(t, &Assembly, "MULX", func(t *testing.T) {
		c := fieldtest.NewChecker(t, Field{}, montgomeryBits)
		cube, err := field.NewCubeRoot(c.Reference)
		require.NoError(t, err)
		quarter := Field{}.Modulus()
		quarter.Rsh(quarter.Add(quarter, big.NewInt(1)), 2)
		for round := range 100 {
			n := round % (2*Width + 2)
			xs, want := make([]Element, n), make([]field.Residue, n)
			for i := range xs {
				xs[i], want[i] = c.Draw()
				c.Equal(t, field.Invert(c.Reference, want[i]), xs[i].Invert(), "Invert")
				root := []field.Residue{want[i]}
				c.Reference.Exp(root, quarter.Bytes())
				c.Equal(t, root[0], xs[i].Sqrt(), "Sqrt")
			}
			InverseCubeRoots(xs)
			cube.TakeInverse(want)
			for i := range xs {
				c.Equal(t, want[i], xs[i], "InverseCubeRoots")
			}
		}
	})
}

func (x Element) limbs() *big.Int {
	n := new(big.Int).SetUint64(x.hi)
	return n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(x.lo))
}

// TestSquareMul gives the kernels the unreduced limbs that they pass to each other.
func TestSquareMul(t *testing.T) {
	p := Field{}.Modulus()
	rInverse := new(big.Int).ModInverse(new(big.Int).Lsh(big.NewInt(1), montgomeryBits), p)
	mul := func(x, y *big.Int) *big.Int {
		z := new(big.Int).Mul(x, y)
		return z.Mod(z.Mul(z, rInverse), p)
	}
	fieldtest.Paths(t, &Assembly, "MULX", func(t *testing.T) {
		c := fieldtest.NewChecker(t, Field{}, montgomeryBits)
		draw := func() (g group) {
			for i := range g {
				if g[i], _ = c.Draw(); c.IntN(4) == 0 {
					g[i].hi = q // up to p + 2^64
				}
			}
			return g
		}
		for round := range 6000 {
			x, y, n, width := draw(), draw(), round%3, 1+round%Width
			z := x
			squareMul(&z, &z, &y, n, width)
			for i := range width {
				want := x[i].limbs()
				for range n {
					want = mul(want, want)
				}
				require.LessOrEqual(t, z[i].hi, uint64(q))
				require.Zero(t, mul(want, y[i].limbs()).Cmp(z[i].canonical().limbs()))
			}
		}
	})
}

func BenchmarkInverseCubeRoots(b *testing.B) {
	var xs [Width]Element
	for b.Loop() {
		InverseCubeRoots(xs[:])
	}
}

func BenchmarkInvert(b *testing.B) {
	x := One()
	for b.Loop() {
		x = x.Invert()
	}
}
