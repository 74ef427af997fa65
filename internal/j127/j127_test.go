package j127

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/setup/derive"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/setup/torsion"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/internal/testutil/reference"
)

var (
	k = field.Field[Element](j127field.Field{})
	f = poly.New(spec.P()).Ints(8, -12, -8, 8, 8, 0, -1)
)

func constant(n *big.Int) Element { return field.VarTimeFromBigInt(k, n) }

func parse(t *testing.T, text string) Element {
	t.Helper()
	n, ok := new(big.Int).SetString(text, 0)
	require.True(t, ok)
	return constant(n)
}

func TestConstantsFollowFromTheCurve(t *testing.T) {
	split := torsion.SplitDecompositions(f)
	require.Len(t, split, 1)
	cover, err := derive.Split(split[0].M3, split[0].M2)
	require.NoError(t, err)
	derived, stated := derive.Genus2(k, cover), spec.Map(constant)

	// The same change of variable and the same point may be scaled by -1.
	negated := func(p Point) Point { return Point{X: p.X.Neg(), Y: p.Y.Neg(), Z: p.Z.Neg()} }
	c := stated.Change
	require.Contains(t, []genus2.Change[Element]{c, {A: c.A.Neg(), B: c.B.Neg(), C: c.C.Neg(), D: c.D.Neg(), E: c.E.Neg()}}, derived.Change)
	require.Contains(t, []Point{stated.Fallback, negated(stated.Fallback)}, derived.Fallback)
	derived.Change, derived.Fallback = stated.Change, stated.Fallback
	require.Equal(t, *stated, derived)
}

func TestMapVectors(t *testing.T) {
	vectors := reference.Load[[]struct {
		Case, U string
		Q       struct{ X, Y string }
	}](t, "testdata/map.json")
	require.Len(t, vectors, 17)
	cpu.EachPath(t, func(t *testing.T) {
		var u []Element
		for _, v := range vectors {
			u = append(u, parse(t, v.U))
		}
		for first := range u { // every input in every place, and ragged ends
			q := make([]Point, len(u)-first)
			Map(q, u[first:])
			for i, v := range vectors[first:] {
				z := q[i].Z.Invert()
				require.Equal(t, parse(t, v.Q.X), q[i].X.Mul(z), v.Case)
				require.Equal(t, parse(t, v.Q.Y), q[i].Y.Mul(z).Mul(z.Square()), v.Case)
			}
		}
	}, &cpu.MULX)
}

// wide returns u as the bytes that a message would expand to.
func wide(u ...Element) (b []byte) {
	for _, x := range u {
		encoded := x.Bytes()
		b = append(append(b, make([]byte, L-len(encoded))...), encoded[:]...)
	}
	return b
}

// eachHash calls check with the hash of uniform on each path.
func eachHash(t *testing.T, uniform [][]byte, check func(t *testing.T, i int, p Class)) {
	cpu.EachPath(t, func(t *testing.T) {
		for i := range uniform {
			var p Class
			FromUniform(&p, uniform[i])
			check(t, i, p)
		}
	}, &cpu.MULX)
	cpu.EachPath(t, func(t *testing.T) {
		b := NewBatch()
		ForceLanes = true
		defer func() { ForceLanes = false }()
		for i, u := range uniform {
			lane := i * 5 % Lanes
			copy(b.Uniform[lane*len(u):], u)
			b.Hash(lane+1, len(u))
			check(t, i, b.Points[lane])
		}
	}, &cpu.IFMA)
}

func TestSumVectors(t *testing.T) {
	vectors := reference.Load[[]struct {
		Points string
		U      []string
		P      struct {
			U, V  []string
			Bytes string
		}
	}](t, "testdata/sums.json")
	require.Len(t, vectors, 19)
	uniform := make([][]byte, len(vectors))
	for i, v := range vectors {
		for _, u := range v.U {
			uniform[i] = append(uniform[i], wide(parse(t, u))...)
		}
	}
	eachHash(t, uniform, func(t *testing.T, i int, p Class) {
		v, b := vectors[i], new([codec.Size]byte)
		codec.Encode(Group{}, b, &p)
		require.Equal(t, v.P.Bytes, hex.EncodeToString(b[:]), v.Points)
		var want codec.Mumford
		for j, c := range v.P.U {
			want.U[j] = parse(t, c).Bytes()
		}
		for j, c := range v.P.V {
			want.V[j] = parse(t, c).Bytes()
		}
		require.Equal(t, want, codec.ToMumford(Group{}, p), v.Points)
	})
}

// TestExceptionalInputsInHashes takes the map's special cases through the lanes,
// which have no way to stop at Q.
func TestExceptionalInputsInHashes(t *testing.T) {
	vectors := reference.Load[[]struct {
		U string
		Q struct{ X, Y string }
	}](t, "testdata/map.json")
	var uniform [][]byte
	var want []string
	curve := cantor.Curve{F: f}
	for i := range vectors {
		var u []Element
		sum := curve.Identity()
		for _, j := range []int{i, 1 + i%2} {
			v := vectors[j]
			u = append(u, parse(t, v.U))
			sum = curve.Add(sum, cantor.Class{U: polynomial(parse(t, v.Q.X).Neg(), j127field.One()), V: polynomial(parse(t, v.Q.Y)), Infinity: f.Ints()})
		}
		uniform, want = append(uniform, wide(u...)), append(want, curve.Multiply(big.NewInt(3), sum).String())
	}
	eachHash(t, uniform, func(t *testing.T, i int, p Class) { require.Equal(t, want[i], toCantor(p).String()) })
}

// TestSpecialSums adds all divisors made of a few points: the Weierstrass point,
// two points and their opposites, and a third that only the sum of the two
// equations for the slope can handle.
func TestSpecialSums(t *testing.T) {
	points := make([]Point, 2)
	Map(points, []Element{field.Int(k, 1), field.Int(k, 2)})
	points = append(points, Point{X: field.Int(k, -2), Z: j127field.One()})
	for _, p := range points[:2] {
		points = append(points, Point{X: p.X, Y: p.Y.Neg(), Z: p.Z})
	}
	var classes []Class
	for i := range points {
		for j := range i + 1 {
			var d Class
			pair(&d, &points[i], &points[j])
			classes = append(classes, d)
		}
	}

	// P + R, where R is on the opposite of the line through P and Q.
	for u := int64(3); len(classes) == 15; u++ {
		q := make([]Point, 1)
		Map(q, []Element{field.Int(k, u)})
		var d, e Class
		pair(&d, &points[0], &q[0])
		line := toCantor(d)
		if roots := f.Sub(line.V.Mul(line.V)).Div(line.U).Roots(); len(roots) > 0 {
			r := Point{X: poly.Element(k, roots[0]), Y: poly.Element(k, line.V.Eval(roots[0]).Neg()), Z: j127field.One()}
			pair(&e, &points[0], &r)
			classes = append(classes, d, e)
		}
	}

	curve := cantor.Curve{F: f}
	cpu.EachPath(t, func(t *testing.T) {
		for _, a := range classes {
			x := toCantor(a)
			require.Equal(t, curve.Add(x, x).String(), toCantor(Group{}.DoubleTimes(a, 1)).String())
			for _, b := range classes {
				require.Equal(t, curve.Add(x, toCantor(b)).String(), toCantor(Group{}.Add(a, b)).String())
			}
		}
	}, &cpu.MULX)
}

func TestSubgroupCheck(t *testing.T) {
	// The cubics are those of the twist's split 3-torsion.
	twist := torsion.SplitDecompositions(f.Neg())
	for i, cubic := range spec.PairingCubics {
		for j, c := range cubic {
			require.Equal(t, fmt.Sprintf("0x%032x", twist[i].M3.Coefficient(j)), c)
		}
	}

	// All nine cosets occur, and the check agrees with multiplying by r.
	inSubgroup := func(p Class) ct.Mask {
		_, ok := Group{}.Decompress(Group{}.Compress(p, p.Denominator(j127field.One()).Invert()))
		return ok
	}
	cosets := map[string]bool{}
	for i := range int64(120) {
		q := make([]Point, 2)
		Map(q, []Element{field.Int(k, i), field.Int(k, i*i%50)})
		var p Class
		pair(&p, &q[0], &q[1])
		torsion := byWindows(order, p)
		cosets[toCantor(torsion).String()] = true
		require.Equal(t, torsion.IsIdentity(), inSubgroup(p))
		require.Equal(t, ct.False, inSubgroup(torsion)&^torsion.IsIdentity())
	}
	require.Len(t, cosets, 9)
}
