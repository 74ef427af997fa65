package genus2

import "example.com/hash2jac/field"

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
		shift(c, m.X0)
		reverse(c)
	}
}

// formOut undoes formIn.
func (m *Model[E]) formOut(c []E) {
	if m.Moved {
		reverse(c)
		shift(c, m.X0.Neg())
	}
}

// shift replaces c(x) by c(x + a).
func shift[E field.Element[E]](c []E, a E) {
	for i := range c {
		for j := len(c) - 2; j >= i; j-- {
			c[j] = c[j].Add(a.Mul(c[j+1]))
		}
	}
}

func reverse[E field.Element[E]](c []E) {
	for i, j := 0, len(c)-1; i < j; i, j = i+1, j-1 {
		c[i], c[j] = c[j], c[i]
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

// An Inverter inverts field elements, and sends 0 to 0.
type Inverter[E field.Element[E]] interface{ Invert(x E) E }

// Mumford returns the coordinates of p. It costs one inversion, and another if
// the model is Moved.
//
// A divisor is a quadratic form u and a cubic form v, taken modulo u, with
// y = v on it. On forms the change of model is linear, and points at infinity
// are no special case.
func (m *Model[E]) Mumford(p Class[E], f Inverter[E]) Mumford[E] {
	p = p.Affine(f.Invert(p.Denominator(m.One)), m.One)
	u, v := [3]E{p.U0, p.U1, p.Z}, [4]E{p.V0, p.V1}
	m.formOut(u[:])
	m.formOut(v[:])
	u[0] = m.One.Select(u[0], p.IsIdentity())

	below2 := u[2].IsZero()
	below1 := below2 & u[1].IsZero()
	if m.Moved {
		u = scale(u, f.Invert(u[0].Select(u[1], below1).Select(u[2], below2)))
	}
	var zero E
	atRoot := v[0].Sub(u[0].Mul(v[1].Sub(u[0].Mul(v[2].Sub(u[0].Mul(v[3]))))))
	r := remainder(v[:], linear[E]{u[1], u[0]})
	return Mumford[E]{
		U:        u,
		V:        [2]E{zero.Select(atRoot, below1).Select(r.c0, below2), zero.Select(r.c1, below2)},
		Infinity: v[3].Select(zero, below2),
	}
}

// Class returns the class with the coordinates d, and whether there is one.
func (m *Model[E]) Class(d Mumford[E], f Inverter[E]) (Class[E], field.Mask) {
	// Give v the terms that say which points at infinity the divisor has.
	var zero E
	u := d.U
	below2 := u[2].IsZero()
	below1 := below2 & u[1].IsZero()
	v := [4]E{
		d.V[0].Add(d.Infinity.Mul(u[0]).Mul(u[0].Square())),
		d.V[1],
		m.F5.Mul(f.Invert(twice(d.Infinity))).Select(zero, below1),
		d.Infinity,
	}
	v[0] = zero.Select(v[0], below1)
	m.formIn(u[:])
	m.formIn(v[:])
	u = scale(u, f.Invert(u[2]))
	r := remainder(v[:], linear[E]{u[1], u[0]})
	p := Class[E]{u[1], u[0], r.c1, r.c0, m.One, m.One}
	p = Class[E]{}.Select(p, below1&d.Infinity.IsZero())

	// Bad coordinates give a p that is off the curve, or that has others.
	back := m.Mumford(p, f)
	ok := (m.Inert.Contains(p) | p.IsIdentity()) & back.Infinity.Sub(d.Infinity).IsZero()
	for i := range d.U {
		ok &= back.U[i].Sub(d.U[i]).IsZero()
	}
	for i := range d.V {
		ok &= back.V[i].Sub(d.V[i]).IsZero()
	}
	return p, ok
}

// Contains reports whether u divides f - v², for an affine p.
func (f *Curve[E]) Contains(p Class[E]) field.Mask {
	c := *f
	c[0] = c[0].Sub(p.V0.Square())
	c[1] = c[1].Sub(twice(p.V0).Mul(p.V1))
	c[2] = c[2].Sub(p.V1.Square())
	r := remainder(c[:], p.u())
	return r.c1.IsZero() & r.c0.IsZero()
}

// Norm returns the norm of c1 x + c0 modulo the u of an affine p. Cost: 4M.
func (p Class[E]) Norm(c1, c0 E) E { return newEquation(linear[E]{c1, c0}, linear[E]{}, p.u()).norm }

// Remainder returns the coefficients of c modulo the u of an affine p.
func (p Class[E]) Remainder(c []E) (c1, c0 E) {
	r := remainder(c, p.u())
	return r.c1, r.c0
}

// remainder returns c modulo x² + u.
func remainder[E field.Element[E]](c []E, u linear[E]) linear[E] {
	n := len(c)
	r := linear[E]{c[n-1], c[n-2]}
	for i := n - 3; i >= 0; i-- {
		r = linear[E]{r.c0.Sub(r.c1.Mul(u.c1)), c[i].Sub(r.c1.Mul(u.c0))}
	}
	return r
}

func scale[E field.Element[E]](u [3]E, by E) [3]E {
	return [3]E{u[0].Mul(by), u[1].Mul(by), u[2].Mul(by)}
}
