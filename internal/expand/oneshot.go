package expand

import (
	"crypto/sha256"
	"crypto/sha3"
	"encoding"
	"encoding/binary"
	"sync"
)

//go:generate go -C ../_gen run ./cmd/shani -out ../expand/sha256_amd64.s

// Every msg_prime starts with Z_pad, a block of zeros. Loading the state of
// SHA-256 after that block saves each message a compression.
var (
	zPad      [sha256.BlockSize]byte
	afterZPad struct {
		once  sync.Once
		state []byte    // nil if the crypto back end will not marshal it
		room  [128]byte // for state, so that not even the first hash allocates
	}
)

func saveAfterZPad() {
	h := sha256.New()
	h.Write(zPad[:])
	if m, ok := h.(encoding.BinaryAppender); ok {
		if state, err := m.AppendBinary(afterZPad.room[:0]); err == nil {
			afterZPad.state = state
		}
	}
}

// SHA256 fills out with expand_message_xmd of msg, with SHA-256. It fails only
// if dst is empty or out is too long. It allocates only to fail, and no argument
// escapes.
func SHA256(out, msg, dst []byte) error {
	if err := XMDSHA256.check(out, dst); err != nil {
		return err
	}
	var short [sha256.Size]byte
	if len(dst) > maxTag {
		h := sha256.New()
		h.Write([]byte(oversize))
		h.Write(dst)
		dst = h.Sum(short[:0])
	}
	xmdSHA256(out, msg, dst)
	return nil
}

// xmdSHA256Generic is section 5.3.1, for lengths within its limits.
func xmdSHA256Generic(out, msg, dst []byte) {
	// in is (b_0 xor b_(i-1)) || i || DST_prime. While i is 0, its last bytes
	// also end msg_prime.
	var buf [sha256.Size + 1 + maxTag + 1]byte
	in := buf[:sha256.Size+1+len(dst)+1]
	copy(in[sha256.Size+1:], dst)
	in[len(in)-1] = byte(len(dst))
	binary.BigEndian.PutUint16(in[sha256.Size-2:], uint16(len(out)))

	// b_0 is the hash of Z_pad || msg || the length || 0 || DST_prime.
	var b0, b [sha256.Size]byte
	h := sha256.New()
	afterZPad.once.Do(saveAfterZPad)
	if m, ok := h.(encoding.BinaryUnmarshaler); !ok || afterZPad.state == nil || m.UnmarshalBinary(afterZPad.state) != nil {
		h.Reset() // a load that failed may have left anything behind
		h.Write(zPad[:])
	}
	h.Write(msg)
	h.Write(in[sha256.Size-2:])
	h.Sum(b0[:0])

	// b_i is the hash of in. b holds b_(i-1), and is 0 at first, as b_1 needs.
	for len(out) > 0 {
		for i := 0; i < sha256.Size; i += 8 {
			binary.NativeEndian.PutUint64(buf[i:], binary.NativeEndian.Uint64(b0[i:])^binary.NativeEndian.Uint64(b[i:]))
		}
		buf[sha256.Size]++
		h.Reset()
		h.Write(in)
		out = out[copy(out, h.Sum(b[:0])):]
	}
}

// SHAKE128 fills out with expand_message_xof of msg, with SHAKE128 and k = 128.
// It allocates only to fail, and no argument escapes.
func SHAKE128(out, msg, dst []byte) error {
	if err := XOFSHAKE128.check(out, dst); err != nil {
		return err
	}
	var short [2 * 128 / 8]byte // a long tag is shortened to 2k bits
	if len(dst) > maxTag {
		if err := sumSHAKE(sha3.NewSHAKE128(), short[:], []byte(oversize), dst); err != nil {
			return err
		}
		dst = short[:]
	}
	return sumSHAKE(sha3.NewSHAKE128(), out, msg, []byte{byte(len(out) >> 8), byte(len(out))}, dst, []byte{byte(len(dst))})
}

// shake256 is [Tag.Expand] with SHAKE256.
func (t *Tag) shake256(out, msg []byte) error {
	if err := t.e.CheckLength(len(out)); err != nil {
		return err
	}
	return sumSHAKE(sha3.NewSHAKE256(), out, msg, []byte{byte(len(out) >> 8), byte(len(out))}, t.dstPrime)
}

// sumSHAKE fills out with what x makes of the parts, one after another. It takes
// no Sponge, since whatever passes through an interface moves to the heap.
func sumSHAKE(x *sha3.SHAKE, out []byte, parts ...[]byte) error {
	for _, p := range parts {
		if _, err := x.Write(p); err != nil {
			return err
		}
	}
	_, err := x.Read(out)
	return err
}

// check returns an error unless e takes the tag dst and can fill out.
func (e *Expander) check(out, dst []byte) error {
	if len(dst) == 0 {
		return errEmptyTag
	}
	return e.CheckLength(len(out))
}
