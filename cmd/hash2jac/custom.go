package main

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/registry"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/jacobian"
)

// A customCurve is the target of a curve y² + h(x) y = f(x) of genus 2.
//
// It works on Y² = f + h²/4, where Y = y + h/2, and encodings are those of that
// model. The coordinates in a Value are the user's own.
type customCurve struct {
	params   *h2c.Params
	cofactor *big.Int
	curve    *h2c.Curve[field.Residue]
	halfH    poly.Poly // h/2
}

// newCustomCurve finds the map for a curve over the field k, given the coefficients
// of f and h from the constant term up. A nil cofactor is 1.
func newCustomCurve(k field.Field[field.Residue], f, h []*big.Int, cofactor *big.Int) (*customCurve, error) {
	p := k.Modulus()
	halfH := poly.New(p, h...).Over(2)
	if halfH.Degree() > 3 {
		return nil, fmt.Errorf("the h of y^2 + h(x)*y = f(x) has degree %d, want at most 3", halfH.Degree())
	}
	square := poly.New(p, f...).Add(halfH.Pow(2))
	coefficients := make([]*big.Int, square.Degree()+1)
	for i := range coefficients {
		coefficients[i] = square.Coefficient(i)
	}
	params, err := h2c.Find(p, coefficients)
	if err != nil {
		if !halfH.IsZero() {
			err = fmt.Errorf("with f + h^2/4 in place of f: %w", err)
		}
		return nil, err
	}
	return &customCurve{params, cofactor, params.Map().Target(), halfH}, nil
}

// Map implements target.
func (c *customCurve) Map(u ...*big.Int) (registry.Value, error) {
	x, err := registry.Element(c.curve.Field(), u...)
	if err != nil {
		return registry.Value{}, err
	}
	q, err := c.params.Map().Apply(x)
	if err != nil {
		return registry.Value{}, err
	}
	return c.point(q[0])
}

// point returns q in the user's model.
func (c *customCurve) point(q h2c.Point[field.Residue]) (registry.Value, error) {
	k := c.curve.Field()
	x, y, finite, err := c.curve.Affine(q)
	if err != nil {
		return registry.Value{}, err
	}
	// Declassified: a Value is published.
	if !ct.Declassify(finite) {
		ratio, err := c.atInfinity(q.Y.Mul(field.Invert(k, q.X.Square().Mul(q.X))))
		return registry.Value{Infinity: ratio}, err
	}
	at, err := poly.FromElements(k, x)
	if err != nil {
		return registry.Value{}, err
	}
	return registry.Affine(k, x, y.Sub(poly.Element(k, c.halfH.Eval(at))))
}

// atInfinity returns y/x³, given Y/x³.
func (c *customCurve) atInfinity(ratio field.Residue) (registry.Number, error) {
	k := c.curve.Field()
	return k.Encode(ratio.Sub(poly.Element(k, c.halfH.Coeff(3))))
}

// element returns p in the user's model, with its encoding.
func (c *customCurve) element(p class, encoding []byte) (registry.Value, error) {
	k := c.curve.Field()
	m, err := p.Mumford()
	if err != nil {
		return registry.Value{}, err
	}
	u, err := poly.FromElements(k, m.U[:]...)
	if err != nil {
		return registry.Value{}, err
	}
	halfH := poly.Elements(k, c.halfH.Mod(u), 2)
	uv, err := registry.Numbers(k, m.U[0], m.U[1], m.U[2], m.V[0].Sub(halfH[0]), m.V[1].Sub(halfH[1]))
	if err != nil {
		return registry.Value{}, err
	}
	v := registry.Mumford(uv[:3], uv[3:], encoding)
	// Declassified: a Value is published.
	if !ct.Declassify(m.Infinity.IsZero()) {
		v.Infinity, err = c.atInfinity(m.Infinity)
	}
	return v, err
}

// NewHasher implements target.
func (c *customCurve) NewHasher(dst []byte) (registry.Hasher, error) {
	h, err := c.params.NewHasher(h2c.Config{DST: dst, Cofactor: c.cofactor})
	if err != nil {
		return nil, err
	}
	return customHasher{c, h}, nil
}

type (
	class        = jacobian.Class[field.Residue]
	customHasher struct {
		*customCurve
		hasher *h2c.Hasher[field.Residue, class]
	}
)

// stages returns those of the hash of m, and its encoding.
func (h customHasher) stages(m registry.Message) (s h2c.Stages[field.Residue, class], encoding []byte, err error) {
	stream := h.hasher.Stream()
	if err := m.CopyTo(stream); err != nil {
		return s, nil, err
	}
	if s, err = stream.Stages(); err != nil {
		return s, nil, err
	}
	encoding, err = s.P.Bytes()
	return s, encoding, err
}

func (h customHasher) Sum(m registry.Message) ([]byte, error) {
	_, encoding, err := h.stages(m)
	return encoding, err
}

func (h customHasher) Trace(m registry.Message) (registry.Entry, error) {
	s, encoding, err := h.stages(m)
	if err != nil {
		return registry.Entry{}, err
	}
	e := registry.Entry{Q: make([]registry.Value, len(s.Q)), Encoding: encoding}
	u, err := registry.Numbers(h.curve.Field(), s.U...)
	if err != nil {
		return registry.Entry{}, err
	}
	e.U = registry.Elements(u...)
	for i, q := range s.Q {
		if e.Q[i], err = h.point(q); err != nil {
			return registry.Entry{}, err
		}
	}
	e.P, err = h.element(s.P, encoding)
	return e, err
}
