package h2c

import (
	"errors"
	"fmt"
	"math/big"
	"math/bits"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/jacobian"
)

// A Config says how a [Hasher] turns messages into inputs of its map, and
// points into its result.
type Config struct {
	Expander Expander
	// DST is the domain separation tag. It must not be empty, and should differ
	// between any two uses (RFC 9380, section 3.1).
	DST []byte
	// Cofactor multiplies the sum of the points. It must be positive; nil is 1.
	Cofactor *big.Int
	// NonUniform asks for RFC 9380's encode_to_curve in place of hash_to_curve.
	// It takes half the points, and its results can be told from random ones:
	// use it only where a protocol's proof allows that.
	NonUniform bool
}

// A Group is the type of a Hasher's results: a point of an elliptic curve, or
// an element of a genus-2 Jacobian.
type Group[E field.Element[E]] interface {
	Point[E] | jacobian.Class[E]
}

// A Hasher hashes messages to the group of a curve, as RFC 9380 does: it hashes
// to the field, maps to the curve, adds the points and clears the cofactor. On
// a curve of genus g it takes 2g points, or g if it is non-uniform.
type Hasher[E field.Element[E], G Group[E]] struct {
	elements *fieldHasher[E]
	points   func(u []E) []Point[E]
	sum      func(q []Point[E]) (G, error)
}

// Stages holds the values on the way to one hash, named as in RFC 9380's test
// vectors.
type Stages[E field.Element[E], G Group[E]] struct {
	U []E        // the field elements
	Q []Point[E] // the points of the curve
	P G          // the result
}

var errNoHasher = errors.New("h2c: the hasher is nil, or was not made by a constructor")

// NewHasher returns the hash to the Jacobian of the target of m, which must
// have genus 2. The sum of n points stands for that divisor less n/2 times the
// canonical class.
func NewHasher[E field.Element[E]](m *Map[E], config Config) (*Hasher[E, jacobian.Class[E]], error) {
	h, cofactor, err := newHasher[E, jacobian.Class[E]](m, config, 2)
	if err != nil {
		return nil, err
	}
	group, err := m.target.Jacobian()
	if err != nil {
		return nil, err
	}
	h.sum = func(q []Point[E]) (jacobian.Class[E], error) {
		points := make([]jacobian.Point[E], len(q))
		for i, p := range q {
			points[i] = jacobian.Point[E](p)
		}
		sum, err := group.Sum(points...)
		return multiple(sum, cofactor, jacobian.Class[E].Add, jacobian.Class[E].Double), err
	}
	return h, nil
}

// NewEllipticHasher returns the hash to the target of m, which must be an
// elliptic curve.
func NewEllipticHasher[E field.Element[E]](m *Map[E], config Config) (*Hasher[E, Point[E]], error) {
	h, cofactor, err := newHasher[E, Point[E]](m, config, 1)
	if err != nil {
		return nil, err
	}
	group := m.target.elliptic()
	h.sum = func(q []Point[E]) (Point[E], error) { return group.sum(q, cofactor), nil }
	return h, nil
}

// newHasher returns a Hasher that lacks only its sum, and the cofactor.
func newHasher[E field.Element[E], G Group[E]](m *Map[E], config Config, genus int) (*Hasher[E, G], []byte, error) {
	if m.Target() == nil {
		return nil, nil, errNoMap
	}
	if err := m.target.wantGenus(genus); err != nil {
		return nil, nil, err
	}
	cofactor := []byte{1}
	if config.Cofactor != nil {
		if config.Cofactor.Sign() <= 0 {
			return nil, nil, fmt.Errorf("h2c: the cofactor is %v, want a positive one", config.Cofactor)
		}
		cofactor = config.Cofactor.Bytes()
	}
	count, points := 2*genus, m.apply
	if config.NonUniform {
		count = genus
	}
	if m.sample != nil {
		count, points = m.sample(count)
	}
	elements, err := newFieldHasher(m.target.field, config.Expander, config.DST, count)
	if err != nil {
		return nil, nil, err
	}
	return &Hasher[E, G]{elements: elements, points: points}, cofactor, nil
}

// multiple returns k p, for a public big-endian k whose first byte is not 0.
func multiple[T any](p T, k []byte, add func(T, T) T, double func(T) T) T {
	q := p
	for i := bits.LeadingZeros8(k[0]) + 1; i < 8*len(k); i++ {
		q = double(q)
		if k[i>>3]<<(i&7)&0x80 != 0 {
			q = add(q, p)
		}
	}
	return q
}

// Hash returns the hash of msg. No message is refused.
func (h *Hasher[E, G]) Hash(msg []byte) (G, error) {
	s, err := h.Stages(msg)
	return s.P, err
}

// Stages is Hash with the values on the way, which are as secret as msg.
func (h *Hasher[E, G]) Stages(msg []byte) (Stages[E, G], error) {
	if h == nil || h.sum == nil {
		return Stages[E, G]{}, errNoHasher
	}
	return h.finish(h.elements.hash(msg))
}

func (h *Hasher[E, G]) finish(u []E) (Stages[E, G], error) {
	q := h.points(u)
	p, err := h.sum(q)
	return Stages[E, G]{U: u, Q: q, P: p}, err
}

// A Stream hashes one message that arrives in pieces, in constant memory. It is
// an [io.Writer], and is not safe for concurrent use.
type Stream[E field.Element[E], G Group[E]] struct {
	hasher  *Hasher[E, G]
	message *expand.Stream
}

// NewStream returns a Stream that holds the empty message.
func (h *Hasher[E, G]) NewStream() *Stream[E, G] {
	if h == nil || h.sum == nil {
		return &Stream[E, G]{}
	}
	return &Stream[E, G]{h, h.elements.newStream()}
}

// Write adds p to the message.
func (s *Stream[E, G]) Write(p []byte) (int, error) {
	if s == nil || s.hasher == nil {
		return 0, errNoHasher
	}
	return s.message.Write(p)
}

// Reset starts a new message.
func (s *Stream[E, G]) Reset() {
	if s != nil && s.hasher != nil {
		s.message.Reset()
	}
}

// Sum returns the hash of the message so far. More may be written afterwards.
func (s *Stream[E, G]) Sum() (G, error) {
	stages, err := s.Stages()
	return stages.P, err
}

// Stages is Sum with the values on the way.
func (s *Stream[E, G]) Stages() (Stages[E, G], error) {
	if s == nil || s.hasher == nil {
		return Stages[E, G]{}, errNoHasher
	}
	return s.hasher.finish(s.hasher.elements.reduce(s.message.Sum(nil)))
}
