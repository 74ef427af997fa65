package maps

// This file has the maps and the encodings of RFC 9496, under that document's names. Its
// two groups are quotients of Edwards curves: an element is any of several points, which
// all have one encoding. Each function that takes a root takes an inverse root, as
// Squares defines it, and 0 for a radicand of 0.

import "example.com/hash2jac/field"

// A Ratio is the function MAP of RFC 9496, stopped at the square root of u/v.
type Ratio[E field.Element[E]] struct{ t, r, u, v E }

// root returns what the RFC's SQRT_RATIO_M1 does, up to sign, given the inverse root of
// u v: a square root of u/v if there is one, and otherwise of ν u/v, or 0 if v is 0.
func (f *Ratio[E]) root(inverseRoot E) (s E, wasSquare field.Mask) {
	s = f.u.Mul(inverseRoot)
	return s, f.v.Mul(s.Square()).Sub(f.u).IsZero()
}

// abs returns the one of x and -x that is even, which the RFC calls not negative.
func abs[E field.Element[E]](x E, isOdd func(E) field.Mask) E { return x.Neg().Select(x, isOdd(x)) }

// Ristretto holds the constants of ristretto255 (section 4.1). Its ν is SqrtM1.
type Ristretto[E field.Element[E]] struct {
	One, D, SqrtM1                 E
	SqrtADMinusOne, InvSqrtAMinusD E
	OneMinusDSq, DMinusOneSq       E
	IsOdd                          func(E) field.Mask
}

// Start is MAP (section 4.3.4) as far as its radicand. Cost: 5M + 1S.
func (m *Ristretto[E]) Start(t E) (f Ratio[E], radicand E) {
	f.t, f.r = t, m.SqrtM1.Mul(t.Square())
	f.u = f.r.Add(m.One).Mul(m.OneMinusDSq)
	f.v = f.r.Mul(m.D).Add(m.One).Neg().Mul(f.r.Add(m.D))
	return f, f.u.Mul(f.v)
}

// Finish is the rest of MAP. Cost: 11M + 2S.
func (m *Ristretto[E]) Finish(f Ratio[E], inverseRoot E) Extended[E] {
	// s is even if u/v is a square. Otherwise it takes a factor t, and is odd or 0.
	s, wasSquare := f.root(inverseRoot)
	s = s.Select(s.Mul(f.t), wasSquare)
	s = s.Neg().Select(s, m.IsOdd(s)^^wasSquare)

	// (s, n/v) is a point of a Jacobi quartic.
	c := m.One.Neg().Select(f.r, wasSquare)
	n := c.Mul(f.r.Sub(m.One)).Mul(m.DMinusOneSq).Sub(f.v)

	// An isogeny takes it to (w0/w1, w2/w3) on the Edwards curve.
	ss := s.Square()
	w0, w1, w2, w3 := s.Add(s).Mul(f.v), n.Mul(m.SqrtADMinusOne), m.One.Sub(ss), m.One.Add(ss)
	return Extended[E]{X: w0.Mul(w3), Y: w2.Mul(w1), Z: w1.Mul(w3), T: w0.Mul(w2)}
}

// Radicand is the first step of the encoding (section 4.3.2): u1 u2². Cost: 3M + 1S.
func (m *Ristretto[E]) Radicand(p Extended[E]) E {
	return p.Z.Add(p.Y).Mul(p.Z.Sub(p.Y)).Mul(p.X.Mul(p.Y).Square())
}

// Encode returns the field element s whose bytes are the encoding of p. Cost: 12M.
func (m *Ristretto[E]) Encode(p Extended[E], inverseRoot E) E {
	den1, den2 := inverseRoot.Mul(p.Z.Add(p.Y)).Mul(p.Z.Sub(p.Y)), inverseRoot.Mul(p.X).Mul(p.Y)
	zInverse := den1.Mul(den2).Mul(p.T)

	// Four points stand for this element. Add one of order 4 if x y is odd, and then one
	// of order 2 if x is.
	rotate := m.IsOdd(p.T.Mul(zInverse))
	x, y := p.Y.Mul(m.SqrtM1).Select(p.X, rotate), p.X.Mul(m.SqrtM1).Select(p.Y, rotate)
	denInverse := den1.Mul(m.InvSqrtAMinusD).Select(den2, rotate)
	y = y.Neg().Select(y, m.IsOdd(x.Mul(zInverse)))
	return abs(denInverse.Mul(p.Z.Sub(y)), m.IsOdd)
}

// Decaf holds the constants of decaf448 (section 5.1). Its ν is -1.
type Decaf[E field.Element[E]] struct {
	One, D, OneMinusD, OneMinusTwoD E
	SqrtMinusD, InvSqrtMinusD       E
	IsOdd                           func(E) field.Mask
}

// Start is MAP (section 5.3.4) as far as its radicand. Cost: 4M + 1S.
func (m *Decaf[E]) Start(t E) (f Ratio[E], radicand E) {
	f.t, f.r = t, t.Square().Neg()
	u0 := m.D.Mul(f.r.Sub(m.One))
	f.u, f.v = m.OneMinusTwoD, u0.Add(m.One).Mul(u0.Sub(f.r)).Mul(f.r.Add(m.One))
	return f, f.u.Mul(f.v)
}

// Finish is the rest of MAP. The sign of the root v does not matter: it enters only as
// |s|, s² and v s. Cost: 11M + 2S.
func (m *Decaf[E]) Finish(f Ratio[E], inverseRoot E) Extended[E] {
	v, wasSquare := f.root(inverseRoot)
	v = v.Select(v.Mul(f.t), wasSquare)
	s, sign := v.Mul(f.r.Add(m.One)), m.One.Select(m.One.Neg(), wasSquare)

	// (s, w3) is a point of a Jacobi quartic, and an isogeny takes it to (w0/w1, w2/w3).
	ss, size := s.Square(), abs(s, m.IsOdd)
	w0, w1, w2 := size.Add(size), ss.Add(m.One), ss.Sub(m.One)
	w3 := v.Mul(s).Mul(f.r.Sub(m.One)).Mul(m.OneMinusTwoD).Add(sign)
	return Extended[E]{X: w0.Mul(w3), Y: w2.Mul(w1), Z: w1.Mul(w3), T: w0.Mul(w2)}
}

// Radicand is the first step of the encoding (section 5.3.2). Cost: 3M + 1S.
func (m *Decaf[E]) Radicand(p Extended[E]) E {
	return p.X.Add(p.T).Mul(p.X.Sub(p.T)).Mul(m.OneMinusD).Mul(p.X.Square())
}

// Encode returns the field element s whose bytes are the encoding of p. Cost: 8M.
func (m *Decaf[E]) Encode(p Extended[E], inverseRoot E) E {
	// Two points stand for this element, and the sign of ratio chooses between them.
	ratio := abs(inverseRoot.Mul(p.X.Add(p.T)).Mul(p.X.Sub(p.T)).Mul(m.SqrtMinusD), m.IsOdd)
	u2 := m.InvSqrtMinusD.Mul(ratio).Mul(p.Z).Sub(p.T)
	return abs(m.OneMinusD.Mul(inverseRoot).Mul(p.X).Mul(u2), m.IsOdd)
}
