package expand

// This file is the part of a hash to a group that all groups share. The exported
// hashers, encoders and streams of the module are concrete types around these.

import (
	"errors"
	"fmt"
)

// ErrNoHasher is the error of every method of a nil Hasher or Stream. Those
// stand behind exported ones that are nil or zero.
var ErrNoHasher = errors.New("hash2jac: the stream or the hasher is nil, or was not made by a constructor")

// A Hasher expands each message under one tag to one length, and makes a result
// of type T from those bytes. It is immutable, and safe for concurrent use.
type Hasher[T any] struct {
	tag    *Tag
	n      int
	result func(uniform []byte) (T, error)
}

// NewHasher checks dst, and returns the Hasher that gives n bytes from e to
// result, which must neither keep nor modify them.
func NewHasher[T any](e *Expander, dst []byte, n int, result func(uniform []byte) (T, error)) (*Hasher[T], error) {
	if err := e.CheckLength(n); err != nil {
		return nil, err
	}
	tag, err := e.Prepare(dst)
	if err != nil {
		return nil, err
	}
	return &Hasher[T]{tag, n, result}, nil
}

// Expansion returns the tag and the length of h. It is for a caller that must
// not allocate, and so expands into memory of its own in place of calling Hash.
func (h *Hasher[T]) Expansion() (tag *Tag, n int, err error) {
	if h == nil {
		return nil, 0, ErrNoHasher
	}
	return h.tag, h.n, nil
}

// Hash returns the result for msg.
func (h *Hasher[T]) Hash(msg []byte) (none T, err error) {
	if h == nil {
		return none, ErrNoHasher
	}
	uniform := make([]byte, h.n)
	if err := h.tag.Expand(uniform, msg); err != nil {
		return none, err
	}
	return h.result(uniform)
}

// A Stream takes the message of a Hasher in pieces, in constant memory. It is
// not safe for concurrent use.
type Stream[T any] struct {
	h     *Hasher[T]
	state state

	// Once a Write has failed the message is incomplete, so every method
	// returns that error from then on.
	err error

	// If Result could not copy the state, it has used up the original. Then
	// spent is the error for going on, and uniform the expanded message.
	spent   error
	uniform []byte
}

// Stream returns a Stream with an empty message.
func (h *Hasher[T]) Stream() *Stream[T] {
	if h == nil {
		return nil
	}
	state, err := h.tag.e.start(h.n)
	return &Stream[T]{h: h, state: state, err: err}
}

// failure returns the error that every method of s has, if there is one.
func (s *Stream[T]) failure() error {
	if s == nil {
		return ErrNoHasher
	}
	return s.err
}

// Write adds p to the message.
func (s *Stream[T]) Write(p []byte) (n int, err error) {
	if err := s.failure(); err != nil {
		return 0, err
	}
	// A stream that Result has used up can take no more, so this Write fails.
	if s.err = s.spent; s.err == nil {
		n, s.err = s.state.Write(p)
	}
	return n, s.err
}

// Result is [Hasher.Hash] of the message so far. More may be written afterwards,
// unless the crypto back end cannot copy the state of a hash.
func (s *Stream[T]) Result() (none T, err error) {
	if err := s.failure(); err != nil {
		return none, err
	}
	if s.spent != nil {
		return s.h.result(s.uniform)
	}
	uniform := make([]byte, s.h.n)
	// Finishing uses up a state, so finish a copy. If there can be none, finish the
	// original and keep its output.
	last, err := s.state.clone()
	if err != nil {
		last, s.uniform, s.spent = s.state, uniform, s.cannotCopy("go on after Point", err)
	}
	if err := last.finish(uniform, s.h.tag.dstPrime); err != nil {
		s.err = err
		return none, err
	}
	return s.h.result(uniform)
}

// Clone returns an independent Stream with the same message so far.
func (s *Stream[T]) Clone() (*Stream[T], error) {
	if err := s.failure(); err != nil {
		return nil, err
	}
	if s.spent != nil {
		return nil, s.spent
	}
	fork, err := s.state.clone()
	if err != nil {
		return nil, s.cannotCopy("be cloned", err)
	}
	return &Stream[T]{h: s.h, state: fork}, nil
}

func (s *Stream[T]) cannotCopy(action string, cause error) error {
	return fmt.Errorf("hash2jac: the stream cannot %s, because this build's crypto does not copy the state of %v; "+
		"write the whole message to a new stream: %w", action, s.h.tag.e, cause)
}

// NoCopy is the type of a blank field in each exported stream. A copy of such a
// struct would share its message with the original, and go vet reports the copy
// of any struct with a field that has these two methods.
type NoCopy struct{}

// Lock does nothing.
func (*NoCopy) Lock() {}

// Unlock does nothing.
func (*NoCopy) Unlock() {}
