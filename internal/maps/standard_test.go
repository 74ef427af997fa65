package maps_test

// These tests try the formulas of the standard suites on every input over small fields,
// against their definitions in machine integers.

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/maps"
)

// A tiny field has tables in place of divisions and roots.
type tiny struct {
	field.Field[field.Residue]
	t             *testing.T
	p             int
	inverse, root map[int]int // inverse[0] is 0, and a non-square has no root
}

func newTiny(t *testing.T, p int) tiny {
	f, err := field.New(big.NewInt(int64(p)))
	require.NoError(t, err)
	k := tiny{f, t, p, map[int]int{}, map[int]int{}}
	for x := range p {
		k.root[x*x%p] = x
		for y := range p {
			if x*y%p == 1 {
				k.inverse[x] = y
			}
		}
	}
	return k
}

func (k tiny) mod(x int) int               { return (x%k.p + k.p) % k.p }
func (k tiny) div(x, y int) int            { return k.mod(x * k.inverse[k.mod(y)]) }
func (k tiny) isSquare(x int) bool         { _, ok := k.root[k.mod(x)]; return ok }
func (k tiny) element(x int) field.Residue { return field.Int(k.Field, int64(x)) }

func (k tiny) integer(x field.Residue) int {
	b, err := k.Encode(x)
	require.NoError(k.t, err)
	return int(b[0])
}

// nonSquares returns the least and the greatest.
func (k tiny) nonSquares() (least, greatest int) {
	for x := range k.p {
		if !k.isSquare(x) {
			if greatest = x; least == 0 {
				least = x
			}
		}
	}
	return least, greatest
}

// points returns those (x, y) for which an equation is 0.
func (k tiny) points(equation func(x, y int) int) (points [][2]int) {
	for i := range k.p * k.p {
		if k.mod(equation(i/k.p, i%k.p)) == 0 {
			points = append(points, [2]int{i / k.p, i % k.p})
		}
	}
	return points
}

func TestElligator2OnEveryInput(t *testing.T) {
	for _, p := range []int{19, 23, 29, 37} {
		k := newTiny(t, p)
		z, nu := k.nonSquares()
		for j := 1; j < p; j++ {
			if k.isSquare(j*j - 4) {
				continue
			}
			m := maps.Elligator2[field.Residue]{J: k.element(j), Squares: maps.Squares[field.Residue]{
				One: k.element(1), Z: k.element(z), Root: k.element(k.root[k.div(z, nu)]), IsOdd: k.IsOdd,
			}}
			g := func(x int) int { return k.mod(x * (x*x + j*x + 1)) }
			for u := range p {
				// RFC 9380, section 6.7.1.
				x, sign := k.div(-j, 1+z*u*u), 1
				if x == 0 {
					x = k.mod(-j)
				}
				if !k.isSquare(g(x)) {
					x, sign = k.mod(-x-j), 0
				}
				y := k.root[g(x)]
				if y%2 != sign {
					y = k.mod(-y)
				}

				candidates, radicand := m.Start(k.element(u))
				w := k.div(1, k.integer(radicand))
				if !k.isSquare(w) {
					w = k.mod(w * nu)
				}
				gotX, gotY := m.Finish(candidates, k.element(k.root[w]))
				require.Equal(t, [2]int{x, y}, [2]int{k.integer(gotX), k.integer(gotY)}, "p %d, J %d, u %d", p, j, u)
			}
		}
	}
}

func TestEdwardsOnEveryPair(t *testing.T) {
	for p, a := range map[int]int{19: 1, 29: -1} {
		k := newTiny(t, p)
		d, _ := k.nonSquares()
		law := maps.Edwards[field.Residue]{A: k.element(a), D: k.element(d), One: k.element(1)}
		extended := func(q [2]int) maps.Extended[field.Residue] {
			return law.Point(k.element(2*q[0]), k.element(2), k.element(3*q[1]), k.element(3))
		}
		affine := func(q maps.Extended[field.Residue]) [3]int {
			z := k.integer(q.Z)
			return [3]int{k.div(k.integer(q.X), z), k.div(k.integer(q.Y), z), k.div(k.integer(q.T), z)}
		}
		points := k.points(func(x, y int) int { return a*x*x + y*y - 1 - d*x*x*y*y })
		for _, q := range points {
			for _, r := range points {
				e := d * q[0] * q[1] * r[0] * r[1]
				x, y := k.div(q[0]*r[1]+q[1]*r[0], 1+e), k.div(q[1]*r[1]-a*q[0]*r[0], 1-e)
				require.Equal(t, [3]int{x, y, x * y % p}, affine(law.Add(extended(q), extended(r))))
			}
		}
		zero, two := k.element(0), k.element(2)
		require.Equal(t, [3]int{0, 1, 0}, affine(law.Point(two, zero, two, two)))
		require.Equal(t, [3]int{0, 1, 0}, affine(law.Point(two, two, two, zero)))
	}
}

// The law is held to the Edwards law through decaf448's isogeny, which fixes a sum but for
// the signs of cn and dn together, and then through ristretto255's, which fixes cn.
func TestJacobiOnEveryPair(t *testing.T) {
	for _, p := range []int{19, 29} {
		k := newTiny(t, p)
		d, _ := k.nonSquares()
		law := maps.Jacobi[field.Residue]{K: k.element(d)}
		var points [][3]int
		for _, q := range k.points(func(s, c int) int { return s*s + c*c - 1 }) {
			if dn, ok := k.root[k.mod(1-d*q[0]*q[0])]; ok {
				points = append(points, [3]int{q[0], q[1], dn}, [3]int{q[0], q[1], p - dn})
			}
		}
		projective := func(q [3]int) maps.Intersection[field.Residue] {
			return maps.Intersection[field.Residue]{S: k.element(2 * q[0]), C: k.element(2 * q[1]), D: k.element(2 * q[2]), Z: k.element(2)}
		}
		// isSum reports whether (x3, y3) is the sum on a x² + y² = 1 + d x² y².
		isSum := func(a, d, x1, y1, x2, y2, x3, y3 int) bool {
			e := k.mod(d * x1 * x2 * y1 * y2)
			return k.mod(x3*(1+e)-x1*y2-y1*x2) == 0 && k.mod(y3*(1-e)-y1*y2+a*x1*x2) == 0
		}
		for _, q := range points {
			for _, r := range points {
				sum := law.Add(projective(q), projective(r))
				z := k.integer(sum.Z)
				s := [3]int{k.div(k.integer(sum.S), z), k.div(k.integer(sum.C), z), k.div(k.integer(sum.D), z)}
				require.Contains(t, points, s)
				require.True(t, isSum(1, d, q[0], k.div(q[1], q[2]), r[0], k.div(r[1], r[2]), s[0], k.div(s[1], s[2])))
				require.True(t, isSum(1-d, -d, k.div(q[0], q[2]), q[1], k.div(r[0], r[2]), r[1], k.div(s[0], s[2]), s[1]))
			}
		}
	}
}

func TestDoubleOnEveryPoint(t *testing.T) {
	k := newTiny(t, 31)
	double := func(x, y, z int) (affine [2]int, finite bool) {
		q := maps.ToJacobian(maps.Plane[field.Residue]{X: k.element(x), Y: k.element(y), Z: k.element(z)}).Double().Plane()
		z = k.integer(q.Z)
		return [2]int{k.div(k.integer(q.X), z), k.div(k.integer(q.Y), z)}, z != 0
	}
	_, finite := double(5, 7, 0)
	require.False(t, finite)
	for b := 1; b < k.p; b++ {
		for _, q := range k.points(func(x, y int) int { return x*x*x + b - y*y }) {
			got, finite := double(3*q[0], 3*q[1], 3)
			if require.Equal(t, q[1] != 0, finite); finite {
				slope := k.div(3*q[0]*q[0], 2*q[1])
				x := k.mod(slope*slope - 2*q[0])
				require.Equal(t, [2]int{x, k.mod(slope*(q[0]-x) - q[1])}, got)
			}
		}
	}
}
