package j127field

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestModulus(t *testing.T) {
	p := new(big.Int).Lsh(big.NewInt(1<<63-4045559), 64)
	require.Equal(t, p.Sub(p, big.NewInt(1)), Field{}.Modulus())
}

func BenchmarkInverseCubeRoots(b *testing.B) {
	b.Run("four", func(b *testing.B) {
		var xs [Width]Element
		for b.Loop() {
			Field{}.InverseCubeRoots(xs[:])
		}
	})
	b.Run("lanes", func(b *testing.B) {
		f := new(Lanes)
		for b.Loop() {
			f.InverseCubeRoot(&f.slots[0], &f.slots[0])
		}
	})
}

func BenchmarkInvert(b *testing.B) {
	x := One()
	for b.Loop() {
		x = x.Invert()
	}
}
