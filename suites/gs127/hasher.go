// Code generated from ../j127/hasher.go by _gen. DO NOT EDIT.

package gs127

import (
	"errors"
	"fmt"
	"sync"

	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/quote"
)

// A HashSuite is the ID of a random-oracle suite, in the sense of RFC 9380.
type HashSuite string

// Hash hashes msg to a point with the suite [SHA256RO]. The domain separation tag
// dst names the protocol and the use, and must not be empty.
func Hash(msg, dst []byte) (*Point, error) {
	// This function inlines, so the Point can stay on the caller's stack.
	return new(Point).hash(msg, dst)
}

func (v *Point) hash(msg, dst []byte) (*Point, error) {
	var uniform [uniformSize]byte
	if err := expand.SHA256(uniform[:], msg, dst); err != nil {
		return nil, err
	}
	fromUniform(&v.p, uniform[:])
	return v, nil
}

var generatorPoint struct {
	once sync.Once
	Point
}

// generator is not inlined, so that NewGeneratorPoint is on every processor.
//
//go:noinline
func generator() class {
	generatorPoint.once.Do(func() {
		_, _ = generatorPoint.hash(nil, []byte(generatorTag)) // fails only for an empty tag
	})
	return generatorPoint.p
}

// A suite is bound to a tag, and expands each message to size bytes.
type suite struct {
	tag  *expand.Tag
	size int
}

var errUnprepared = errors.New(name + ": the hasher or stream has no suite and tag: use a constructor such as NewHasher")

func (s *suite) prepare(e *expand.Expander, size int, dst []byte) (err error) {
	s.size = size
	s.tag, err = e.Prepare(dst)
	return err
}

func (s suite) hash(v *Point, msg []byte) (*Point, error) {
	if s.tag == nil {
		return nil, errUnprepared
	}
	var uniform [uniformSize]byte
	if err := s.tag.Expand(uniform[:s.size], msg); err != nil {
		return nil, err
	}
	fromUniform(&v.p, uniform[:s.size])
	return v, nil
}

func (s suite) stream() *Stream {
	if s.tag == nil {
		return new(Stream)
	}
	return &Stream{s: s.tag.NewStream(s.size)}
}

// A Hasher is a random-oracle suite bound to a domain separation tag. It is safe
// for concurrent use. Its methods fail if it is nil or the zero value.
type Hasher struct{ randomOracle suite }

// NewHasher checks and prepares dst, which must not be empty, for a suite.
func NewHasher(id HashSuite, dst []byte) (*Hasher, error) {
	e := id.expander()
	if e == nil {
		return nil, fmt.Errorf(name+": %s is not a random-oracle suite of this group", quote.Text(id))
	}
	h := new(Hasher)
	if err := h.randomOracle.prepare(e, uniformSize, dst); err != nil {
		return nil, err
	}
	return h, nil
}

func (h *Hasher) suite() suite {
	if h == nil {
		return suite{}
	}
	return h.randomOracle
}

// Hash returns the hash of msg.
func (h *Hasher) Hash(msg []byte) (*Point, error) { return h.hash(new(Point), msg) }

//go:noinline
func (h *Hasher) hash(v *Point, msg []byte) (*Point, error) { return h.suite().hash(v, msg) }

// Stream returns a stream whose point is [Hasher.Hash] of what is written to it.
func (h *Hasher) Stream() *Stream { return h.suite().stream() }

// A Stream takes a message in pieces, in constant memory. It is not safe for
// concurrent use. Its methods fail if it has no valid suite behind it. Do not copy
// it: use [Stream.Clone].
type Stream struct {
	_ expand.NoCopy
	s *expand.Stream
}

// Write adds p to the message.
func (s *Stream) Write(p []byte) (int, error) {
	if s == nil || s.s == nil {
		return 0, errUnprepared
	}
	return s.s.Write(p)
}

// Point returns the point of the message so far. More may be written afterwards.
//
// That takes a copy of the state of the hash, which a few crypto back ends refuse.
// Point is right on those too, but a later Write or Clone fails with their error,
// and once a Write has failed so does every method.
func (s *Stream) Point() (*Point, error) {
	if s == nil || s.s == nil {
		return nil, errUnprepared
	}
	uniform, err := s.s.Sum()
	if err != nil {
		return nil, err
	}
	v := new(Point)
	fromUniform(&v.p, uniform)
	return v, nil
}

// Clone returns a stream with the same message so far, which goes on apart from
// s. It fails if the crypto back end cannot copy the state of a hash.
func (s *Stream) Clone() (*Stream, error) {
	if s == nil || s.s == nil {
		return nil, errUnprepared
	}
	fork, err := s.s.Clone()
	if err != nil {
		return nil, err
	}
	return &Stream{s: fork}, nil
}
