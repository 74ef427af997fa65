package elliptic

import "example.com/hash2jac/field"

// sswu is the simplified Shallue-van de Woestijne-Ulas map of RFC 9380, section
// 6.6.2, to y² = g(x) = x³ + a x + b. It needs p = 3 mod 4, a b ≠ 0, a curve of
// odd order, and a z as in that section.
type sswu[E field.Element[E]] struct {
	f            field.Field[E]
	one, a, b, z E
	root         E      // √-z
	exponent     []byte // (p - 3)/4
}

func newSSWU[E field.Element[E]](f field.Field[E], a, b, z E) *sswu[E] {
	m := &sswu[E]{f: f, one: field.Int(f, 1), a: a, b: b, z: z, exponent: exponent(f, 3, 4)}
	r := []E{z.Neg()}
	f.Exp(r, m.exponent)
	m.root = z.Neg().Mul(r[0])
	return m
}

// apply follows appendix F.2, but gets the division from the same
// exponentiation as the square root.
//
// The first candidate is x = n/d, with g(x) = gn/d³. Neither d nor gn is 0: the
// curve has no point of order 2. Let t = gn d³ and r = t^((p-3)/4). Then t r² is
// the Legendre symbol χ of g(x), so 1/d = χ gn d² r², and (gn r)² = χ g(x).
//
// Cost: one exponentiation and 17M + 5S for each element.
func (m *sswu[E]) apply(q []Affine[E], u []E) {
	var stage [maxElements]struct{ zu2, n, d, gn, gnd2 E }
	r := make([]E, len(u))
	for i, u := range u {
		s := &stage[i]
		s.zu2 = m.z.Mul(u.Square())
		w := s.zu2.Square().Add(s.zu2)
		s.n = m.b.Mul(w.Add(m.one))
		s.d = m.a.Mul(m.z.Select(w.Neg(), w.IsZero()))
		d2 := s.d.Square()
		s.gn = s.n.Square().Add(m.a.Mul(d2)).Mul(s.n).Add(m.b.Mul(d2).Mul(s.d))
		s.gnd2 = s.gn.Mul(d2)
		r[i] = s.gnd2.Mul(s.d)
	}
	m.f.Exp(r, m.exponent)
	for i, u := range u {
		s := &stage[i]
		inverse := s.gnd2.Mul(r[i].Square()) // χ/d
		isSquare := inverse.Mul(s.d).Sub(m.one).IsZero()
		x, y := s.n.Mul(inverse), s.gn.Mul(r[i])
		// The second candidate is z u² times the first, and its g is z³ u⁶ times.
		x = x.Select(x.Mul(s.zu2).Neg(), isSquare)
		y = y.Select(y.Mul(m.root).Mul(u).Mul(s.zu2), isSquare)
		q[i] = Affine[E]{X: x, Y: y.Neg().Select(y, m.f.IsOdd(u)^m.f.IsOdd(y))}
	}
}
