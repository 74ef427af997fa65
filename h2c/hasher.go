package h2c

import (
	"math/bits"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/maps"
	"example.com/hash2jac/jacobian"
)

// A Group is the type of a Hasher's results: a point of an elliptic curve, or
// an element of a genus-2 Jacobian.
type Group[E field.Element[E]] interface {
	Point[E] | jacobian.Class[E]
}

// A Hasher hashes messages to the group of a curve, as RFC 9380 does: it hashes
// to the field, maps to the curve, adds the points and clears the cofactor. On
// a curve of genus g it takes 2g points, or g if it is non-uniform.
type Hasher[E field.Element[E], G Group[E]] struct {
	target *Curve[E]
	stages *expand.Hasher[Stages[E, G]]
	// result, unless nil, is the P of the stages for some uniform bytes, at no allocation.
	result func(uniform []byte) (G, error)
}

// Stages holds the values on the way to one hash, named as in RFC 9380's test
// vectors. JSON and gob refuse it, as they do its elements.
type Stages[E field.Element[E], G Group[E]] struct {
	U []E        // the field elements
	Q []Point[E] // the points of the curve
	P G          // the result
}

// A classSum is the last stage of a Hasher to a Jacobian.
type classSum[E field.Element[E]] struct {
	curve    *jacobian.Curve[E]
	cofactor []byte
}

// of adds the points, and multiplies by the cofactor.
func (s classSum[E]) of(q []Point[E]) (jacobian.Class[E], error) {
	sum, err := s.curve.Sum(q...)
	if len(s.cofactor) > 1 || s.cofactor[0] > 1 {
		sum = multiple(sum, s.cofactor, jacobian.Class[E].Add, jacobian.Class[E].Double)
	}
	return sum, err
}

// pointSum returns the same stage for an elliptic curve.
func pointSum[E field.Element[E]](g maps.Elliptic[E], cofactor []byte) func([]Point[E]) (Point[E], error) {
	return func(q []Point[E]) (Point[E], error) {
		sum := maps.ToPlane(q[0])
		for _, p := range q[1:] {
			sum = g.Add(sum, maps.ToPlane(p))
		}
		return g.Point(multiple(sum, cofactor, g.Add, g.Double)), nil
	}
}

// multiple returns k p, for a public big-endian k whose first byte is not 0. It
// branches on the bits of k, and so is for cofactors and not for secret scalars.
func multiple[T any](p T, k []byte, add func(T, T) T, double func(T) T) T {
	q := p // for the top bit of k
	for i := bits.LeadingZeros8(k[0]) + 1; i < 8*len(k); i++ {
		q = double(q)
		if k[i>>3]<<(i&7)&0x80 != 0 { // bit i, from the left
			q = add(q, p)
		}
	}
	return q
}

// Target returns the curve whose group h hashes to.
func (h *Hasher[E, G]) Target() *Curve[E] {
	if h == nil {
		return nil
	}
	return h.target
}

// Hash returns the hash of msg. No message is refused.
func (h *Hasher[E, G]) Hash(msg []byte) (none G, err error) {
	tag, n, err := h.inner().Expansion()
	if err != nil {
		return none, err
	}
	if h.result == nil {
		s, err := h.Stages(msg)
		return s.P, err
	}
	buffer := borrowBuffer(n)
	defer buffers.Put(buffer)
	uniform := (*buffer)[:n]
	if err := tag.Expand(uniform, msg); err != nil {
		return none, err
	}
	return h.result(uniform)
}

// Stages is Hash with the values on the way, which are as secret as msg.
func (h *Hasher[E, G]) Stages(msg []byte) (Stages[E, G], error) { return h.inner().Hash(msg) }

// inner returns nil for a nil or zero h. Package expand turns that into an error.
func (h *Hasher[E, G]) inner() *expand.Hasher[Stages[E, G]] {
	if h == nil {
		return nil
	}
	return h.stages
}

// A Stream hashes one message that arrives in pieces, in constant memory. It is
// an [io.Writer], and is not safe for concurrent use. Do not copy it: use
// [Stream.Clone].
type Stream[E field.Element[E], G Group[E]] struct {
	_      expand.NoCopy
	stages *expand.Stream[Stages[E, G]]
}

func (s *Stream[E, G]) inner() *expand.Stream[Stages[E, G]] {
	if s == nil {
		return nil
	}
	return s.stages
}

// Stream returns a stream whose point is [Hasher.Hash] of what is written to it.
func (h *Hasher[E, G]) Stream() *Stream[E, G] { return &Stream[E, G]{stages: h.inner().Stream()} }

// Write adds p to the message.
func (s *Stream[E, G]) Write(p []byte) (int, error) { return s.inner().Write(p) }

// Point returns the hash of the message so far. More may be written afterwards.
//
// That takes a copy of the state of the hash, which a few crypto back ends refuse.
// Point is right on those too, but a later Write or Clone fails with their error,
// and once a Write has failed so does every method.
func (s *Stream[E, G]) Point() (G, error) {
	stages, err := s.Stages()
	return stages.P, err
}

// Stages is Point with the values on the way.
func (s *Stream[E, G]) Stages() (Stages[E, G], error) { return s.inner().Result() }

// Clone returns a stream with the same message so far, which goes on apart from
// s. It fails if the crypto back end cannot copy the state of a hash.
func (s *Stream[E, G]) Clone() (*Stream[E, G], error) {
	fork, err := s.inner().Clone()
	if err != nil {
		return nil, err
	}
	return &Stream[E, G]{stages: fork}, nil
}
