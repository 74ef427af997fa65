package registry

import (
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/nisthash"
)

type nistPoint[P any] interface {
	nisthash.Point[P]
	BytesCompressed() []byte
}

// elliptic is a suite of a NIST curve.
type elliptic[E field.Element[E], P nistPoint[P]] struct {
	method func() *nisthash.Method[E, P]
	count  int // of field elements
}

func nist[E field.Element[E], P nistPoint[P]](method func() *nisthash.Method[E, P], count int) stages {
	return elliptic[E, P]{method, count}
}

func (s elliptic[E, P]) expansion() (*expand.Expander, int) {
	return s.method().Expander, s.method().UniformSize(s.count)
}

func (s elliptic[E, P]) sum(uniform []byte) ([]byte, error) {
	_, _, p, err := s.method().Stages(uniform)
	if err != nil {
		return nil, err
	}
	return p.BytesCompressed(), nil
}

func (s elliptic[E, P]) trace(uniform []byte) (Entry, error) {
	u, q, p, err := s.method().Stages(uniform)
	if err != nil {
		return Entry{}, err
	}
	e := Entry{Q: make([]Value, len(q)), P: s.identity(), Encoding: p.BytesCompressed()}
	if xy := p.Bytes()[1:]; len(xy) > 0 { // SEC 1 has no coordinates for the identity
		e.P = Value{X: xy[:len(xy)/2], Y: xy[len(xy)/2:]}
	}
	for i := range q {
		if e.Q[i], err = s.value(q[i]); err != nil {
			return Entry{}, err
		}
	}
	e.U, err = Numbers(s.method().Field, u...)
	return e, err
}

func (s elliptic[E, P]) Map(u *big.Int) (Value, error) {
	x, err := Element(s.method().Field, u)
	if err != nil {
		return Value{}, err
	}
	return s.value(s.method().Map(x)[0])
}

func (s elliptic[E, P]) value(q nisthash.Affine[E]) (Value, error) {
	// Declassified: a Value is published.
	if ct.Declassify(q.Identity) {
		return s.identity(), nil
	}
	return Affine(s.method().Field, q.X, q.Y)
}

func (s elliptic[E, P]) identity() Value {
	return Value{Infinity: make(Number, s.method().Field.Size())}
}
