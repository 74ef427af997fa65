package expand

import (
	"crypto/sha256"
	"crypto/sha3"
	"encoding"
	"encoding/binary"
)

//go:generate go run -C _asm . -out ../sha256_amd64.s

// afterZeroBlock is crypto/sha256's marshalled state after Z_pad, one block of
// zeros: a magic string, the chaining value, an empty buffer and the length.
// Package hash promises that later releases will read it.
var afterZeroBlock = [4 + sha256.Size + sha256.BlockSize + 8]byte{
	's', 'h', 'a', 3,
	0xda, 0x56, 0x98, 0xbe, 0x17, 0xb9, 0xb4, 0x69, 0x62, 0x33, 0x57, 0x99, 0x77, 0x9f, 0xbe, 0xca,
	0x8c, 0xe5, 0xd4, 0x91, 0xc0, 0xd2, 0x62, 0x43, 0xba, 0xfe, 0xf9, 0xea, 0x18, 0x37, 0xa9, 0xd8,
	4 + sha256.Size + sha256.BlockSize + 7: sha256.BlockSize,
}

// SHA256 fills out with expand_message_xmd of msg, with SHA-256. It allocates
// only to fail, and no argument escapes.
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

	var b0, b [sha256.Size]byte
	h := sha256.New()
	_ = h.(encoding.BinaryUnmarshaler).UnmarshalBinary(afterZeroBlock[:]) // a test shows that it loads
	h.Write(msg)
	h.Write(in[sha256.Size-2:])
	h.Sum(b0[:0])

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
	x := shake{*sha3.NewSHAKE128()}
	var short [2 * 128 / 8]byte
	if len(dst) > maxTag {
		x.Absorb([]byte(oversize))
		x.Squeeze(short[:], dst)
		x.state.Reset()
		dst = short[:]
	}
	x.Absorb(msg)
	x.Absorb([]byte{byte(len(out) >> 8), byte(len(out))})
	x.Absorb(dst)
	x.Absorb([]byte{byte(len(dst))})
	_, _ = x.state.Read(out)
	return nil
}

func (e *Expander) check(out, dst []byte) error {
	if len(dst) == 0 {
		return errEmptyTag
	}
	return e.CheckLength(len(out))
}
