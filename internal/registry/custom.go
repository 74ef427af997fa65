package registry

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/poly"
	"example.com/hash2jac/jacobian"
)

// A Custom is the Target of a curve y² + h(x) y = f(x) of genus 2.
//
// It works on Y² = f + h²/4, where Y = y + h/2, and encodings are those of that
// model. The coordinates in a Value are the user's own.
type Custom struct {
	Params   *h2c.Params
	cofactor *big.Int
	curve    *h2c.Curve[field.Residue]
	shift    poly.Poly // h/2
}

// NewCustom finds the map for a curve over the field k, given the coefficients
// of f and h from the constant term up. A nil cofactor is 1.
func NewCustom(k field.Field[field.Residue], f, h []*big.Int, cofactor *big.Int) (*Custom, error) {
	p := k.Modulus()
	shift := poly.New(p, h...).Over(2)
	if shift.Degree() > 3 {
		return nil, fmt.Errorf("the h of y^2 + h(x)*y = f(x) has degree %d, want at most 3", shift.Degree())
	}
	square := poly.New(p, f...).Add(shift.Pow(2))
	coefficients := make([]*big.Int, square.Degree()+1)
	for i := range coefficients {
		coefficients[i] = square.Coefficient(i)
	}
	params, err := h2c.Find(p, coefficients)
	if err != nil {
		if !shift.IsZero() {
			err = fmt.Errorf("with f + h^2/4 in place of f: %w", err)
		}
		return nil, err
	}
	return &Custom{params, cofactor, params.Map().Target(), shift}, nil
}

// Shift returns h/2, and whether it is not zero.
func (c *Custom) Shift() (string, bool) { return c.shift.String(), !c.shift.IsZero() }

// Map implements Target.
func (c *Custom) Map(u *big.Int) (Value, error) {
	x, err := element(c.curve.Field(), u)
	if err != nil {
		return Value{}, err
	}
	q, err := c.Params.Map().Apply(x)
	if err != nil {
		return Value{}, err
	}
	return c.point(q[0])
}

// point returns q in the user's model.
func (c *Custom) point(q h2c.Point[field.Residue]) (Value, error) {
	k := c.curve.Field()
	x, y, finite, err := c.curve.Affine(q)
	if err != nil {
		return Value{}, err
	}
	// Declassified: a Value is published.
	if !ct.Declassify(finite) {
		return Value{Infinity: c.atInfinity(q.Y.Mul(field.Invert(k, q.X.Square().Mul(q.X))))}, nil
	}
	at, err := poly.FromElements(k, x)
	if err != nil {
		return Value{}, err
	}
	return affine(k, x, y.Sub(poly.Element(k, c.shift.Eval(at)))), nil
}

// atInfinity returns y/x³, given Y/x³.
func (c *Custom) atInfinity(ratio field.Residue) Number {
	k := c.curve.Field()
	return encode(k, ratio.Sub(poly.Element(k, c.shift.At(3))))[0]
}

// element returns p in the user's model, with its encoding.
func (c *Custom) element(p class, encoding []byte) (Value, error) {
	k := c.curve.Field()
	m, err := p.Mumford()
	if err != nil {
		return Value{}, err
	}
	u, err := poly.FromElements(k, m.U[:]...)
	if err != nil {
		return Value{}, err
	}
	shift := poly.Elements(k, c.shift.Mod(u), 2)
	v := mumford(encode(k, m.U[:]...), encode(k, m.V[0].Sub(shift[0]), m.V[1].Sub(shift[1])), encoding)
	// Declassified: a Value is published.
	if !ct.Declassify(m.Infinity.IsZero()) {
		v.Infinity = c.atInfinity(m.Infinity)
	}
	return v, nil
}

// NewHasher implements Target.
func (c *Custom) NewHasher(dst []byte) (Hasher, error) {
	h, err := c.Params.NewHasher(h2c.Config{DST: dst, Cofactor: c.cofactor})
	if err != nil {
		return nil, err
	}
	return customHasher{c, h}, nil
}

type (
	class        = jacobian.Class[field.Residue]
	customHasher struct {
		*Custom
		hasher *h2c.Hasher[field.Residue, class]
	}
)

// stages returns those of the hash of m, and its encoding.
func (h customHasher) stages(m Message) (s h2c.Stages[field.Residue, class], encoding []byte, err error) {
	stream := h.hasher.Stream()
	if err := m.copyTo(stream); err != nil {
		return s, nil, err
	}
	if s, err = stream.Stages(); err != nil {
		return s, nil, err
	}
	encoding, err = s.P.Bytes()
	return s, encoding, err
}

func (h customHasher) Sum(m Message) ([]byte, error) {
	_, encoding, err := h.stages(m)
	return encoding, err
}

func (h customHasher) Trace(m Message) (Entry, error) {
	s, encoding, err := h.stages(m)
	if err != nil {
		return Entry{}, err
	}
	e := Entry{U: encode(h.curve.Field(), s.U...), Q: make([]Value, len(s.Q)), Encoding: encoding}
	for i, q := range s.Q {
		if e.Q[i], err = h.point(q); err != nil {
			return Entry{}, err
		}
	}
	e.P, err = h.element(s.P, encoding)
	return e, err
}
