package j127

import (
	"testing"

	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/maps"
	"example.com/hash2jac/internal/testutil/kerneltest"
)

func TestKernels(t *testing.T) {
	f := kerneltest.Field[Element]{Field: j127field.Field{}, RBits: 192, Lane: j127field.Lane, SetLane: j127field.SetLane}
	curve, m := spec.Curve(f.Constant), spec.Map(f.Constant)
	kerneltest.Check(t, f, map[string]kerneltest.Kernel{
		"radicand": kerneltest.Of(m.Icart.Radicand, radicand, radicandLanes),
		"start":    kerneltest.Of(m.Start, start, startLanes),
		"finish":   kerneltest.Of(m.Finish, finish, finishLanes),
		"pair":     kerneltest.Of(curve.Pair, pair, pairLanes),
		"add":      kerneltest.Of(curve.Add, add, addLanes),
		"double":   kerneltest.Of(curve.Double, double, doubleLanes),
		"compress": kerneltest.Of(codec.Compress[kerneltest.Element], compress, kerneltest.None),
	})
}

func BenchmarkKernels(b *testing.B) {
	var (
		u [4]Element
		q [4]Point
		f maps.Fibre[Element]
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
