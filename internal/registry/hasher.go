package registry

import (
	"bytes"
	"io"

	"example.com/hash2jac/internal/expand"
)

// A Hasher is a hash bound to a domain separation tag. It is safe for concurrent
// use.
type Hasher interface {
	// Sum returns the encoding of the hash of m.
	Sum(m Message) ([]byte, error)
	// Trace returns the stages u, Q and P of the hash of m.
	Trace(m Message) (Entry, error)
}

// A Message is Head, followed by all of Rest unless that is nil.
type Message struct {
	Head []byte
	Rest io.Reader
}

// CopyTo writes the whole message to w, in constant memory.
func (m Message) CopyTo(w io.Writer) error {
	_, err := w.Write(m.Head)
	if err == nil && m.Rest != nil {
		_, err = io.Copy(w, m.Rest)
	}
	return err
}

// NewHasher binds s to a domain separation tag.
func (s Suite) NewHasher(dst []byte) (Hasher, error) {
	e, size := s.expansion()
	// This one stops at the expanded message, which Sum and Trace take different ways.
	expander, err := expand.NewHasher(e, dst, size, func(uniform []byte) ([]byte, error) { return bytes.Clone(uniform), nil })
	if err != nil {
		return nil, err
	}
	return hasher{s.stages, expander}, nil
}

// hasher is the Hasher of every suite.
type hasher struct {
	stages
	expander *expand.Hasher[[]byte]
}

func (h hasher) expand(m Message) ([]byte, error) {
	if m.Rest == nil {
		return h.expander.Hash(m.Head)
	}
	stream := h.expander.Stream()
	if err := m.CopyTo(stream); err != nil {
		return nil, err
	}
	return stream.Result()
}

func (h hasher) Sum(m Message) ([]byte, error) {
	uniform, err := h.expand(m)
	if err != nil {
		return nil, err
	}
	return h.sum(uniform)
}

func (h hasher) Trace(m Message) (Entry, error) {
	uniform, err := h.expand(m)
	if err != nil {
		return Entry{}, err
	}
	return h.trace(uniform)
}
