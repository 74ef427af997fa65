package expand

import (
	"crypto/sha3"
	"crypto/subtle"
	"encoding"
	"hash"
	"slices"
)

// A Sponge is the state of an extendable-output function.
type Sponge interface {
	// Absorb adds p to the input.
	Absorb(p []byte)
	// Squeeze fills out with the output for the input so far followed by
	// suffix. It leaves the state as it was.
	Squeeze(out, suffix []byte)
}

// A Stream expands a message that arrives in pieces, in constant memory.
// It is not safe for concurrent use.
type Stream struct {
	t    *Tag
	n    int
	hash hash.Hash // for expand_message_xmd
	xof  Sponge    // for expand_message_xof
}

// NewStream returns a Stream that expands its message to n bytes. The length
// comes first because BLAKE2X hashes it before the message.
func (t *Tag) NewStream(n int) (*Stream, error) {
	if err := t.e.CheckLength(n); err != nil {
		return nil, err
	}
	s := &Stream{t: t, n: n}
	if t.e.newHash == nil {
		s.xof = t.e.newXOF(max(n, 1))
	} else {
		s.hash = t.e.newHash()
		s.hash.Write(make([]byte, s.hash.BlockSize())) // Z_pad
	}
	return s, nil
}

// Write adds p to the message. It never fails.
func (s *Stream) Write(p []byte) (int, error) {
	s.absorb(p)
	return len(p), nil
}

func (s *Stream) absorb(p []byte) {
	if s.hash != nil {
		s.hash.Write(p)
	} else {
		s.xof.Absorb(p)
	}
}

// Sum appends the expansion of the message so far to b. More may be written
// afterwards.
func (s *Stream) Sum(b []byte) []byte {
	b = slices.Grow(b, s.n)[:len(b)+s.n]
	out := b[len(b)-s.n:]
	length := []byte{byte(s.n >> 8), byte(s.n)}
	if s.hash != nil {
		s.sumXMD(out, slices.Concat(length, []byte{0}, s.t.prime))
	} else {
		s.xof.Squeeze(out, slices.Concat(length, s.t.prime)) // section 5.3.2
	}
	return b
}

// sumXMD is steps 7 to 12 of section 5.3.1. suffix ends msg_prime.
func (s *Stream) sumXMD(out, suffix []byte) {
	// BLAKE2b is no hash.Cloner, but every hash here marshals its state, and
	// reads back what it wrote.
	h := s.t.e.newHash()
	state, _ := s.hash.(encoding.BinaryMarshaler).MarshalBinary()
	_ = h.(encoding.BinaryUnmarshaler).UnmarshalBinary(state)
	h.Write(suffix)
	b0 := h.Sum(nil)

	// in is (b_0 xor b_(i-1)) || i || DST_prime. For b_1, nothing is xored.
	in := slices.Concat(make([]byte, len(b0)+1), s.t.prime)
	b, counter := in[:len(b0)], &in[len(b0)]
	for len(out) > 0 {
		subtle.XORBytes(b, b, b0)
		*counter++
		h.Reset()
		h.Write(in)
		out = out[copy(out, h.Sum(b[:0])):]
	}
}

// shake is a Sponge. Its reads and writes cannot fail.
type shake struct{ state sha3.SHAKE }

func newSHAKE128(int) Sponge { return &shake{*sha3.NewSHAKE128()} }
func newSHAKE256(int) Sponge { return &shake{*sha3.NewSHAKE256()} }

func (s *shake) Absorb(p []byte) { _, _ = s.state.Write(p) }

func (s *shake) Squeeze(out, suffix []byte) {
	fork := *s
	fork.Absorb(suffix)
	_, _ = fork.state.Read(out)
}
