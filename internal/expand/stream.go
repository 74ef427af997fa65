package expand

import (
	"fmt"
	"slices"
)

// A Stream expands a message that arrives in pieces, in constant memory. It is
// not safe for concurrent use.
//
// Once a Write has failed, the message is incomplete, so every method returns
// that error from then on.
type Stream struct {
	tag   *Tag
	n     int
	state state
	err   error

	// If Sum could not copy the state, it has used up the original. Then spent
	// is the error for going on, and sum is what Sum returned.
	spent error
	sum   []byte
}

// NewStream returns a Stream that expands its message to n bytes. If the
// expander cannot give that many, the methods of the Stream say so.
func (t *Tag) NewStream(n int) *Stream {
	state, err := t.e.start(n)
	return &Stream{tag: t, n: n, state: state, err: err}
}

// Write adds p to the message.
func (s *Stream) Write(p []byte) (n int, err error) {
	if s.err == nil {
		s.err = s.spent
	}
	if s.err == nil {
		n, s.err = s.state.Write(p)
	}
	return n, s.err
}

// Sum returns the expansion of the message so far. More may be written
// afterwards, unless the crypto back end cannot copy the state of a hash.
func (s *Stream) Sum() ([]byte, error) {
	if s.err != nil {
		return nil, s.err
	}
	if s.spent == nil {
		out := make([]byte, s.n)
		fork, err := s.state.clone()
		if err == nil {
			return out, fork.finish(out, s.tag.prime)
		}
		s.spent = s.cannotCopy("go on after Point", err)
		s.sum, s.err = out, s.state.finish(out, s.tag.prime)
	}
	return slices.Clone(s.sum), s.err
}

// Clone returns an independent Stream with the same message so far.
func (s *Stream) Clone() (*Stream, error) {
	if s.err != nil {
		return nil, s.err
	}
	if s.spent != nil {
		return nil, s.spent
	}
	fork, err := s.state.clone()
	if err != nil {
		return nil, s.cannotCopy("be cloned", err)
	}
	return &Stream{tag: s.tag, n: s.n, state: fork}, nil
}

func (s *Stream) cannotCopy(action string, cause error) error {
	return fmt.Errorf("hash2jac: the stream cannot %s, because this build's crypto does not copy the state of %v; "+
		"write the whole message to a new stream: %w", action, s.tag.e, cause)
}

// NoCopy is the type of a blank field in each exported stream. A copy of such a
// struct would share its message with the original, and go vet reports the copy
// of any struct with a field that has these two methods.
type NoCopy struct{}

// Lock does nothing.
func (*NoCopy) Lock() {}

// Unlock does nothing.
func (*NoCopy) Unlock() {}
