package expand

import (
	"crypto/sha512"
	"crypto/subtle"
	"encoding"
	"sync"
)

// As for SHA-256, the state after Z_pad saves each message a compression.
var afterZPad512 struct {
	once  sync.Once
	state []byte // nil if the crypto back end will not marshal it
}

func saveAfterZPad512() {
	h := sha512.New()
	h.Write(make([]byte, sha512.BlockSize))
	if m, ok := h.(encoding.BinaryMarshaler); ok {
		if state, err := m.MarshalBinary(); err == nil {
			afterZPad512.state = state
		}
	}
}

// sumSHA512 is [SHA256] with SHA-512. The two cannot share their code, since the compiler
// keeps a hash and its input off the heap only where it sees which hash that is.
func sumSHA512(out, msg, dst []byte) error {
	if err := XMDSHA512.check(out, dst); err != nil {
		return err
	}
	var short, b0 [sha512.Size]byte
	h := sha512.New()
	if len(dst) > maxTag {
		h.Write([]byte(oversize))
		h.Write(dst)
		dst = h.Sum(short[:0])
	}
	afterZPad512.once.Do(saveAfterZPad512)
	if m, ok := h.(encoding.BinaryUnmarshaler); !ok || afterZPad512.state == nil || m.UnmarshalBinary(afterZPad512.state) != nil {
		h.Reset()
		h.Write(make([]byte, sha512.BlockSize))
	}
	// sum ends an input with a counter and DST_prime, and hashes it into b.
	sum := func(b *[sha512.Size]byte, counter byte) {
		h.Write([]byte{counter})
		h.Write(dst)
		h.Write([]byte{byte(len(dst))})
		h.Sum(b[:0])
	}
	h.Write(msg)
	h.Write([]byte{byte(len(out) >> 8), byte(len(out))})
	sum(&b0, 0)

	// b_i starts with b_0 xor b_(i-1). b is 0 at first, as b_1 needs.
	var b [sha512.Size]byte
	for i := byte(1); len(out) > 0; i++ {
		subtle.XORBytes(b[:], b[:], b0[:])
		h.Reset()
		h.Write(b[:])
		sum(&b, i)
		out = out[copy(out, b[:]):]
	}
	return nil
}
