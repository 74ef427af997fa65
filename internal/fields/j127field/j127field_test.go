package j127field

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

const montgomeryBits = 192

func TestField(t *testing.T) {
	p := new(big.Int).Lsh(big.NewInt(q), 64)
	require.Equal(t, p.Sub(p, big.NewInt(1)), Field{}.Modulus())
	cpu.EachPath(t, func(t *testing.T) { fieldtest.Run(t, Field{}, montgomeryBits) }, &cpu.MULX)
}

func TestRoots(t *testing.T) {
	cpu.EachPath(t, func(t *testing.T) {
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
				if round%2 == 0 { // the edge case is the result
					xs[i], want[i] = xs[i].Square().Mul(xs[i]).Invert(), field.Invert(c.Reference, want[i].Square().Mul(want[i]))
				}
			}
			InverseCubeRoots(xs)
			cube.TakeInverse(want)
			for i := range xs {
				c.Equal(t, want[i], xs[i], "InverseCubeRoots")
			}
		}
	}, &cpu.MULX)
}

// TestInvert checks x/x = 1 on many more values, powers of 2 among them.
func TestInvert(t *testing.T) {
	cpu.EachPath(t, func(t *testing.T) {
		c := fieldtest.NewChecker(t, Field{}, montgomeryBits)
		require.Equal(t, Element{}, Element{}.Invert())
		power := Element{lo: 1}
		for range 5000 {
			x, _ := c.Draw()
			for _, y := range []Element{x, power, power.Neg(), power.Add(x)} {
				if y != (Element{}) {
					require.Equal(t, One(), y.Invert().Mul(y), "%x", y)
				}
			}
			power = power.Add(power)
		}
	}, &cpu.MULX)
}

// TestRound compares the packed divsteps with their definition, on integers. The
// extreme values of zeta give the extreme matrices.
func TestRound(t *testing.T) {
	require.GreaterOrEqual(t, 4096*rounds*roundSteps, 9437*127+1)
	cpu.EachPath(t, func(t *testing.T) {
		s := fieldtest.NewSource(Field{}.Modulus(), 0)
		for range 20000 {
			word := func() int64 { return int64(s.Int().Uint64()) << s.IntN(2) << (s.IntN(4) / 3 * s.IntN(64)) }
			zeta, f, g := s.Int64N(130)-65, word()|1, word()
			gotZeta, got := round(zeta, f, g)

			delta2, want := -2*zeta-1, matrix{1, 0, 0, 1}
			for range roundSteps {
				if m := want; delta2 > 0 && g&1 == 1 {
					delta2, f, g, want = 2-delta2, g, (g-f)>>1, matrix{2 * m.q, 2 * m.r, m.q - m.u, m.r - m.v}
				} else {
					delta2, g, want = 2+delta2, (g+g&1*f)>>1, matrix{2 * m.u, 2 * m.v, m.q + g&1*m.u, m.r + g&1*m.v}
				}
			}
			require.Equal(t, want, got)
			require.Equal(t, delta2, -2*gotZeta-1)
		}
	}, &cpu.MULX)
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
	cpu.EachPath(t, func(t *testing.T) {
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
	}, &cpu.MULX)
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
