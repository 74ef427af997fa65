// Package elliptic hashes to the NIST curves in constant time. Package
// suites/nist gives it concrete types.
//
// A Method takes uniform bytes to field elements u, each of those to an affine
// point Q, and their sum to a point P of filippo.io/nistec.
package elliptic

import (
	"errors"
	"fmt"
	"slices"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/expand"
)

// The number of field elements that each variant of a suite maps.
const (
	NonUniformElements   = standard.NonUniformElements
	RandomOracleElements = standard.RandomOracleElements
	maxElements          = RandomOracleElements
)

// Point is what this package needs of a pointer to a nistec point.
type Point[P any] interface {
	Add(p, q P) P
	Bytes() []byte
	Select(p, q P, cond int) P
	SetBytes(b []byte) (P, error)
	SetGenerator() P
}

// An Affine point is the identity if Identity holds, and (X, Y) otherwise.
// (X, Y) is on the curve in either case.
type Affine[E field.Element[E]] struct {
	X, Y     E
	Identity ct.Mask
}

// A mapToCurve sets q[i] to the image of u[i], for up to maxElements elements.
type mapToCurve[E field.Element[E]] func(q []Affine[E], u []E)

// A Method is what the RO and NU suites of one curve and one map share. It is
// immutable.
type Method[E field.Element[E], P Point[P]] struct {
	Field    field.Field[E]
	Expander *expand.Expander
	length   int // bytes for each field element: L of RFC 9380, section 5
	apply    mapToCurve[E]
	identity func() P // returns a new point
}

// Elements is the last step of hash_to_field: it reduces each L bytes of
// uniform to an element.
func (m *Method[E, P]) Elements(uniform []byte) []E {
	return expand.Elements(m.Field.Reduce, uniform, m.length)
}

// Map returns map_to_curve of each of u.
func (m *Method[E, P]) Map(u ...E) []Affine[E] {
	q := make([]Affine[E], len(u))
	for i := 0; i < len(u); i += maxElements {
		m.apply(q[i:], u[i:min(i+maxElements, len(u))])
	}
	return q
}

// Sum returns the sum of points from Map. The cofactor is 1, and nistec's
// addition is complete and takes constant time.
func (m *Method[E, P]) Sum(first Affine[E], rest ...Affine[E]) (sum P, err error) {
	if sum, err = m.handOver(first); err != nil {
		return sum, err
	}
	for _, q := range rest {
		p, err := m.handOver(q)
		if err != nil {
			return p, err
		}
		sum.Add(sum, p)
	}
	return sum, nil
}

// handOver returns q as a nistec point. It fails only if q is not on the curve.
//
// Coordinates enter nistec through SetBytes alone. That branches on the length
// and the first byte of an encoding, so every point, the identity too, goes in
// as an uncompressed affine point, and the identity is selected afterwards.
func (m *Method[E, P]) handOver(q Affine[E]) (P, error) {
	x, errX := m.Field.Encode(q.X)
	y, errY := m.Field.Encode(q.Y)
	if err := errors.Join(errX, errY); err != nil {
		return m.identity(), err
	}
	// 4 starts an uncompressed point (SEC 1, section 2.3.3).
	encoding, isIdentity := slices.Concat([]byte{4}, x, y), []byte{byte(q.Identity)}
	if ct.IsTainted(encoding) {
		ct.Taint(isIdentity) // so that the taint check finds the point secret again
	}
	// Declassified: SetBytes has three branches on the coordinates, for x < p,
	// y < p and the curve's equation, and each goes the same way for every q.
	// The taint check counts them apart, to show that there is no fourth.
	ct.Untaint(encoding)
	p, err := m.identity().SetBytes(encoding)
	if err != nil {
		return p, fmt.Errorf("nist: the map left the curve: %w", err)
	}
	return p.Select(m.identity(), p, int(isIdentity[0]&1)), nil
}

// UniformSize returns the number of bytes that give count field elements.
func (m *Method[E, P]) UniformSize(count int) int { return count * m.length }

// NewHasher returns the hash that sums the images of count field elements:
// RandomOracleElements or NonUniformElements.
func (m *Method[E, P]) NewHasher(dst []byte, count int) (*expand.Hasher[P], error) {
	return expand.NewHasher(m.Expander, dst, m.UniformSize(count), m.point)
}

// Hash is the random-oracle hash of msg, without a Hasher.
func (m *Method[E, P]) Hash(msg, dst []byte) (p P, err error) {
	h, err := m.NewHasher(dst, RandomOracleElements)
	if err != nil {
		return p, err
	}
	return h.Hash(msg)
}

// Stages is everything after expand_message: it returns the field elements, their
// images, and the sum of those, which is the hash.
func (m *Method[E, P]) Stages(uniform []byte) (u []E, q []Affine[E], p P, err error) {
	u = m.Elements(uniform)
	q = m.Map(u...)
	p, err = m.Sum(q[0], q[1:]...)
	return u, q, p, err
}

// point returns the last of the Stages.
func (m *Method[E, P]) point(uniform []byte) (P, error) {
	_, _, p, err := m.Stages(uniform)
	return p, err
}
