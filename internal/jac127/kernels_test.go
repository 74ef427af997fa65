package jac127

import (
	"math/big"
	"testing"
	"unsafe"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fieldtest"
	"example.com/hash2jac/internal/fp127"
	"example.com/hash2jac/internal/jac127/spec"
	"example.com/hash2jac/internal/lanes"
	"example.com/hash2jac/internal/law"
	"example.com/hash2jac/internal/radical"
)

type (
	residue  = field.Residue
	refClass = law.Class[residue]
	refPoint = law.Point[residue]
	refFibre = radical.Fibre[residue]

	record interface {
		Class | Point | Fibre | Compressed | classLanes | pointLanes | fibreLanes |
			refClass | refPoint | refFibre | law.Compressed[residue]
	}
)

// as views elements that lie one after the other as a struct of them.
func as[T record, E Element | elementLanes | residue](xs []E) *T {
	return (*T)(unsafe.Pointer(&xs[0]))
}

// TestKernels compares each form of each kernel with its generic formula on
// bigmod. The formulas are polynomial, so the inputs need not be on the curve,
// and can have edge-case limbs.
func TestKernels(t *testing.T) {
	c := fieldtest.NewChecker(t, fp127.Field{}, 192)
	constant := func(n *big.Int) residue { return field.VarTimeFromBigInt(c.Reference, n) }
	curve, m, s := spec.Curve(constant), spec.Map(constant), new(scratch)

	// The output overwrites the first input. A second class starts at x[6].
	const size = 12
	for _, k := range []struct {
		name    string
		generic func(x []residue)
		scalar  func(x []Element)
		lanes   func(x []elementLanes)
	}{
		{
			"radicand",
			func(x []residue) { x[0] = m.Icart.Radicand(x[0]) },
			func(x []Element) { radicand(&x[0], &x[0]) },
			func(x []elementLanes) { s.radicand(&x[0], &x[0]) },
		},
		{
			"start",
			func(x []residue) { *as[refFibre](x) = m.Start(x[0], x[1], x[2]) },
			func(x []Element) { start(as[Fibre](x), &x[0], &x[1], &x[2]) },
			func(x []elementLanes) { s.start(as[fibreLanes](x), &x[0], &x[1], &x[2]) },
		},
		{
			"finish",
			func(x []residue) { *as[refPoint](x) = m.Finish(*as[refFibre](x), x[6]) },
			func(x []Element) { finish(as[Point](x), as[Fibre](x), &x[6]) },
			func(x []elementLanes) { s.finish(as[pointLanes](x), as[fibreLanes](x), &x[6]) },
		},
		{
			"pair",
			func(x []residue) { *as[refClass](x) = curve.Pair(*as[refPoint](x), *as[refPoint](x[6:])) },
			func(x []Element) { pair(as[Class](x), as[Point](x), as[Point](x[6:])) },
			func(x []elementLanes) { s.pair(as[classLanes](x), as[pointLanes](x), as[pointLanes](x[6:])) },
		},
		{
			"add",
			func(x []residue) { *as[refClass](x) = curve.Add(*as[refClass](x), *as[refClass](x[6:])) },
			func(x []Element) { add(as[Class](x), as[Class](x), as[Class](x[6:])) },
			func(x []elementLanes) { s.add(as[classLanes](x), as[classLanes](x), as[classLanes](x[6:])) },
		},
		{
			"double",
			func(x []residue) { *as[refClass](x) = curve.Double(*as[refClass](x)) },
			func(x []Element) { double(as[Class](x), as[Class](x)) },
			func(x []elementLanes) { s.double(as[classLanes](x), as[classLanes](x)) },
		},
		{
			"compress",
			func(x []residue) { *as[law.Compressed[residue]](x) = as[refClass](x).Compress(x[6]) },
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
			k.generic(r[:])
		}
		t.Run(k.name, func(t *testing.T) {
			fieldtest.Paths(t, &fp127.Assembly, "MULX", func(t *testing.T) {
				for i, x := range inputs {
					k.scalar(x[:])
					for j := range 6 {
						c.Equal(t, want[i][j], x[j], k.name)
					}
				}
			})
			if k.lanes == nil {
				return
			}
			fieldtest.Paths(t, &lanes.Assembly, "IFMA", func(t *testing.T) {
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
					for j := range 6 {
						work.Export(&x[j])
						for i := range Lanes {
							c.Equal(t, want[first+i][j], x[j].At(i), k.name)
						}
					}
				}
			})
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
