package h2c

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/radical"
)

// NewIcart returns Icart's map to the elliptic curve c, over a field with
// p = 2 mod 3. The image of 0 is the identity.
//
// It costs one cube root, and a point has at most 4 preimages.
func NewIcart[E field.Element[E]](c *Curve[E]) (*Map[E], error) {
	if err := c.wantGenus(1); err != nil {
		return nil, err
	}
	root, err := cubeRoot(c.field)
	if err != nil {
		return nil, err
	}
	icart, group := radical.NewIcart(c.form[1], c.form[0]), c.elliptic()
	return &Map[E]{target: c, apply: func(u []E) []Point[E] {
		return throughIcart(root, &icart, u, func(u, radicand, r E) Point[E] {
			return group.point(icart.Finish(u, radicand, r))
		})
	}}, nil
}

// throughIcart takes the root of Icart's map for each of u, and gives finish
// the arguments of radical.Icart.Finish.
func throughIcart[E field.Element[E], Out any](
	root *field.Root[E], icart *radical.Icart[E], u []E, finish func(u, radicand, r E) Out,
) []Out {
	type state struct{ u, radicand E }
	return throughRoot(root, u,
		func(u E) (state, E) {
			radicand := icart.Radicand(u)
			return state{u, radicand}, radicand
		},
		func(s state, r E) Out { return finish(s.u, s.radicand, r) })
}
