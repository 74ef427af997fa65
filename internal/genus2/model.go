package genus2

import (
	"slices"

	"example.com/hash2jac/field"
)

// A Model ties a curve y² = f(x), as its user wrote it, to an inert sextic.
// Unless f is inert already, a place X0 with no rational point is moved to
// infinity: x' = 1/(x - X0) and y' = y x'³.
type Model[E field.Element[E]] struct {
	Inert Curve[E]
	Moved bool
	X0    E
	F5    E // the coefficient of x⁵ in f
	One   E
}

// Move returns the Model of f that moves x0 to infinity.
func Move[E field.Element[E]](f Curve[E], x0, one E) Model[E] {
	m := Model[E]{Inert: f, Moved: true, X0: x0, F5: f[5], One: one}
	m.formIn(m.Inert[:])
	return m
}

// formIn takes a binary form of degree len(c) - 1 to the inert model.
func (m *Model[E]) formIn(c []E) {
	if m.Moved {
		translate(c, m.X0)
		slices.Reverse(c)
	}
}

// formOut undoes formIn.
func (m *Model[E]) formOut(c []E) {
	if m.Moved {
		slices.Reverse(c)
		translate(c, m.X0.Neg())
	}
}

// translate replaces c(x) by c(x + a), by repeated synthetic division.
func translate[E field.Element[E]](c []E, a E) {
	for i := range c {
		for j := len(c) - 2; j >= i; j-- {
			c[j] = c[j].Add(a.Mul(c[j+1]))
		}
	}
}

// Point takes a point of the user's model to the inert one.
func (m *Model[E]) Point(p Point[E]) Point[E] {
	if !m.Moved {
		return p
	}
	return Point[E]{X: p.Z, Y: p.Y, Z: p.X.Sub(m.X0.Mul(p.Z))}
}

// Mumford is a class in the user's model, as jacobian.Mumford describes it.
type Mumford[E field.Element[E]] struct {
	U        [3]E
	V        [2]E
	Infinity E
}

// Mumford returns the coordinates of p. It costs one inversion, and another if the model
// is Moved. The function invert must send 0 to 0.
//
// A divisor is a quadratic form u and a cubic form v, taken modulo u, with y = v on it. On
// forms the change of model is linear, and points at infinity are no special case: each
// shows as a leading coefficient of u that is 0.
func (m *Model[E]) Mumford(p Class[E], invert func(E) E) Mumford[E] {
	p = Class[E]{}.Select(p.Affine(invert(p.Denominator(m.One))).Class(m.One), p.IsIdentity())
	u, v := [3]E{p.U0, p.U1, p.Z}, [4]E{p.V0, p.V1}
	m.formOut(u[:])
	m.formOut(v[:])
	u[0] = m.One.Select(u[0], p.IsIdentity())

	// Make u monic, whatever its degree.
	below2 := u[2].IsZero()
	below1 := below2 & u[1].IsZero()
	if m.Moved {
		u = scale(u, invert(u[0].Select(u[1], below1).Select(u[2], below2)))
	}

	// Take v modulo u, for a u of degree 1 and of degree 2.
	var zero E
	atRoot := v[0].Sub(u[0].Mul(v[1].Sub(u[0].Mul(v[2].Sub(u[0].Mul(v[3]))))))
	v1, v0 := Affine[E]{U1: u[1], U0: u[0]}.Remainder(v[:])
	return Mumford[E]{
		U:        u,
		V:        [2]E{zero.Select(atRoot, below1).Select(v0, below2), zero.Select(v1, below2)},
		Infinity: v[3].Select(zero, below2),
	}
}

// Class returns the class with the coordinates d, and whether there is one. Its Z and W are
// 1, unless it is the identity.
func (m *Model[E]) Class(d Mumford[E], invert func(E) E) (Class[E], field.Mask) {
	// Give v the terms that say which points at infinity the divisor has. One such point
	// takes the term in x³, which must not change v at the root of u. Two take the term in
	// x² as well, from the square root of f as a series in 1/x.
	var zero E
	u := d.U
	below1 := u[2].IsZero() & u[1].IsZero()
	v := [4]E{
		zero.Select(d.V[0].Add(d.Infinity.Mul(u[0]).Mul(u[0].Square())), below1),
		d.V[1],
		m.F5.Mul(invert(twice(d.Infinity))).Select(zero, below1),
		d.Infinity,
	}
	m.formIn(u[:])
	m.formIn(v[:])
	u = scale(u, invert(u[2]))
	a := Affine[E]{U1: u[1], U0: u[0]}
	a.V1, a.V0 = a.Remainder(v[:])
	p := Class[E]{}.Select(a.Class(m.One), below1&d.Infinity.IsZero())

	// Bad coordinates give a p that is off the curve, or that has others.
	back := m.Mumford(p, invert)
	ok := (m.Inert.Contains(a) | p.IsIdentity()) & back.Infinity.Sub(d.Infinity).IsZero()
	for i := range d.U {
		ok &= back.U[i].Sub(d.U[i]).IsZero()
	}
	for i := range d.V {
		ok &= back.V[i].Sub(d.V[i]).IsZero()
	}
	return p, ok
}

func scale[E field.Element[E]](u [3]E, by E) [3]E {
	return [3]E{u[0].Mul(by), u[1].Mul(by), u[2].Mul(by)}
}
