package nisthash

import (
	"errors"

	"example.com/hash2jac/internal/expand"
)

var (
	errNoHasher = errors.New("nist: the hasher or encoder is nil, or was not made by its constructor")
	errNoStream = errors.New("nist: the stream is nil, or does not come from a valid hasher or encoder")
)

// A Hasher is a suite bound to a tag. It is immutable. The methods of a nil
// Hasher, and of its Stream, return errors.
type Hasher[P Point[P]] struct {
	tag    *expand.Tag
	length int
	point  func(uniform []byte) (P, error)
}

// NewHasher returns a Hasher that sums the images of count field elements:
// RandomOracle or NonUniform.
func (m *Method[E, P]) NewHasher(dst []byte, count int) (*Hasher[P], error) {
	tag, err := m.Expander.Prepare(dst)
	if err != nil {
		return nil, err
	}
	return &Hasher[P]{tag, count * m.length, m.point}, nil
}

// Hash is the random-oracle hash of msg, without a Hasher.
func (m *Method[E, P]) Hash(msg, dst []byte) (p P, err error) {
	h, err := m.NewHasher(dst, RandomOracle)
	if err != nil {
		return p, err
	}
	return h.Hash(msg)
}

// Hash returns the point of msg.
func (h *Hasher[P]) Hash(msg []byte) (p P, err error) {
	if h == nil {
		return p, errNoHasher
	}
	uniform := make([]byte, h.length)
	if err := h.tag.Expand(uniform, msg); err != nil {
		return p, err
	}
	return h.point(uniform)
}

// A Stream hashes a message that arrives in pieces. The methods of a nil Stream
// return errors.
type Stream[P Point[P]] struct {
	h        *Hasher[P]
	expander *expand.Stream
}

// Stream returns a Stream with an empty message.
func (h *Hasher[P]) Stream() *Stream[P] {
	if h == nil {
		return nil
	}
	return &Stream[P]{h, h.tag.NewStream(h.length)}
}

// Write adds p to the message.
func (s *Stream[P]) Write(p []byte) (int, error) {
	if s == nil {
		return 0, errNoStream
	}
	return s.expander.Write(p)
}

// Point returns the point of the message so far.
func (s *Stream[P]) Point() (p P, err error) {
	if s == nil {
		return p, errNoStream
	}
	uniform, err := s.expander.Sum()
	if err != nil {
		return p, err
	}
	return s.h.point(uniform)
}

// Clone returns an independent Stream with the same message so far.
func (s *Stream[P]) Clone() (*Stream[P], error) {
	if s == nil {
		return nil, errNoStream
	}
	fork, err := s.expander.Clone()
	if err != nil {
		return nil, err
	}
	return &Stream[P]{s.h, fork}, nil
}
