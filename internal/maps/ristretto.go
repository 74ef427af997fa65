package maps

// This file has the maps and the encodings of RFC 9496, mostly under that document's
// names. Its two groups are quotients of Edwards curves: an element is any of several
// points, which all have one encoding.
//
// Each map reaches its Edwards curve through an isogeny from a Jacobi curve, and the
// square root in each encoding only finds the way back. So the formulas here stop before
// the isogeny, and a hash adds on the Jacobi curve. Encoding the sum then takes an
// inversion in place of that root.
//
// Finish takes an inverse root as Squares defines it, and 0 for a radicand of 0.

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

// Ristretto holds the constants of ristretto255 (section 4.1). Its ν is SqrtM1. Its
// Jacobi curve has K = D/(1 + D), and the isogeny is x = InvSqrtADMinusOne sn/dn, y = cn.
type Ristretto[E field.Element[E]] struct {
	One, D, SqrtM1, InvSqrtADMinusOne E
	OneMinusDSq, DMinusOneSq          E
	IsOdd                             func(E) field.Mask
}

// Start is MAP (section 4.3.4) as far as its radicand. Cost: 5M + 1S.
func (m *Ristretto[E]) Start(t E) (f Ratio[E], radicand E) {
	f.t, f.r = t, m.SqrtM1.Mul(t.Square())
	f.u = f.r.Add(m.One).Mul(m.OneMinusDSq)
	f.v = f.r.Mul(m.D).Add(m.One).Neg().Mul(f.r.Add(m.D))
	return f, f.u.Mul(f.v)
}

// Finish is the rest of MAP, but for the isogeny. Cost: 7M + 2S.
func (m *Ristretto[E]) Finish(f Ratio[E], inverseRoot E) Intersection[E] {
	// s is even if u/v is a square. Otherwise it takes a factor t, and is odd or 0.
	s, wasSquare := f.root(inverseRoot)
	s = s.Select(s.Mul(f.t), wasSquare)
	wantOdd := ^wasSquare
	s = s.Neg().Select(s, m.IsOdd(s)^wantOdd)

	// (s, n/v) is a point of the Jacobi quartic. n is the RFC's N.
	c := m.One.Neg().Select(f.r, wasSquare)
	n := c.Mul(f.r.Sub(m.One)).Mul(m.DMinusOneSq).Sub(f.v)

	// If v is 0 then so is s, and the RFC gets the identity.
	n, v := m.One.Select(n, f.v.IsZero()), m.One.Select(f.v, f.v.IsZero())
	vss := v.Mul(s.Square())
	return Intersection[E]{S: s.Add(s).Mul(v), C: v.Sub(vss), D: n, Z: v.Add(vss)}
}

// Denominator returns what Encode needs the inverse of. It is 0 just for the points that
// stand for the identity, and then so must the inverse be. Cost: 3M.
func (m *Ristretto[E]) Denominator(p Intersection[E]) E { return p.S.Mul(p.C).Mul(p.D.Mul(p.Z)) }

// Encode returns the field element s whose bytes encode the image of p (section 4.3.2).
// There the root is that of (1 - y²) x² y², which is sn x y. Cost: 16M.
func (m *Ristretto[E]) Encode(p Intersection[E], inverse E) E {
	overDZ, overSC := inverse.Mul(p.S.Mul(p.C)), inverse.Mul(p.D.Mul(p.Z))
	x, y := p.S.Mul(p.Z).Mul(m.InvSqrtADMinusOne).Mul(overDZ), p.C.Mul(p.D).Mul(overDZ)

	// Four points stand for this element. Add one of order 4 if x y is odd, and then one
	// of order 2 if x is.
	rotate := m.IsOdd(x.Mul(y))
	x, y = y.Mul(m.SqrtM1).Select(x, rotate), x.Mul(m.SqrtM1).Select(y, rotate)
	y = y.Neg().Select(y, m.IsOdd(x))

	// s is (1 - y)/sn. The rotation has made 1/sn into dn/cn.
	overSn := p.D.Mul(p.S).Select(p.Z.Mul(p.C), rotate).Mul(overSC)
	return abs(m.One.Sub(y).Mul(overSn), m.IsOdd)
}

// Decaf holds the constants of decaf448 (section 5.1). Its ν is -1. Its Jacobi curve has
// K = D, and the isogeny is x = sn, y = cn/dn.
type Decaf[E field.Element[E]] struct {
	One, D, OneMinusTwoD, SqrtMinusD E
	IsOdd                            func(E) field.Mask
}

// Start is MAP (section 5.3.4) as far as its radicand. Cost: 4M + 1S.
func (m *Decaf[E]) Start(t E) (f Ratio[E], radicand E) {
	f.t, f.r = t, t.Square().Neg()
	u0 := m.D.Mul(f.r.Sub(m.One))
	f.u, f.v = m.OneMinusTwoD, u0.Add(m.One).Mul(u0.Sub(f.r)).Mul(f.r.Add(m.One))
	return f, f.u.Mul(f.v)
}

// Finish is the rest of MAP, but for the isogeny. The sign of the root v does not matter:
// it enters only as |s|, s² and v s. Cost: 7M + 2S.
func (m *Decaf[E]) Finish(f Ratio[E], inverseRoot E) Intersection[E] {
	v, wasSquare := f.root(inverseRoot)
	v = v.Select(v.Mul(f.t), wasSquare)
	s, sign := v.Mul(f.r.Add(m.One)), m.One.Select(m.One.Neg(), wasSquare)

	// (|s|, w3) is a point of a Jacobi quartic.
	ss, size := s.Square(), abs(s, m.IsOdd)
	w3 := v.Mul(s).Mul(f.r.Sub(m.One)).Mul(m.OneMinusTwoD).Add(sign)
	return Intersection[E]{S: size.Add(size), C: ss.Sub(m.One), D: w3, Z: ss.Add(m.One)}
}

// Denominator is as for Ristretto. Cost: 1M.
func (m *Decaf[E]) Denominator(p Intersection[E]) E { return p.S.Mul(p.D) }

// Encode returns the field element s whose bytes encode the image of p (section 5.3.2).
// There the root is (1 - D) sn³/dn, which leaves s = |(±1 - cn)/sn|. Cost: 4M + 1S.
func (m *Decaf[E]) Encode(p Intersection[E], inverse E) E {
	// Two points stand for this element, and the sign of ratio chooses between them.
	ratio := p.S.Square().Mul(inverse).Mul(m.SqrtMinusD)
	z := p.Z.Neg().Select(p.Z, m.IsOdd(ratio))
	return abs(z.Sub(p.C).Mul(p.D).Mul(inverse), m.IsOdd)
}
