package j127

import (
	"math/big"
	"slices"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/maps"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

type (
	residue  = field.Residue
	refClass = genus2.Class[residue]
	refPoint = genus2.Point[residue]
	refFibre = maps.Fibre[residue]

	record interface {
		Class | Point | Fibre | Compressed | classLanes | pointLanes | fibreLanes |
			refClass | refPoint | refFibre | genus2.Compressed[residue]
	}
)

// as views elements that lie one after the other as a struct of them.
func as[T record, E Element | elementLanes | residue](xs []E) *T {
	return (*T)(unsafe.Pointer(&xs[0]))
}

// aim changes one of x so that the j-th result of kernel is the target, by
// interpolating that result as a polynomial in one input. It reports whether it did.
func aim(t *testing.T, kernel func([]Element), x []Element, input, j int, target Element) bool {
	const degree = 16
	result := func(value Element) Element {
		y := slices.Clone(x)
		y[input] = value
		kernel(y)
		return y[j].Sub(target)
	}
	newton, basis := f.Ints(), f.Ints(1)
	for i := range int64(degree + 1) {
		at := f.Ints(i + 1)
		miss := of(t, result(field.Int(k, i+1))).Sub(newton.Eval(at))
		newton, basis = newton.Add(basis.Mul(miss).Div(basis.Eval(at))), basis.Mul(f.Ints(-i-1, 1))
	}
	if newton.Degree() < 1 || !newton.Eval(f.Ints(-1)).Equal(of(t, result(j127field.One().Neg()))) {
		return false
	}
	for _, root := range newton.Roots() {
		if value := poly.Element(k, root); result(value) == (Element{}) {
			x[input] = value
			return true
		}
	}
	return false
}

// TestKernels compares each form of each kernel with its generic formula on
// bigmod. The formulas are polynomial, so the inputs need not be on the curve,
// and can have edge-case limbs. So do some results: only one that is nearly 0 can
// show that its last reduction is missing.
func TestKernels(t *testing.T) {
	c := fieldtest.NewChecker(t, j127field.Field{}, 192)
	constant := func(n *big.Int) residue { return field.VarTimeFromBigInt(c.Reference, n) }
	curve, m, s := spec.Curve(constant), spec.Map(constant), new(scratch)

	// The output overwrites the first input. A second class starts at x[6].
	const size = 12
	for _, k := range []struct {
		name    string
		results int
		generic func(x []residue)
		scalar  func(x []Element)
		lanes   func(x []elementLanes)
	}{
		{
			"radicand", 1,
			func(x []residue) { x[0] = m.Icart.Radicand(x[0]) },
			func(x []Element) { radicand(&x[0], &x[0]) },
			func(x []elementLanes) { s.radicand(&x[0], &x[0]) },
		},
		{
			"start", 5,
			func(x []residue) { *as[refFibre](x) = m.Start(x[0], x[1], x[2]) },
			func(x []Element) { start(as[Fibre](x), &x[0], &x[1], &x[2]) },
			func(x []elementLanes) { s.start(as[fibreLanes](x), &x[0], &x[1], &x[2]) },
		},
		{
			"finish", 3,
			func(x []residue) { *as[refPoint](x) = m.Finish(*as[refFibre](x), x[6]) },
			func(x []Element) { finish(as[Point](x), as[Fibre](x), &x[6]) },
			func(x []elementLanes) { s.finish(as[pointLanes](x), as[fibreLanes](x), &x[6]) },
		},
		{
			"pair", 6,
			func(x []residue) { *as[refClass](x) = curve.Pair(*as[refPoint](x), *as[refPoint](x[6:])) },
			func(x []Element) { pair(as[Class](x), as[Point](x), as[Point](x[6:])) },
			func(x []elementLanes) { s.pair(as[classLanes](x), as[pointLanes](x), as[pointLanes](x[6:])) },
		},
		{
			"add", 6,
			func(x []residue) { *as[refClass](x) = curve.Add(*as[refClass](x), *as[refClass](x[6:])) },
			func(x []Element) { add(as[Class](x), as[Class](x), as[Class](x[6:])) },
			func(x []elementLanes) { s.add(as[classLanes](x), as[classLanes](x), as[classLanes](x[6:])) },
		},
		{
			"double", 6,
			func(x []residue) { *as[refClass](x) = curve.Double(*as[refClass](x)) },
			func(x []Element) { double(as[Class](x), as[Class](x)) },
			func(x []elementLanes) { s.double(as[classLanes](x), as[classLanes](x)) },
		},
		{
			"compress", 4,
			func(x []residue) { *as[genus2.Compressed[residue]](x) = as[refClass](x).Compress(x[6]) },
			func(x []Element) { compress(as[Compressed](x), as[Class](x), &x[6]) },
			nil,
		},
	} {
		cases := 40 * Lanes
		if testing.Short() {
			cases = 4 * Lanes
		}
		inputs, want := make([][size]Element, cases), make([][size]residue, cases)
		for i := range inputs {
			x, r := &inputs[i], &want[i]
			for j := range x {
				// Zeros, repeats and opposites reach the special cases.
				switch x[j], r[j] = c.Draw(); {
				case i%2 == 0:
				case c.IntN(6) == 0:
					x[j], r[j] = Element{}, residue{}
				case j >= 6 && c.IntN(5) == 0:
					x[j], r[j] = x[j-6].Neg(), r[j-6].Neg()
				case j >= 6 && i%4 == 1:
					x[j], r[j] = x[j-6], r[j-6]
				}
			}
			if j := i / 3; j < k.results {
				target := func(n int) Element {
					return []Element{j127field.Const(uint64(n), 0), j127field.Const(uint64(n)<<50, 0), j127field.Const(uint64(n), 0).Neg()}[i%3]
				}
				for tries := 0; tries == 0 || !aim(t, k.scalar, x[:], c.IntN(size), j, target(tries)); tries++ {
					require.Less(t, tries, 500, "%s: cannot aim result %d", k.name, j)
					for j := range x {
						x[j] = j127field.FromLimbs(c.Uint64(), c.Uint64()>>1)
					}
				}
				for j := range x {
					b := x[j].Bytes()
					r[j] = c.Reference.Reduce(b[:])
				}
			}
			k.generic(r[:])
		}
		t.Run(k.name, func(t *testing.T) {
			cpu.EachPath(t, func(t *testing.T) {
				for i, x := range inputs {
					k.scalar(x[:])
					for j := range k.results {
						c.Equal(t, want[i][j], x[j], k.name)
					}
				}
			}, &cpu.MULX)
			if k.lanes == nil {
				return
			}
			cpu.EachPath(t, func(t *testing.T) {
				var work lanes.Scratch
				for first := 0; first < cases; first += Lanes {
					var x [size]elementLanes
					for j := range x {
						var wide []byte
						for i := range Lanes {
							b := inputs[first+i][j].Bytes()
							wide = append(append(wide, make([]byte, L-len(b))...), b[:]...)
						}
						work.Load(&x[j], wide, L, Lanes)
					}
					k.lanes(x[:])
					for j := range k.results {
						work.Export(&x[j])
						for i := range Lanes {
							c.Equal(t, want[first+i][j], x[j].At(i), k.name)
						}
					}
				}
			}, &cpu.IFMA)
		})
	}
}

func BenchmarkKernels(b *testing.B) {
	var (
		u [4]Element
		q [4]Point
		f Fibre
		p Class
	)
	b.Run("map", func(b *testing.B) {
		for b.Loop() {
			for i := range u {
				radicand(&u[i], &u[i])
				start(&f, &u[i], &u[i], &u[i])
				finish(&q[i], &f, &u[i])
			}
		}
	})
	b.Run("sum", func(b *testing.B) {
		for b.Loop() {
			Sum(&p, q[:])
		}
	})
	b.Run("add", func(b *testing.B) {
		for b.Loop() {
			add(&p, &p, &p)
		}
	})
	b.Run("double", func(b *testing.B) {
		for b.Loop() {
			double(&p, &p)
		}
	})
	b.Run("lanes", func(b *testing.B) {
		batch := NewBatch()
		for b.Loop() {
			batch.Hash(Lanes, RandomOracle)
		}
	})
}
