package maps_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/maps"
	"example.com/hash2jac/internal/seal"
)

// Packages derive and h2c test the values of Genus2.

const p = 17

// An element is a plain integer modulo p.
type element struct {
	seal.Mark
	n int
}

func of(n int) element { return element{n: (n%p + p) % p} }

func (x element) Add(y element) element { return of(x.n + y.n) }
func (x element) Sub(y element) element { return of(x.n - y.n) }
func (x element) Neg() element          { return of(-x.n) }
func (x element) Mul(y element) element { return of(x.n * y.n) }
func (x element) Square() element       { return of(x.n * x.n) }
func (x element) IsZero() ct.Mask       { return ct.IsZero(uint64(x.n)) }

func (x element) Select(y element, m ct.Mask) element {
	return of(int(ct.Select(uint64(x.n), uint64(y.n), m)))
}

// roots returns the x in [0, p) for which f(x) is 0 modulo p.
func roots(f func(x int) int) (xs []int) {
	for x := range p {
		if f(x)%p == 0 {
			xs = append(xs, x)
		}
	}
	return xs
}

func over(a, b int) int { return roots(func(x int) int { return b*x - a })[0] }

func cbrt(a int) int { return roots(func(x int) int { return x*x*x - a })[0] }

// inverseRoot returns the inverse cube root of x, or 0.
func inverseRoot(x element) element {
	if x.n == 0 {
		return x
	}
	return of(over(1, cbrt(x.n)))
}

// deltas returns the values that Cubic.Start takes for a x³ + b x² + c x + d.
func deltas(a, b, c, d int) []int {
	discriminant := b*b*c*c - 4*a*c*c*c - 4*b*b*b*d - 27*a*a*d*d + 18*a*b*c*d
	return roots(func(x int) int { return 27*x*x + discriminant })
}

// root returns the one root of a cubic that is simple or triple.
func root(t *testing.T, a, b, c, d int) int {
	var found []int
	for _, x := range roots(func(x int) int { return ((a*x+b)*x+c)*x + d }) {
		if ((3*a*x+2*b)*x+c)%p != 0 || (3*a*x+b)%p == 0 {
			found = append(found, x)
		}
	}
	require.Len(t, found, 1)
	return found[0]
}

var half, third = of(over(1, 2)), of(over(1, 3))

func TestCubic(t *testing.T) {
	for _, a := range []int{1, 3, p - 1} {
		for i := range p * p * p {
			b, c, d := i%p, i/p%p, i/p/p
			for _, delta := range deltas(a, 3*b, 3*c, d) {
				s := maps.Cubic[element]{A: of(a), B: of(b), C: of(c), D: of(d)}.Start(of(delta), half)
				require.Equal(t, of(a*root(t, a, 3*b, 3*c, d)), s.Finish(inverseRoot(s.Radicand)))
			}
		}
	}
}

func icart(m *maps.Icart[element], u int) maps.Plane[element] {
	radicand := m.Radicand(of(u))
	return m.Finish(of(u), radicand, inverseRoot(radicand))
}

func TestIcart(t *testing.T) {
	for i := range p * p {
		a, b := i%p, i/p
		m := maps.NewIcart(of(a), of(b))
		require.Zero(t, icart(&m, 0).Z)
		for u := 1; u < p; u++ {
			v := over(3*a-u*u*u*u, 6*u)
			x := cbrt(v*v-b-over(u*u*u*u*u*u, 27)) + over(u*u, 3)
			q := icart(&m, u)
			require.NotZero(t, q.Z)
			require.Equal(t, maps.Plane[element]{X: of(x * q.Z.n), Y: of((u*x + v) * q.Z.n), Z: q.Z}, q)
		}
	}
}

func TestQuartic(t *testing.T) {
	const z0, scale, z = 5, 3, 7
	for i := range p * p * p {
		a, x1, y1 := i%p, i/p%p, i/p/p
		b, x := y1*y1-x1*x1*x1-a*x1, i%(p+1)%p
		q := maps.Quartic[element]{X1: of(x1), Y1: of(y1), Z0: of(z0), Scale: of(scale)}
		require.Zero(t, q.Apply(maps.Plane[element]{X: of(x), Y: of(1)}).Z)
		for _, y := range roots(func(y int) int { return y*y - x*x*x - a*x - b }) {
			got := q.Apply(maps.Plane[element]{X: of(x * z), Y: of(y * z), Z: of(z)})
			require.Equal(t, x == x1, got.Z.n == 0)
			if x != x1 {
				w, v := over(y+y1, x-x1), over(got.Y.n, got.Z.n*got.Z.n)
				require.Equal(t, of((w+z0)*got.Z.n), got.X)
				require.Equal(t, of(scale*(2*x+x1-w*w)), of(v))
				require.Equal(t, of(scale*scale*(w*w*w*w-6*x1*w*w-8*y1*w-3*x1*x1-4*a)), of(v*v))
			}
		}
	}
}

func TestCover(t *testing.T) {
	const den = 5
	for i := range 300 {
		var m, q [4]element
		for j := range m {
			m[j], q[j] = of(i*(j+1)/(j+2)+j), of(i*i/(j+3)+i)
		}
		cover := maps.NewCover(m, q, half, third)
		for z := range p {
			var c [4]int
			for j := range c {
				c[j] = (q[j].n - 2*m[j].n*z) % p
			}
			c[0] += z * z
			for _, delta := range deltas(c[3], c[2], c[1], of(c[0]).n) {
				f := cover.Start(of(z*den), of(den), of(delta*den*den*den*den))
				got := cover.Finish(f, inverseRoot(f.Radicand))
				require.Equal(t, c[3]%p == 0, got.Z.n == 0)
				if w := got.Z.n; w != 0 {
					x := root(t, c[3], c[2], c[1], c[0])
					y := z - ((m[3].n*x+m[2].n)*x+m[1].n)*x - m[0].n
					require.Equal(t, genus2.Point[element]{X: of(x * w), Y: of(y * w * w * w), Z: got.Z}, got)
				}
			}
		}
		f := cover.Start(of(1), of(0), of(0))
		require.Zero(t, cover.Finish(f, inverseRoot(f.Radicand)).Z)
	}
}
