package elliptic

import (
	"filippo.io/nistec"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fields/p256field"
	"example.com/hash2jac/internal/fields/p384field"
	"example.com/hash2jac/internal/fields/p521field"
)

// This file is set-up on public data. Each Method is made on its first use, and
// a program links only those that it names.

// P256 is a Method for P-256.
type P256 = Method[p256field.Element, *nistec.P256Point]

// P384 is a Method for P-384.
type P384 = Method[p384field.Element, *nistec.P384Point]

// P521 is a Method for P-521.
type P521 = Method[p521field.Element, *nistec.P521Point]

var (
	p256SSWU            standard.Lazy[P256]
	p384SSWU, p384Icart standard.Lazy[P384]
	p521SSWU            standard.Lazy[P521]
)

// P256SSWU returns the Method of RFC 9380, section 8.2.
func P256SSWU() *P256 {
	return p256SSWU.Get(func() *P256 {
		f := p256field.Field{}
		return newMethod(f, nistec.NewP256Point, expand.XMDSHA256).withSSWU(-10, f.InverseSquareRoots)
	})
}

// P384SSWU returns the Method of RFC 9380, section 8.3.
func P384SSWU() *P384 {
	return p384SSWU.Get(func() *P384 {
		f := p384field.Field{}
		return newMethod(f, nistec.NewP384Point, expand.XMDSHA384).withSSWU(-12, f.InverseSquareRoots)
	})
}

// P384Icart returns P384SSWU's Method with Icart's map in place of its own.
func P384Icart() *P384 {
	return p384Icart.Get(func() *P384 {
		f := p384field.Field{}
		return newMethod(f, nistec.NewP384Point, expand.XMDSHA384).withIcart(f.InverseCubeRoots)
	})
}

// P521SSWU returns the Method of RFC 9380, section 8.4.
func P521SSWU() *P521 {
	return p521SSWU.Get(func() *P521 {
		f := p521field.Field{}
		return newMethod(f, nistec.NewP521Point, expand.XMDSHA512).withSSWU(-4, f.InverseSquareRoots)
	})
}

// newMethod returns a Method that still needs its map, from withSSWU or withIcart.
func newMethod[E field.Element[E], P Point[P]](f field.Field[E], identity func() P, e *expand.Expander) *Method[E, P] {
	return &Method[E, P]{Field: f, Expander: e, length: e.ElementLength(f.Modulus().BitLen()), identity: identity}
}

func (m *Method[E, P]) withSSWU(z int64, inverseSquareRoots func([]E)) *Method[E, P] {
	a, b := m.coefficients()
	m.apply = newSSWU(m.Field, a, b, field.Int(m.Field, z), inverseSquareRoots)
	return m
}

func (m *Method[E, P]) withIcart(inverseCubeRoots func([]E)) *Method[E, P] {
	a, b := m.coefficients()
	m.apply = newIcart(m.Field, a, b, inverseCubeRoots)
	return m
}

// coefficients returns the curve's a, which is -3, and the b that puts nistec's
// generator on y² = x³ + a x + b.
func (m *Method[E, P]) coefficients() (a, b E) {
	f := m.Field
	// The encoding is the byte 4, then x and y.
	g := m.identity().SetGenerator().Bytes()[1:]
	x, y := f.Reduce(g[:f.Size()]), f.Reduce(g[f.Size():])
	a = field.Int(f, -3)
	return a, y.Square().Sub(x.Square().Add(a).Mul(x))
}
