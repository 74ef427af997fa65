package h2c

import (
	"fmt"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/derive"
	"example.com/hash2jac/internal/poly"
	"example.com/hash2jac/internal/radical"
)

// quarticStep returns the step of section 5.3.
func quarticStep[E field.Element[E]](c *Curve[E], pole derive.Vector, root *field.Root[E]) (*Step[E], error) {
	d, err := c.quartic.Project(pole)
	if err != nil {
		return nil, fmt.Errorf("h2c: %w", err)
	}
	source, err := resolventOf(c, d.Resolvent)
	if err != nil {
		return nil, err
	}
	f := c.field
	m := &projection[E]{
		a: poly.Elements(f, d.Cubic[3], 2), b: poly.Elements(f, d.Cubic[2].Over(3), 3),
		c: poly.Elements(f, d.Cubic[1].Over(3), 4), d: poly.Elements(f, d.Cubic[0], 5),
		half: poly.Element(f, d.Resolvent.Ints(1).Over(2)),
	}
	for i, v := range d.Basis {
		m.basis[i] = Point[E]{poly.Element(f, v[0]), poly.Element(f, v[1]), poly.Element(f, v[2])}
	}
	return newStep(source, c, root, m.start, m.finish), nil
}

// A projection is a derive.Projection, with its cubic as a radical.Cubic of
// binary forms.
type projection[E field.Element[E]] struct {
	a, b, c, d []E
	half       E
	basis      [3]Point[E]
}

// A ray is the point of the quartic on one line through the centre, stopped at
// its cube root.
type ray[E field.Element[E]] struct {
	radical.Cardan[E]
	a, num, den E
}

// start sets up the cubic above z = X/Z, whose delta is Y Z. Cost: 34M + 1S.
func (m *projection[E]) start(p Point[E]) (ray[E], E) {
	cubic := radical.Cubic[E]{
		A: evaluate(m.a, p.X, p.Z), B: evaluate(m.b, p.X, p.Z),
		C: evaluate(m.c, p.X, p.Z), D: evaluate(m.d, p.X, p.Z),
	}
	s := cubic.Start(p.Y.Mul(p.Z), m.half)
	return ray[E]{s, cubic.A, p.X, p.Z}, s.Radicand
}

// finish returns the point. If A is 0, the cubic has a root at infinity, which
// is the centre. Cost: 13M.
func (m *projection[E]) finish(s ray[E], r E) Point[E] {
	var p Point[E]
	for i, t := range [3]E{s.Finish(r), s.a.Mul(s.num), s.a.Mul(s.den)} {
		v := m.basis[i]
		p = Point[E]{p.X.Add(t.Mul(v.X)), p.Y.Add(t.Mul(v.Y)), p.Z.Add(t.Mul(v.Z))}
	}
	return p.or(m.basis[0], s.a.IsZero())
}
