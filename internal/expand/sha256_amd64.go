//go:build !purego

package expand

import (
	"crypto/sha256"
	"encoding/binary"

	"example.com/hash2jac/internal/cpu"
)

// xmdSHANI computes b_0 from head and tail, the blocks of the padded msg_prime
// after Z_pad, and fills out, a positive multiple of 16 bytes, with b_1, b_2
// and so on. template is their padded input, with its first 33 bytes zero.
//
//go:noescape
func xmdSHANI(out, head, tail, template []byte)

// xmdSHA256 is xmdSHA256Generic, faster for the lengths that the suites use.
func xmdSHA256(out, msg, dst []byte) {
	// Assembly cannot be preempted, and a long message gains nothing from it.
	const block, maxMessage = sha256.BlockSize, 16 << 10
	if !cpu.SHA || len(out) == 0 || len(out)%16 != 0 || len(msg) > maxMessage {
		xmdSHA256Generic(out, msg, dst)
		return
	}
	var tail [6 * block]byte     // 63 + 3 + 256 bytes, and 9 or more of padding
	var template [5 * block]byte // 33 + 256 bytes, and padding
	// The kernel reads the whole blocks of msg in place. The rest of it starts tail,
	// followed by two bytes of length, a zero and DST_prime.
	whole := len(msg) &^ (block - 1)
	n := copy(tail[:], msg[whole:])
	binary.BigEndian.PutUint16(tail[n:], uint16(len(out)))
	xmdSHANI(out, msg[:whole],
		finish(tail[:], n+3, dst, block+whole),
		finish(template[:], sha256.Size+1, dst, 0))
}

// finish writes DST_prime and SHA-256's padding into buf, which is zero from
// offset n on, for a hash that has taken some bytes before. It returns the
// blocks that are in use.
func finish(buf []byte, n int, dst []byte, before int) []byte {
	n += copy(buf[n:], dst) + 1
	buf[n-1], buf[n] = byte(len(dst)), 0x80
	end := (n + 8 + sha256.BlockSize) &^ (sha256.BlockSize - 1)
	binary.BigEndian.PutUint64(buf[end-8:], 8*uint64(before+n))
	return buf[:end]
}
