package jacobian_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/testutil/fieldtest"
	"example.com/hash2jac/jacobian"
)

func TestScalarMultAtEachWidth(t *testing.T) {
	eachWidth(t, func(c fixture, a class) {
		k := big.NewInt(0x83f07c5a1)
		base := c.out(t, a)
		want := base
		for i := k.BitLen() - 2; i >= 0; i-- {
			if want = c.ref.Add(want, want); k.Bit(i) == 1 {
				want = c.ref.Add(want, base)
			}
		}
		cpu.EachPath(t, func(t *testing.T) {
			require.Equal(t, want.String(), c.out(t, a.ScalarMult(k.Bytes())).String())
		}, &cpu.ADX)
	})
}

// An element that is no Residue takes the law that is not recorded.
func TestOtherElements(t *testing.T) {
	k := fieldtest.CountingField(t, 7)
	n := func(x int64) fieldtest.Counted { return field.Int(k, x) }
	curve, err := jacobian.NewCurve(k, []fieldtest.Counted{n(1), n(1), n(0), n(0), n(0), n(0), n(1)})
	require.NoError(t, err)
	p, q := jacobian.Point[fieldtest.Counted]{X: n(0), Y: n(1), Z: n(1)}, jacobian.Point[fieldtest.Counted]{X: n(2), Y: n(2), Z: n(1)}
	a, err := curve.Sum(p, q)
	require.NoError(t, err)
	// The group has 67 elements, so this is a again.
	b, err := a.Double().Add(a.ScalarMult([]byte{66})).Bytes()
	require.NoError(t, err)
	require.Equal(t, []byte{1, 5, 0, 4, 1, 0}, b)

	q.Y = n(3)
	_, err = curve.Sum(p, q)
	require.ErrorContains(t, err, "point 1 is not on the curve")
	q.Y = field.Int(fieldtest.CountingField(t, 11), 2)
	_, err = curve.Sum(p, q)
	require.ErrorContains(t, err, "modulo 11, want 7")
}
