package h2c

import (
	"errors"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/derive"
	"example.com/hash2jac/internal/poly"
	"example.com/hash2jac/internal/radical"
)

// NewFlex returns the map of section 3 to the elliptic curve c, given its point
// (x, y) of order 3, over a field with p = 2 mod 3.
//
// It costs one cube root, and a point has at most 2 preimages. The identity is
// the image of 1, -1 and at most one more input.
func NewFlex[E field.Element[E]](c *Curve[E], x, y E) (*Map[E], error) {
	if err := c.wantGenus(1); err != nil {
		return nil, err
	}
	if err := c.check(Point[E]{x, y, field.Int(c.field, 1)}); err != nil {
		return nil, err
	}
	s, err := scalars(c.field, x, y)
	if err != nil {
		return nil, err
	}
	j, k, ok := derive.FromFlex(c.f, s[0], s[1])
	if !ok {
		return nil, errors.New("h2c: the point does not have order 3")
	}
	return flexMap(c.field, j, k)
}

// NewFamily3 returns the map of [NewFlex] to the curve of section 3,
//
//	z² + k² = z (x³ - 3j² x + 2k + 2j³),
//
// in the Weierstrass model on which (3j²/4, -k/2) is the point of order 3:
//
//	y² = x³ - (3jk/2 + 27j⁴/16) x + k²/4 + 9j³k/8 + 27j⁶/32.
func NewFamily3[E field.Element[E]](f field.Field[E], j, k E) (*Map[E], error) {
	s, err := scalars(f, j, k)
	if err != nil {
		return nil, err
	}
	return flexMap(f, s[0], s[1])
}

func flexMap[E field.Element[E]](f field.Field[E], j, k poly.Poly) (*Map[E], error) {
	d := derive.Family3(j, k)
	c, err := ellipticCurve(f, d.A, d.B)
	if err != nil {
		return nil, err
	}
	root, err := cubeRoot(f)
	if err != nil {
		return nil, err
	}
	e := func(a poly.Poly) E { return poly.Element(f, a) }
	m := &flex[E]{
		group: c.elliptic(), j: e(j), halfJ: e(j.Over(2)), k: e(k),
		offset: e(k.Add(j.Pow(3).Times(2))), x0: e(d.X0), y0: e(d.Y0),
	}
	m.cover, _ = derive.Formulas(f, d.Cover)
	return &Map[E]{target: c, apply: func(u []E) []Point[E] { return throughRoot(root, u, m.start, m.finish) }}, nil
}

type flex[E field.Element[E]] struct {
	group               elliptic[E]
	cover               radical.Cover[E]
	j, halfJ, k, x0, y0 E
	offset              E // k + 2j³
}

// start goes to the point z = 2 (k t - offset)/(t² - 1), v = k - t z of the
// conic, where delta is z (z - k) v. Cost: 24M + 4S.
func (m *flex[E]) start(t E) (radical.Fibre[E], E) {
	num, den := m.k.Mul(t).Sub(m.offset), t.Square().Sub(m.group.one)
	num = num.Add(num)
	kd := m.k.Mul(den)
	f := m.cover.Start(num, den, num.Mul(den).Mul(num.Sub(kd)).Mul(kd.Sub(t.Mul(num))))
	return f, f.Radicand
}

// finish goes from (x, z) to X = x0 + (z - k)/(x - j) and
// Y = (x + j/2)(X - x0) - y0. Cost: 11M.
func (m *flex[E]) finish(f radical.Fibre[E], r E) Point[E] {
	ax := f.Finish(r)
	num, den := f.Az.Sub(m.k.Mul(f.A)), ax.Sub(m.j.Mul(f.A))
	z := f.A.Mul(den)
	return m.group.point(radical.Plane[E]{
		X: m.x0.Mul(z).Add(num.Mul(f.A)),
		Y: ax.Add(m.halfJ.Mul(f.A)).Mul(num).Sub(m.y0.Mul(z)),
		Z: z,
	})
}
