package jacobian_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/jacobian"
)

type (
	class   = jacobian.Class[field.Residue]
	point   = jacobian.Point[field.Residue]
	mumford = jacobian.Mumford[field.Residue]
)

// A fixture is one curve, in the package under test and in the reference.
type fixture struct {
	*jacobian.Curve[field.Residue]
	k   field.Field[field.Residue]
	ref cantor.Curve
}

func newField(t *testing.T, p *big.Int) field.Field[field.Residue] {
	t.Helper()
	k, err := field.New(p)
	require.NoError(t, err)
	return k
}

func fixtureOf(t *testing.T, f poly.Poly) fixture {
	t.Helper()
	k := newField(t, f.Modulus())
	c, err := jacobian.NewCurve(k, poly.Elements(k, f, f.Degree()+1))
	require.NoError(t, err)
	return fixture{c, k, cantor.Curve{F: f}}
}

func small(t *testing.T, p int64, f ...int64) fixture {
	t.Helper()
	return fixtureOf(t, poly.New(big.NewInt(p)).Ints(f...))
}

func (c fixture) coordinates(d cantor.Class) mumford {
	return mumford{
		U:        [3]field.Residue(poly.Elements(c.k, d.U, 3)),
		V:        [2]field.Residue(poly.Elements(c.k, d.V, 2)),
		Infinity: poly.Element(c.k, d.Infinity),
	}
}

func (c fixture) in(t *testing.T, d cantor.Class) class {
	t.Helper()
	a, err := c.FromMumford(c.coordinates(d))
	require.NoError(t, err, "%v", d)
	return a
}

func (c fixture) reference(t *testing.T, m mumford) cantor.Class {
	t.Helper()
	of := func(xs ...field.Residue) poly.Poly {
		a, err := poly.FromElements(c.k, xs...)
		require.NoError(t, err)
		return a
	}
	return cantor.Class{U: of(m.U[:]...), V: of(m.V[:]...), Infinity: of(m.Infinity)}
}

func (c fixture) out(t *testing.T, a class) cantor.Class {
	t.Helper()
	m, err := a.Mumford()
	require.NoError(t, err)
	return c.reference(t, m)
}

// tiny lists curves with each kind of model, with and without rational
// Weierstrass points. The orders are PARI/GP's, from hyperellcharpoly.
var tiny = []struct {
	name  string
	p     int64
	f     []int64
	order int
}{
	{"quintic with a root", 5, []int64{0, 2, 1, 0, 0, 1}, 20},
	{"split with two roots", 5, []int64{0, 2, 3, 0, 3, 1, 1}, 40},
	{"inert with a root", 5, []int64{3, 1, 0, 1, 0, 3, 2}, 16},
	{"x^6 + x + 1", 7, []int64{1, 1, 0, 0, 0, 0, 1}, 67},
	{"quintic with all 2-torsion", 7, []int64{0, 2, 2, 6, 3, 1}, 48},
	{"split with all 2-torsion", 7, []int64{6, 0, 0, 0, 0, 0, 1}, 48},
	{"inert with all 2-torsion", 7, []int64{4, 0, 0, 0, 0, 0, 3}, 48},
	{"inert with conjugate roots", 7, []int64{4, 6, 5, 2, 4, 3, 3}, 52},
	{"J127's equation", 11, []int64{8, 10, 3, 8, 8, 0, 10}, 122},
	{"split with no zero coefficient", 7, []int64{3, 5, 1, 6, 2, 3, 4}, 50},
}

// TestEveryPair covers P + (-P), D - D, doubling, shared x, Weierstrass points
// and points at infinity, by leaving nothing out.
func TestEveryPair(t *testing.T) {
	for i, tc := range tiny {
		if testing.Short() && i >= 3 {
			break
		}
		t.Run(tc.name, func(t *testing.T) {
			t.Parallel()
			c := small(t, tc.p, tc.f...)
			all := c.ref.All()
			require.Len(t, all, tc.order)

			// A detour gives each class a Z and a W other than 1.
			classes, index := make([]class, len(all)), map[string]int{}
			for i, d := range all {
				detour := c.in(t, all[(7*i+1)%len(all)])
				classes[i], index[d.String()] = c.in(t, d).Add(detour).Sub(detour), i
				require.Equal(t, d.String(), c.out(t, classes[i]).String())

				at := func(a poly.Poly, i int) byte { return byte(a.Coefficient(i).Uint64()) }
				b, err := classes[i].Bytes()
				require.NoError(t, err)
				require.Equal(t, []byte{at(d.U, 2), at(d.U, 1), at(d.U, 0), at(d.V, 1), at(d.V, 0), at(d.Infinity, 0)}, b)
				decoded, err := c.FromBytes(b)
				require.NoError(t, err)
				require.Equal(t, ct.True, decoded.Equal(classes[i]))
			}
			for i, a := range classes {
				require.Equal(t, i == 0, a.IsIdentity() == ct.True)
				require.Equal(t, all[i].Neg().String(), c.out(t, a.Neg()).String())
				require.Equal(t, c.ref.Add(all[i], all[i]).String(), c.out(t, a.Double()).String(), "2 (%v)", all[i])
				for j, b := range classes {
					want := c.ref.Add(all[i], all[j])
					require.Equal(t, i == j, a.Equal(b) == ct.True)
					require.Equal(t, ct.True, a.Add(b).Equal(classes[index[want.String()]]), "(%v) + (%v)", all[i], all[j])
				}
			}
		})
	}
}

// TestEveryPairOfPoints checks Sum on each two points, in scaled coordinates, and
// that it refuses every other triple.
func TestEveryPairOfPoints(t *testing.T) {
	for _, tc := range tiny {
		c := small(t, tc.p, tc.f...)
		f, n := c.ref.F, func(x int64) field.Residue { return field.Int(c.k, x) }
		var points []point
		var places []cantor.Class // P - K/2, which the reference can add to another
		for x := range tc.p + 1 {
			for y := range tc.p {
				s := 1 + (x+y)%(tc.p-1)
				p, value := point{X: n(x * s), Y: n(y * s * s * s), Z: n(s)}, f.Eval(f.Ints(x))
				place := cantor.Class{U: f.Ints(-x, 1), V: f.Ints(y), Infinity: f.Ints()}
				if x == tc.p {
					p.X, p.Z, value, place = n(s), n(0), f.Coeff(6), cantor.Class{U: f.Ints(1), V: f.Ints(), Infinity: f.Ints(y)}
				}
				if value.Equal(f.Ints(y * y)) {
					points, places = append(points, p), append(places, place)
					continue
				}
				_, err := c.Sum(p, p)
				require.ErrorContains(t, err, "point 0 is not on the curve")
			}
		}
		for i, p := range points {
			for j, q := range points {
				a, b := places[i], places[j]
				want := c.ref.Identity()
				switch {
				case a.String() == b.Neg().String():
				case a.U.Degree() == 1 && b.U.Degree() == 1:
					want = c.ref.Add(a, b)
				case a.U.Degree() == 1:
					want = cantor.Class{U: a.U, V: a.V, Infinity: b.Infinity}
				default:
					want = cantor.Class{U: b.U, V: b.V, Infinity: a.Infinity}
				}
				sum, err := c.Sum(p, q)
				require.NoError(t, err)
				require.Equal(t, want.String(), c.out(t, sum).String(), "%s: (%v) + (%v)", tc.name, a, b)
				twice, err := c.Sum(p, p, q, q)
				require.NoError(t, err)
				require.Equal(t, ct.True, twice.Equal(sum.Double()))
			}
		}
	}
}

// TestFromMumfordAcceptsOnlyClasses tries every set of coordinates modulo 5.
func TestFromMumfordAcceptsOnlyClasses(t *testing.T) {
	for _, tc := range tiny {
		if tc.p != 5 {
			continue
		}
		t.Run(tc.name, func(t *testing.T) {
			t.Parallel()
			c, valid := small(t, tc.p, tc.f...), map[string]bool{}
			for _, d := range c.ref.All() {
				valid[d.String()] = true
			}
			step := int64(1)
			if testing.Short() {
				step = 17
			}
			for i := int64(0); i < 3*5*5*5*5*5; i += step {
				digit := func(place int64) field.Residue { return field.Int(c.k, i/place) }
				m := mumford{
					U:        [3]field.Residue{digit(1), digit(5), digit(3125)},
					V:        [2]field.Residue{digit(25), digit(125)},
					Infinity: digit(625),
				}
				_, err := c.FromMumford(m)
				d := c.reference(t, m)
				require.Equal(t, valid[d.String()], err == nil, "%v", d)
			}
		})
	}
}

func TestPapersCurve(t *testing.T) {
	if testing.Short() {
		t.Skip("enumerates 83⁴ coordinates")
	}
	c := small(t, 83, 36, 19, 1, 7, 64, 39, 1)
	all := c.ref.All()
	require.Len(t, all, 7455)

	// The group is cyclic, so some element's multiples are all of it.
	var generator class
	for _, d := range all {
		generator = c.in(t, d)
		killed := ct.False
		for _, prime := range []int64{3, 5, 7, 71} {
			killed |= generator.ScalarMult(big.NewInt(7455 / prime).Bytes()).IsIdentity()
		}
		if killed == ct.False {
			break
		}
	}
	seen, sum := map[string]bool{}, c.Identity()
	for range all {
		sum = sum.Add(generator)
		seen[c.out(t, sum).String()] = true
	}
	require.Equal(t, ct.True, sum.IsIdentity())
	for _, d := range all {
		require.True(t, seen[d.String()], "%v", d)
	}
}

func TestScalarMultOnLargeFields(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	random := func(n int) []byte {
		b := make([]byte, n)
		_, _ = source.Read(b) // never fails
		return b
	}
	for _, bits := range []uint{61, 127, 521} {
		p := new(big.Int).Lsh(big.NewInt(1), bits)
		zero := poly.New(p.Sub(p, big.NewInt(1)))
		draw := func(n int) (a poly.Poly) {
			c := make([]*big.Int, n)
			for i := range c {
				c[i] = new(big.Int).SetBytes(random(80))
			}
			return zero.With(c...)
		}
		for _, lead := range []int64{0, 1, -1} { // quintic, split, inert
			d := cantor.Class{U: draw(2).Add(zero.Ints(0, 0, 1)), V: draw(2), Infinity: zero}
			c := fixtureOf(t, d.V.Mul(d.V).Add(d.U.Mul(draw(4).Add(zero.Ints(0, 0, 0, 0, lead)))))
			for _, k := range [][]byte{nil, {0}, {1}, {16}, {17}, {0, 0, 32}, {0xff, 0xff, 0xff, 0xff, 0xff}, random(7)} {
				want := c.ref.Multiply(new(big.Int).SetBytes(k), d)
				require.Equal(t, want.String(), c.out(t, c.in(t, d).ScalarMult(k)).String(), "%d bits, k = %x", bits, k)
			}
		}
	}
}

func TestBadCurves(t *testing.T) {
	k := newField(t, big.NewInt(7))
	for _, tc := range []struct {
		f    []int64
		want string
	}{
		{nil, "f is 0"},
		{[]int64{1, 1, 0, 0, 1}, "degree 4"},
		{[]int64{1, 1, 0, 0, 1, 7, 14}, "degree 4"},
		{[]int64{1, 1, 0, 0, 0, 0, 0, 1}, "degree 7"},
		{[]int64{0, 0, 1, 1, 0, 1}, "singular"},
		{[]int64{-1, 0, 0, 0, 0, 0, 1}, ""},
		{[]int64{1, 0, 0, 0, 0, 0, 1}, "too small"}, // takes the values 1 and 2 = 3²
	} {
		var f []field.Residue
		for _, c := range tc.f {
			f = append(f, field.Int(k, c))
		}
		if _, err := jacobian.NewCurve(k, f); tc.want == "" {
			require.NoError(t, err)
		} else {
			require.ErrorContains(t, err, tc.want)
		}
	}
	_, err := jacobian.NewCurve[field.Residue](nil, nil)
	require.ErrorContains(t, err, "field is nil")
	_, err = jacobian.NewCurve(k, []field.Residue{5: field.Int(newField(t, big.NewInt(11)), 1)})
	require.ErrorContains(t, err, "modulo 11")
}

func TestMisuse(t *testing.T) {
	c, again := small(t, 7, 1, 1, 0, 0, 0, 0, 1), small(t, 7, 1, 1, 0, 0, 0, 0, 1)
	a := c.in(t, c.ref.All()[5])
	require.Equal(t, ct.True, a.Add(again.Identity()).Equal(a), "a curve that was made twice is one curve")
	require.Equal(t, ct.True, a.Select(a.Neg(), ct.True).Equal(a))
	require.Equal(t, ct.True, a.Select(a.Double(), 1).Equal(a))
	require.Equal(t, ct.True, a.Select(a.Neg(), ct.False).Equal(a.Neg()))

	var none *jacobian.Curve[field.Residue]
	for _, b := range []class{{}, none.Identity(), small(t, 7, 1, 0, 0, 0, 0, 1).Identity(), small(t, 11, 1, 1, 0, 0, 0, 0, 1).Identity()} {
		for _, bad := range []class{a.Add(b), b.Sub(a), a.Select(b, ct.True), a.Add(b).Double().Neg().ScalarMult([]byte{2})} {
			_, err := bad.Mumford()
			require.ErrorContains(t, err, "no curve")
			_, err = bad.Bytes()
			require.ErrorContains(t, err, "no curve")
			require.Equal(t, ct.False, bad.Equal(bad.Neg())|bad.IsIdentity())
		}
	}

	one, foreign := field.Int(c.k, 1), field.Int(newField(t, big.NewInt(11)), 1)
	p := point{Y: one, Z: one}
	for want, points := range map[string][]point{
		"even number":                 {p, p, p},
		"point 1 is not on the curve": {p, {}},
		"modulo 11":                   {p, {Y: one, Z: foreign}},
	} {
		_, err := c.Sum(points...)
		require.ErrorContains(t, err, want)
	}
	empty, err := c.Sum()
	require.NoError(t, err)
	require.Equal(t, ct.True, empty.IsIdentity())
	_, err = c.FromMumford(mumford{U: [3]field.Residue{foreign}})
	require.ErrorContains(t, err, "modulo 11")
	for want, b := range map[string][]byte{
		"6 bytes, got 5": {0, 0, 1, 0, 0}, "got 7": {0, 0, 1, 0, 0, 0, 0}, "coordinate 2": {0, 0, 8, 0, 0, 0}, "not the Mumford": {0, 0, 1, 0, 1, 0},
	} {
		_, err = c.FromBytes(b)
		require.ErrorContains(t, err, want)
	}
	for _, bad := range []*jacobian.Curve[field.Residue]{nil, {}} {
		_, err = bad.FromBytes(nil)
		require.ErrorContains(t, err, "NewCurve")
		_, err = bad.Sum()
		require.ErrorContains(t, err, "NewCurve")
		_, err = bad.FromMumford(mumford{})
		require.ErrorContains(t, err, "NewCurve")
	}
}
