package lanes

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

const montgomeryBits = 3 * limbBits

var p = j127field.Field{}.Modulus()

func toLimbs(x *big.Int) (l Limbs) {
	for i := range l {
		l[i] = new(big.Int).And(new(big.Int).Rsh(x, uint(i*limbBits)), big.NewInt(limbMask)).Uint64()
	}
	return l
}

// integer returns lane i of x, whose limbs must be in range.
func integer(t *testing.T, x *Element, i int) *big.Int {
	t.Helper()
	n := new(big.Int)
	for j := 2; j >= 0; j-- {
		n.Lsh(n, limbBits).Add(n, new(big.Int).SetUint64(x.lane(i)[j]))
	}
	require.Equal(t, toLimbs(n), x.lane(i))
	return n
}

// draw returns integers of up to the given length, with edge-case limbs.
func draw(s *fieldtest.Source, bits int) *Element {
	x := new(Element)
	for i := range Count {
		var l Limbs
		for j := range l {
			edges := []uint64{0, 1, limbMask, limbMask - 1, 1 << 51, modulus[j], s.Uint64(), s.Uint64()}
			l[j] = edges[s.IntN(len(edges))] & limbMask
		}
		l[2] &= 1<<(bits-2*limbBits) - 1
		x.setLane(i, l)
	}
	return x
}

func TestKernels(t *testing.T) {
	rInverse := new(big.Int).ModInverse(new(big.Int).Lsh(big.NewInt(1), montgomeryBits), p)
	isProduct := func(t *testing.T, z, x, y *Element) {
		for i := range Count {
			got, product := integer(t, z, i), new(big.Int).Mul(integer(t, x, i), integer(t, y, i))
			most := new(big.Int).Rsh(product, montgomeryBits)
			require.LessOrEqual(t, got.Cmp(most.Add(most, p)), 0)
			require.Zero(t, got.Sub(got, product.Mul(product, rInverse)).Mod(got, p).Sign())
		}
	}
	cpu.EachPath(t, func(t *testing.T) {
		s := fieldtest.NewSource(p, 0)
		for round := range 40 {
			x, y := draw(s, 127+round%29), draw(s, 127+round*7%29)
			z := *x
			Mul(&z, &z, y)
			isProduct(t, &z, x, y)
			Reduce(&z, x)
			Fill(y, &one)
			isProduct(t, &z, x, y)

			x = draw(s, 129)
			var again, all Element
			Squarings(&z, x, 1)
			isProduct(t, &z, x, x)
			Squarings(&again, &z, 1)
			isProduct(t, &again, &z, &z)
			Squarings(&all, x, 2)
			require.Equal(t, again, all)
			Squarings(&all, x, 0)
			require.Equal(t, *x, all)

			y = draw(s, 140)
			offset := new(big.Int).Lsh(p, 24)
			c := Combination{X: s.Int64N(1023) - 511, Y: s.Int64N(1023) - 511, Offset: toLimbs(offset)}
			Combine(&z, x, y, &c)
			for i := range Count {
				want := new(big.Int).Mul(big.NewInt(c.X), integer(t, x, i))
				want.Add(want, new(big.Int).Mul(big.NewInt(c.Y), integer(t, y, i))).Add(want, offset)
				require.Equal(t, toLimbs(want), z.lane(i))
			}

			condition := draw(s, 127)
			condition.setLane(round%Count, toLimbs(p))
			condition.setLane(round*3%Count, Limbs{})
			SelectZero(&z, condition, x, y)
			for i := range Count {
				want, n := y, integer(t, condition, i)
				if n.Mod(n, p).Sign() == 0 {
					want = x
				}
				require.Equal(t, want.lane(i), z.lane(i))
			}
		}
	}, &cpu.IFMA)
}

func TestAgainstBigmod(t *testing.T) {
	cpu.EachPath(t, func(t *testing.T) {
		c := fieldtest.NewChecker(t, j127field.Field{}, montgomeryBits)
		cube, err := field.NewCubeRoot(c.Reference)
		require.NoError(t, err)
		const stride = 40
		for _, n := range []int{0, 1, 7, 8, 9, 31, 32, 32, 32} {
			var b []byte
			for range n {
				wide := c.Bytes(stride)
				if c.IntN(2) == 0 {
					c.Int().FillBytes(wide[:32])
				}
				b = append(b, wide...)
			}
			var scratch Scratch
			var x, root Element
			scratch.Load(&x, b, stride, n)
			scratch.InverseCubeRoot(&root, &x)
			scratch.Export(&x)
			scratch.Export(&root)
			for i := range n {
				want := []field.Residue{c.Reference.Reduce(b[i*stride:][:32])}
				c.Equal(t, want[0], x.At(i), "Load")
				cube.TakeInverse(want)
				c.Equal(t, want[0], root.At(i), "InverseCubeRoot")
			}
		}
	}, &cpu.IFMA)
}

func BenchmarkInverseCubeRoot(b *testing.B) {
	w := new(struct {
		Scratch
		x [64]Element // large enough to be aligned
	})
	for b.Loop() {
		w.InverseCubeRoot(&w.x[0], &w.x[0])
	}
}
