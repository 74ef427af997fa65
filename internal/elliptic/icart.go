package elliptic

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/maps"
)

// icart is Icart's map with an affine result. It needs p = 2 mod 3.
type icart[E field.Element[E]] struct {
	f          field.Field[E]
	formula    maps.Icart[E]
	one, sixth E
	exponent   []byte // (p - 2)/3, for the inverse cube root
}

func newIcart[E field.Element[E]](f field.Field[E], a, b E) *icart[E] {
	return &icart[E]{
		f:        f,
		formula:  maps.NewIcart(a, b),
		one:      field.Int(f, 1),
		sixth:    field.Invert(f, field.Int(f, 6)),
		exponent: exponent(f, 2, 3),
	}
}

// apply gets the division by 6u from the same exponentiation as the root of the
// radicand c: if r is the inverse cube root of c u³, then r u is that of c, and
// 1/u = c u² r³. Where c is 0, the formula multiplies the root by 0, so 1 can
// stand in for c here. The identity, at u = 0, is flagged on the image of 1.
//
// Cost: one exponentiation and 14M + 7S for each element.
func (m *icart[E]) apply(q []Affine[E], u []E) {
	var stage [maxElements]struct{ u, c, cu2 E }
	r := make([]E, len(u))
	for i, u := range u {
		s := &stage[i]
		q[i].Identity = u.IsZero()
		s.u = m.one.Select(u, q[i].Identity)
		s.c = m.formula.Radicand(s.u)
		s.cu2 = m.one.Select(s.c, s.c.IsZero()).Mul(s.u.Square())
		r[i] = s.cu2.Mul(s.u)
	}
	m.f.Exp(r, m.exponent)
	for i, r := range r {
		s := &stage[i]
		p := m.formula.Finish(s.u, s.c, r.Mul(s.u)) // p.Z is 6u
		inverse := s.cu2.Mul(r).Mul(r.Square()).Mul(m.sixth)
		q[i].X, q[i].Y = p.X.Mul(inverse), p.Y.Mul(inverse)
	}
}
