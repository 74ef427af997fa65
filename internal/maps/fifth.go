package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Fifth is the step of section 6.4. It goes from C to the plane quintic
// u⁵ - 5N u³ + 5N² u = 2A, by u = t + N/t with t⁵ = A + y B, and from there to
// the hyperelliptic model of the quintic.
type Fifth[E field.Element[E]] struct {
	A, B, N genus2.Form[E]
	Model   func(Quintic[E]) genus2.Point[E] // Lines.Apply or Conics.Apply
}

// A Quintic is the point (x/z, u/z) of the plane quintic, with the values of B
// and N there. Between Start and Finish, u holds t⁵.
type Quintic[E field.Element[E]] struct{ x, z, u, b, n E }

// Start returns A + y B, or its conjugate if that is 0: their product is N⁵, so
// either gives the same u. Cost: 25M.
func (m *Fifth[E]) Start(p genus2.Point[E]) (q Quintic[E], radicand E) {
	a, b := m.A.Evaluate(p.X, p.Z), m.B.Evaluate(p.X, p.Z)
	yb := p.Y.Mul(b)
	plus := a.Add(yb)
	radicand = a.Sub(yb).Select(plus, plus.IsZero())
	return Quintic[E]{x: p.X, z: p.Z, u: radicand, b: b, n: m.N.Evaluate(p.X, p.Z)}, radicand
}

// Finish returns the image, given r = 1/t. Cost: 2M + 2S, and the Model.
func (m *Fifth[E]) Finish(q Quintic[E], r E) genus2.Point[E] {
	q.u = q.u.Mul(r.Square().Square()).Add(q.n.Mul(r))
	return m.Model(q)
}

// Lines is the model for section 6.1, where the quintic has a triple point at
// the origin: X = u/x and Y = Linear(X) - 2 Constant(X)/x.
type Lines[E field.Element[E]] struct {
	Linear, Constant genus2.Form[E]
	Origin           genus2.Point[E] // the image of (0, 0), which alone goes to the triple point
}

// Apply returns the image of q. Cost: 12M.
func (m *Lines[E]) Apply(q Quintic[E]) genus2.Point[E] {
	c := m.Constant.Evaluate(q.u, q.x).Mul(q.x).Mul(q.z)
	p := genus2.Point[E]{X: q.u, Y: m.Linear.Evaluate(q.u, q.x).Sub(c).Sub(c), Z: q.x}
	return selectPoint(m.Origin, p, q.x.IsZero()&q.u.IsZero())
}

// Conics is the model for sections 6.2 and 6.3, where the quintic has four nodes
// and no point of C goes to one. X is the conic u² + S u - N over B. On that
// pencil the quintic is the line
//
//	(u - 2S) X² + Kappa (3u - S) X + Kappa² u + L,
//
// and Y is half the Jacobian determinant of the line, the conic and B.
type Conics[E field.Element[E]] struct {
	S          genus2.Form[E]
	Kappa      E
	JS, JN, JL genus2.Form[E] // half the Jacobian determinants of S, N and L with B
}

// Apply returns the image of q. Cost: 20M + 2S.
func (m *Conics[E]) Apply(q Quintic[E]) genus2.Point[E] {
	js, jn, jl := m.JS.Evaluate(q.x, q.z), m.JN.Evaluate(q.x, q.z), m.JL.Evaluate(q.x, q.z)
	us := q.u.Add(m.S.Evaluate(q.x, q.z))
	x, kb := q.u.Mul(us).Sub(q.n), m.Kappa.Mul(q.b)
	xkb := x.Add(kb)
	lambda := xkb.Square().Add(x.Mul(kb))
	mu := jl.Mul(q.b.Square()).Sub(js.Mul(x).Mul(x.Add(xkb)))
	return genus2.Point[E]{X: x, Y: lambda.Mul(q.u.Mul(js).Sub(jn)).Sub(q.u.Add(us).Mul(mu)), Z: q.b}
}
