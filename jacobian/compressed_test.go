package jacobian_test

import (
	"bytes"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/jacobian"
)

// specified returns the compressed encoding of a class on an inert sextic over a tiny field,
// as docs/custom-curves.md words it.
func specified(d cantor.Class) []byte {
	if d.U.Degree() == 0 {
		return []byte{4, 0, 0}
	}
	at := func(a poly.Poly, i int) byte { return byte(a.Coefficient(i).Uint64()) }
	sign := at(d.V, 0)
	if sign == 0 {
		sign = at(d.V, 1)
	}
	return []byte{at(d.U.Resultant(d.V), 0)&1<<1 | sign&1, at(d.U, 1), at(d.U, 0)}
}

// inertModel returns the curve that the encoding is taken on, and the x0 that it has at infinity.
// It returns f and nil if f is inert.
func inertModel(f poly.Poly) (poly.Poly, *poly.Poly) {
	if big.Jacobi(f.Coefficient(6), f.Modulus()) == -1 {
		return f, nil
	}
	x0, _ := f.InertPlace()
	x := f.Ints(0, 1)
	return f.Homogeneous(6, x0.Mul(x).Add(f.Ints(1)), x), &x0
}

// TestEveryCompressedEncoding tries every string of bytes that is anywhere near an encoding.
func TestEveryCompressedEncoding(t *testing.T) {
	curves := []fixture{
		small(t, 13, 0, 2, 1, 0, 0, 1), small(t, 17, 3, 1, 0, 1, 0, 3, 3), // square roots take several steps
	}
	for _, tc := range tiny {
		curves = append(curves, small(t, tc.p, tc.f...))
	}
	for _, c := range curves {
		inert, x0 := inertModel(c.ref.F)
		want := map[string]bool{}
		for _, d := range (cantor.Curve{F: inert}).All() {
			want[string(specified(d))] = true
		}

		all := c.ref.All()
		require.Len(t, want, len(all))
		for i, d := range all {
			detour := c.in(t, all[(7*i+1)%len(all)])
			a := c.in(t, d).Add(detour).Sub(detour)
			b, err := a.CompressedBytes()
			require.NoError(t, err)
			switch {
			case x0 == nil:
				require.Equal(t, specified(d), b)
			case d.U.Degree() == 2: // x = x0 + 1/x' and y = y'/x'³
				x := inert.Ints(0, 1)
				u := d.U.Homogeneous(2, x0.Mul(x).Add(x.Ints(1)), x).Monic()
				require.Equal(t, specified(cantor.Class{U: u, V: d.V.Homogeneous(3, x0.Mul(x).Add(x.Ints(1)), x).Mod(u)}), b)
			}
			back, err := c.FromCompressedBytes(b)
			require.NoError(t, err)
			require.Equal(t, d.String(), c.out(t, back).String())
		}

		p := byte(c.k.Modulus().Uint64())
		for flags := range byte(9) {
			for u1 := range p + 1 {
				for u0 := range p + 1 {
					b := []byte{flags, u1, u0}
					_, err := c.FromCompressedBytes(b)
					require.Equal(t, want[string(b)], err == nil, "%v on %v: %v", b, c.ref.F, err)
				}
			}
		}
	}
}

func TestCompressedRefusals(t *testing.T) {
	// y² = 3x⁶ + 4 is inert modulo 7, and is 0 at every x but 0.
	c := small(t, 7, 4, 0, 0, 0, 0, 0, 3)
	for want, encodings := range map[string][][]byte{
		"has 3 bytes, got":       {nil, {0, 0}, {0, 0, 0, 0}},
		"coordinate 0: field: ":  {{0, 7, 0}},
		"coordinate 1: field: ":  {{0, 0, 255}},
		"above its lowest three": {{8, 0, 6}, {128, 0, 6}},
		"identity's only":        {{5, 0, 0}, {6, 0, 0}, {4, 1, 0}, {4, 0, 6}},
		"no v exists":            {{0, 5, 1}}, // twice a point with y = 0
		"not canonical":          {{1, 0, 6}, {2, 0, 6}},
	} {
		for _, b := range encodings {
			before := bytes.Clone(b)
			_, err := c.FromCompressedBytes(b)
			require.ErrorContains(t, err, want)
			require.Equal(t, before, b)
		}
	}
	_, err := class{}.CompressedBytes()
	require.ErrorContains(t, err, "has no curve")
	for _, none := range []*jacobian.Curve[field.Residue]{nil, {}} {
		_, err = none.FromCompressedBytes([]byte{4, 0, 0})
		require.ErrorContains(t, err, "not made by NewCurve")
	}
}

// eachWidth runs a test on a sextic through the points of a class, over primes of several
// widths. They are 1 and 3 mod 4, and P-224's has 96 factors 2 in p - 1.
func eachWidth(t *testing.T, test func(c fixture, a class)) {
	power := func(bits uint, offset int64) *big.Int {
		return new(big.Int).Add(new(big.Int).Lsh(big.NewInt(1), bits), big.NewInt(offset))
	}
	for _, p := range []*big.Int{
		power(64, 13), power(128, -159), power(192, -237), new(big.Int).Sub(power(224, 1), power(96, 0)),
		power(256, -189), power(384, -317), power(521, -1), power(1024, -105),
	} {
		c := fixtureOf(t, poly.New(p).Ints(1, 5, -7, 3, 11, -13, 4))
		n := func(x int64) field.Residue { return field.Int(c.k, x) }
		a, err := c.Sum(point{X: n(0), Y: n(1), Z: n(1)}, point{X: n(1), Y: n(2), Z: n(1)})
		require.NoError(t, err)
		test(c, a)
	}
}

func TestCompressedAtEachWidth(t *testing.T) {
	eachWidth(t, func(c fixture, a class) {
		for _, k := range []byte{0, 1, 77, 200} {
			want := a.ScalarMult([]byte{k})
			b, err := want.CompressedBytes()
			require.NoError(t, err)
			require.Len(t, b, 1+2*c.k.Size())
			got, err := c.FromCompressedBytes(b)
			require.NoError(t, err)
			require.Equal(t, ct.True, got.Equal(want))
		}
	})
}
