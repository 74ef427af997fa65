package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Fifth is the step of section 6.4, from the genus-2 curve C: y² = (A² - N⁵)/B²,
// where A, B and N are polynomials in x. If t⁵ = A + y B, then (N/t)⁵ = A - y B, so
// u = t + N/t is on the plane quintic
//
//	u⁵ - 5N u³ + 5N² u = 2A.
//
// That curve is singular. Model goes on to a smooth one, Y² = g(X) of genus 2.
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
	// t = t⁵ r⁴, and N/t = N r.
	q.u = q.u.Mul(r.Square().Square()).Add(q.n.Mul(r))
	return m.Model(q)
}

// Lines is the model for section 6.1, where the quintic has a triple point at
// the origin. The line u = X x meets it twice more, where x is a root of
//
//	(X⁵ - 2) x² - Linear(X) x + Constant(X).
//
// g is the discriminant of that, and Y = Linear(X) - 2 Constant(X)/x is a square
// root of g.
type Lines[E field.Element[E]] struct {
	Linear, Constant genus2.Form[E]
	Origin           genus2.Point[E] // the image of (0, 0), which alone goes to the triple point
}

// Apply returns the image of q. Cost: 12M.
func (m *Lines[E]) Apply(q Quintic[E]) genus2.Point[E] {
	// X is q.u/q.x, so Y is over q.x³. Linear has degree 3 and needs no factor.
	// Constant has degree 1, and 1/x is q.z/q.x, which leaves it q.x q.z.
	c := m.Constant.Evaluate(q.u, q.x).Mul(q.x).Mul(q.z)
	p := genus2.Point[E]{X: q.u, Y: m.Linear.Evaluate(q.u, q.x).Sub(c).Sub(c), Z: q.x}
	return selectPoint(m.Origin, p, q.x.IsZero()&q.u.IsZero())
}

// Conics is the model for sections 6.2 and 6.3, where the quintic has four nodes
// (points where it crosses itself) and no point of C goes to one. The conics
// u² + S u - N = X B all pass through the nodes, and X says which of them holds a
// point. On the conic of one X, the equation of the quintic comes down to the line
//
//	(u - 2S) X² + Kappa (3u - S) X + Kappa² u + L,
//
// Y is half the determinant of the partial derivatives of the line, the conic and B
// (their Jacobian determinant, which has no bearing on the group).
type Conics[E field.Element[E]] struct {
	S          genus2.Form[E]
	Kappa      E
	JS, JN, JL genus2.Form[E] // half the Jacobian determinants of S, N and L with B
}

// Apply returns the image of q. Cost: 20M + 2S.
func (m *Conics[E]) Apply(q Quintic[E]) genus2.Point[E] {
	js, jn, jl := m.JS.Evaluate(q.x, q.z), m.JN.Evaluate(q.x, q.z), m.JL.Evaluate(q.x, q.z)

	// X = x/B, with x = u (u + S) - N.
	us := q.u.Add(m.S.Evaluate(q.x, q.z))
	x, kb := q.u.Mul(us).Sub(q.n), m.Kappa.Mul(q.b)

	// Write the line as λ u + μ, with λ = X² + 3 Kappa X + Kappa² and
	// μ = L - S X (2X + Kappa). lambda is λ, and mu is μ with JL and JS in place of L
	// and S, both times B².
	xkb := x.Add(kb)
	lambda := xkb.Square().Add(x.Mul(kb))
	mu := jl.Mul(q.b.Square()).Sub(js.Mul(x).Mul(x.Add(xkb)))

	// The determinant, expanded along its derivatives in u: λ, 2u + S and 0.
	return genus2.Point[E]{X: x, Y: lambda.Mul(q.u.Mul(js).Sub(jn)).Sub(q.u.Add(us).Mul(mu)), Z: q.b}
}
