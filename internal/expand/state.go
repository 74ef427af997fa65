package expand

import (
	"crypto/sha3"
	"crypto/subtle"
	"encoding"
	"errors"
	"hash"
	"io"
	"slices"
)

// A state is an expand_message function that has taken part of a message.
type state interface {
	io.Writer
	// finish ends the message and fills out, given DST_prime. It uses up the
	// state.
	finish(out, dstPrime []byte) error
	// clone returns an independent copy. Some crypto back ends keep the state
	// of a hash where Go cannot read it, and there clone fails.
	clone() (state, error)
}

// start returns the state for an empty message and n bytes of output. The
// length comes first because BLAKE2X hashes it before the message.
func (e *Expander) start(n int) (state, error) {
	if err := e.CheckLength(n); err != nil {
		return nil, err
	}
	if e.newHash == nil {
		x, err := e.newXOF(max(n, 1))
		return xof{x}, err
	}
	h := e.newHash()
	h.Write(make([]byte, h.BlockSize())) // Z_pad
	return xmd{h, e.newHash}, nil
}

// xmd is the state of expand_message_xmd.
type xmd struct {
	hash.Hash
	newHash func() hash.Hash
}

// finish is steps 7 to 12 of section 5.3.1.
func (x xmd) finish(out, dstPrime []byte) error {
	// h has had Z_pad and the message. The length, 0 and DST_prime end msg_prime.
	h := x.Hash
	h.Write(slices.Concat([]byte{byte(len(out) >> 8), byte(len(out)), 0}, dstPrime))
	b0 := h.Sum(nil)

	// in is (b_0 xor b_(i-1)) || i || DST_prime. For b_1, nothing is xored.
	in := slices.Concat(make([]byte, len(b0)+1), dstPrime)
	b, counter := in[:len(b0)], &in[len(b0)]
	for len(out) > 0 {
		subtle.XORBytes(b, b, b0)
		*counter++
		h.Reset()
		h.Write(in)
		out = out[copy(out, h.Sum(b[:0])):]
	}
	return nil
}

func (x xmd) clone() (state, error) {
	if h, ok := x.Hash.(hash.Cloner); ok {
		if fork, err := h.Clone(); err == nil {
			return xmd{fork, x.newHash}, nil
		}
	}
	// BLAKE2b has no Clone, and neither has any hash under GOFIPS140=v1.0.0.
	fork := xmd{x.newHash(), x.newHash}
	return fork, transfer(fork.Hash, x.Hash)
}

// transfer gives the hash dst the state of src, by marshalling it.
func transfer(dst, src io.Writer) error {
	from, canSave := src.(encoding.BinaryMarshaler)
	to, canLoad := dst.(encoding.BinaryUnmarshaler)
	if !canSave || !canLoad {
		return errors.ErrUnsupported
	}
	saved, err := from.MarshalBinary()
	if err != nil {
		return err
	}
	return to.UnmarshalBinary(saved)
}

// A Sponge is an extendable-output function: it is written to, and then read.
type Sponge interface {
	io.ReadWriter
	// Clone returns an independent copy.
	Clone() (Sponge, error)
}

// xof is the state of expand_message_xof.
type xof struct{ Sponge }

// finish is steps 3 and 4 of section 5.3.2.
func (x xof) finish(out, dstPrime []byte) error {
	return squeeze(x.Sponge, out, slices.Concat([]byte{byte(len(out) >> 8), byte(len(out))}, dstPrime))
}

func (x xof) clone() (state, error) {
	fork, err := x.Clone()
	return xof{fork}, err
}

// squeeze writes the last of its input to x, and fills out with its output.
func squeeze(x Sponge, out, last []byte) error {
	if _, err := x.Write(last); err != nil {
		return err
	}
	_, err := io.ReadFull(x, out)
	return err
}

// shake is a Sponge.
type shake struct {
	*sha3.SHAKE
	newSHAKE func() *sha3.SHAKE
}

func newSHAKE128(int) (Sponge, error) { return shake{sha3.NewSHAKE128(), sha3.NewSHAKE128}, nil }
func newSHAKE256(int) (Sponge, error) { return shake{sha3.NewSHAKE256(), sha3.NewSHAKE256}, nil }

// Clone marshals, since a SHAKE has no Clone, and nothing promises that a copy
// of the struct shares no state with the original.
func (s shake) Clone() (Sponge, error) {
	fork := shake{s.newSHAKE(), s.newSHAKE}
	return fork, transfer(fork.SHAKE, s.SHAKE)
}
