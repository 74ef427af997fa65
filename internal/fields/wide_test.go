package fields_test

// The fields that internal/_gen/cmd/montgomery writes share this test binary.

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/bls12381field"
	"example.com/hash2jac/internal/fields/curve25519field"
	"example.com/hash2jac/internal/fields/curve448field"
	"example.com/hash2jac/internal/fields/gs127scalar"
	"example.com/hash2jac/internal/fields/j127scalar"
	"example.com/hash2jac/internal/fields/p256field"
	"example.com/hash2jac/internal/fields/p256scalar"
	"example.com/hash2jac/internal/fields/p384field"
	"example.com/hash2jac/internal/fields/p384scalar"
	"example.com/hash2jac/internal/fields/p521field"
	"example.com/hash2jac/internal/fields/p521scalar"
	"example.com/hash2jac/internal/fields/secp256k1field"
	"example.com/hash2jac/internal/testutil/fieldtest"
	"example.com/hash2jac/internal/testutil/monttest"
)

type subject struct {
	name      string
	test      func(*testing.T)
	benchmark func(*testing.B)
}

// wide describes a field that stores x as x 2^shift. fromBytes is its FromBytes.
func wide[E monttest.Element[E], B ~[32]byte | ~[48]byte | ~[56]byte | ~[66]byte](
	name string, f field.Field[E], shift uint, one E, fromBytes func(*B) (E, field.Mask), powers ...fieldtest.Power[E],
) subject {
	s := monttest.Subject[E]{Field: f, Shift: shift, One: one, Powers: powers}
	s.FromBytes = func(b []byte) (E, field.Mask) { return fromBytes(new(B(b))) }
	return subject{name, s.Test, s.Benchmark}
}

func power[E field.Element[E]](raise func([]E), offset, divisor int64) fieldtest.Power[E] {
	return fieldtest.Power[E]{Raise: raise, Offset: offset, Divisor: divisor}
}

var subjects = []subject{
	wide("bls12381field", bls12381field.Field{}, 384, bls12381field.One(), bls12381field.FromBytes,
		power(bls12381field.Field{}.InverseSquareRoots, 3, 4)),
	wide("curve25519field", curve25519field.Field{}, 0, curve25519field.One(), curve25519field.FromBytes,
		power(curve25519field.Field{}.InverseSquareRoots, 5, 8)),
	wide("curve448field", curve448field.Field{}, 448, curve448field.One(), curve448field.FromBytes,
		power(curve448field.Field{}.InverseSquareRoots, 3, 4)),
	wide("gs127scalar", gs127scalar.Field{}, 256, gs127scalar.One(), gs127scalar.FromBytes),
	wide("j127scalar", j127scalar.Field{}, 256, j127scalar.One(), j127scalar.FromBytes),
	wide("p256field", p256field.Field{}, 256, p256field.One(), p256field.FromBytes,
		power(p256field.Field{}.InverseSquareRoots, 3, 4)),
	wide("p256scalar", p256scalar.Field{}, 256, p256scalar.One(), p256scalar.FromBytes),
	wide("p384field", p384field.Field{}, 384, p384field.One(), p384field.FromBytes,
		power(p384field.Field{}.InverseSquareRoots, 3, 4), power(p384field.Field{}.InverseCubeRoots, 2, 3)),
	wide("p384scalar", p384scalar.Field{}, 384, p384scalar.One(), p384scalar.FromBytes),
	wide("p521field", p521field.Field{}, 576, p521field.One(), p521field.FromBytes,
		power(p521field.Field{}.InverseSquareRoots, 3, 4)),
	wide("p521scalar", p521scalar.Field{}, 576, p521scalar.One(), p521scalar.FromBytes),
	wide("secp256k1field", secp256k1field.Field{}, 0, secp256k1field.One(), secp256k1field.FromBytes,
		power(secp256k1field.Field{}.InverseSquareRoots, 3, 4)),
}

func TestWideFields(t *testing.T) {
	for _, s := range subjects {
		t.Run(s.name, s.test)
	}
}

// One field of each kind of reduction stands for the others, which have the same source.
func TestNoAllocation(t *testing.T) {
	var wide [100]byte
	assert.Zero(t, testing.AllocsPerRun(2, func() {
		x := p384field.Reduce(wide[:])
		b := x.Add(x).Sub(x).Neg().Mul(x).Square().Invert().Select(x, x.IsZero()).Bytes()
		x, _ = p384field.FromBytes(&b)
		p384field.Field{}.InverseSquareRoots([]p384field.Element{x})

		y := curve25519field.Reduce(wide[:])
		curve25519field.Field{}.InverseSquareRoots([]curve25519field.Element{y.Mul(y).Square().Invert()})
	}))
}

func BenchmarkWideFields(b *testing.B) {
	for _, s := range subjects {
		b.Run(s.name, s.benchmark)
	}
}
