package h2c

import (
	"errors"
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/derive"
	"example.com/hash2jac/internal/poly"
)

// NewFamily61 is like [NewFamily63], for the curves of section 6.1:
//
//	y² = x² (x² + k x + l)² - w x.
func NewFamily61[E field.Element[E]](f field.Field[E], k, l, w E) (*Step[E], error) {
	return fifthRootStep(f, []E{k, l, w}, func(s []poly.Poly) (derive.Torsion5, error) {
		return derive.Family61(s[0], s[1], s[2])
	})
}

// NewFamily621 is like [NewFamily63], for the curves of section 6.2.1, where w
// is the paper's W:
//
//	y² = (a² - w²)/b²,  b = x² - k,  a = w + (x + j) b².
func NewFamily621[E field.Element[E]](f field.Field[E], j, k, w E) (*Step[E], error) {
	return fifthRootStep(f, []E{j, k, w}, func(s []poly.Poly) (derive.Torsion5, error) {
		return derive.Family621(s[0], s[1], s[2])
	})
}

// NewFamily622 is like [NewFamily63], for the curves of section 6.2.2, where w
// is the paper's W:
//
//	y² = (a² - k w²)/b²,  b = x² - k,  a = w x - w x b/(2k) + (x + j) b².
func NewFamily622[E field.Element[E]](f field.Field[E], j, k, w E) (*Step[E], error) {
	return fifthRootStep(f, []E{j, k, w}, func(s []poly.Poly) (derive.Torsion5, error) {
		return derive.Family622(s[0], s[1], s[2])
	})
}

// NewFamily63 returns the fifth-root step of section 6.4, over a field with
// p > 5 and p ≠ 1 mod 5. Its source C is the genus-2 curve of section 6.3 with
// the given parameters, which has a divisor of order 5:
//
//	y² = (a² - w x⁵)/b²,  b = x² + (2k - w l²) x + k²,
//
// where a is monic of degree 5 and its quotient by b² is x + j. The target is
// the hyperelliptic model of the curve B, also of genus 2.
//
// It costs one fifth root, and no point is exceptional. The preimages of a
// point are some (x, y) and (x, -y).
func NewFamily63[E field.Element[E]](f field.Field[E], j, k, l, w E) (*Step[E], error) {
	return fifthRootStep(f, []E{j, k, l, w}, func(s []poly.Poly) (derive.Torsion5, error) {
		return derive.Family63(s[0], s[1], s[2], s[3])
	})
}

// fifthRoot prepares fifth roots, in a field where the quintic is separable.
func fifthRoot[E field.Element[E]](f field.Field[E]) (*field.Root[E], error) {
	root, err := field.NewFifthRoot(f)
	if err != nil {
		return nil, fmt.Errorf("h2c: %w", err)
	}
	if f.Modulus().Cmp(big.NewInt(5)) == 0 {
		return nil, errors.New("h2c: the fifth-root step needs a modulus other than 5")
	}
	return root, nil
}

func fifthRootStep[E field.Element[E]](
	f field.Field[E], parameters []E, family func([]poly.Poly) (derive.Torsion5, error),
) (*Step[E], error) {
	s, err := scalars(f, parameters...)
	if err != nil {
		return nil, err
	}
	root, err := fifthRoot(f)
	if err != nil {
		return nil, err
	}
	t, err := family(s)
	if err != nil {
		return nil, fmt.Errorf("h2c: %w", err)
	}
	source, err := curveOf(f, t.Curve(), 2)
	if err != nil {
		return nil, err
	}
	nu := poly.Elements(f, t.Norm.Lead(), 1)
	root.Take(nu)
	n, err := polynomial(f, nu)
	if err != nil {
		return nil, err
	}
	n = n.Mul(n.Ints(0, 1).Pow(t.Norm.Degree() / 5))

	through := throughNodes[E]
	if t.TriplePoint() {
		through = throughTriplePoint[E]
	}
	equation, model := through(f, t, n)
	target, err := curveOf(f, equation, 2)
	if err != nil {
		return nil, err
	}
	m := &dickson[E]{a: poly.Elements(f, t.A, 6), b: poly.Elements(f, t.B, 3), n: poly.Elements(f, n, 3)}
	return newStep(source, target, root, m.start, func(s quintic[E], r E) Point[E] { return model(m.finish(s, r)) }), nil
}

// dickson goes from C to the plane quintic u⁵ - 5n u³ + 5n² u = 2a, by
// u = t + n/t with t⁵ = a + y b. Its fields are binary forms.
type dickson[E field.Element[E]] struct{ a, b, n []E }

// A quintic is the point (x/z, u/z) of the plane quintic, with the values of
// the forms b and n there. Between start and finish, u holds t⁵.
type quintic[E field.Element[E]] struct{ x, z, u, b, n E }

// start returns a + y b, or its conjugate if that is 0: their product is n⁵, so
// either gives the same u. Cost: 25M.
func (m *dickson[E]) start(p Point[E]) (quintic[E], E) {
	a, b := evaluate(m.a, p.X, p.Z), evaluate(m.b, p.X, p.Z)
	yb := p.Y.Mul(b)
	plus := a.Add(yb)
	radicand := a.Sub(yb).Select(plus, plus.IsZero())
	return quintic[E]{x: p.X, z: p.Z, u: radicand, b: b, n: evaluate(m.n, p.X, p.Z)}, radicand
}

// finish sets u, given r = 1/t. Cost: 2M + 2S.
func (m *dickson[E]) finish(q quintic[E], r E) quintic[E] {
	q.u = q.u.Mul(r.Square().Square()).Add(q.n.Mul(r))
	return q
}

// throughTriplePoint returns B and the way to it for section 6.1: X = u/x and
// Y = Linear(X) - 2 Constant(X)/x. Only (0, 0) goes to the triple point, on the
// branch where Constant(X) is 0. Cost: 12M.
func throughTriplePoint[E field.Element[E]](f field.Field[E], t derive.Torsion5, n poly.Poly) (poly.Poly, func(quintic[E]) Point[E]) {
	d := t.Lines(n)
	linear, constant := poly.Elements(f, d.Linear, 4), poly.Elements(f, d.Constant.Times(2), 2)
	origin := Point[E]{poly.Element(f, d.Root), poly.Element(f, d.Linear.Eval(d.Root).Neg()), field.Int(f, 1)}
	return d.Curve, func(q quintic[E]) Point[E] {
		y := evaluate(linear, q.u, q.x).Sub(evaluate(constant, q.u, q.x).Mul(q.x).Mul(q.z))
		return Point[E]{q.u, y, q.x}.or(origin, q.x.IsZero()&q.u.IsZero())
	}
}

// throughNodes returns B and the way to it for sections 6.2 and 6.3: X is the
// conic u² + s u - n over b, and Y is half the Jacobian determinant of the line
// of derive.Conics, that conic and b. No point of C goes to a node.
// Cost: 20M + 2S.
func throughNodes[E field.Element[E]](f field.Field[E], t derive.Torsion5, n poly.Poly) (poly.Poly, func(quintic[E]) Point[E]) {
	d := t.Conics(n)
	kappa, sForm := poly.Element(f, d.Kappa), poly.Elements(f, d.S, 2)
	jsForm, jnForm, jlForm := poly.Elements(f, d.JS, 2), poly.Elements(f, d.JN, 3), poly.Elements(f, d.JL, 2)
	return d.Curve, func(q quintic[E]) Point[E] {
		js, jn, jl := evaluate(jsForm, q.x, q.z), evaluate(jnForm, q.x, q.z), evaluate(jlForm, q.x, q.z)
		us := q.u.Add(evaluate(sForm, q.x, q.z))
		x, kb := q.u.Mul(us).Sub(q.n), kappa.Mul(q.b)
		xkb := x.Add(kb)
		lambda := xkb.Square().Add(x.Mul(kb))
		mu := jl.Mul(q.b.Square()).Sub(js.Mul(x).Mul(x.Add(xkb)))
		return Point[E]{x, lambda.Mul(q.u.Mul(js).Sub(jn)).Sub(q.u.Add(us).Mul(mu)), q.b}
	}
}
