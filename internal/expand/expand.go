// Package expand implements expand_message_xmd and expand_message_xof of
// RFC 9380, section 5.3.
//
// An [Expander] checks and prepares a [Tag], which expands whole messages.
// [SHA256] and [SHAKE128] do it all in one call, without allocating. A [Hasher]
// joins a tag to a function from its output to a group, and makes a [Stream].
//
// Names such as msg_prime, DST_prime, Z_pad and b_0 are those of the RFC.
//
// Messages and output are secret. Tags and lengths are public.
package expand

import (
	"crypto/sha256"
	"crypto/sha512"
	"errors"
	"fmt"
	"hash"
	"slices"
)

// Limits of RFC 9380, section 5.3.
const (
	maxTag    = 255   // bytes in a tag that is used as it is
	maxBlocks = 255   // hash outputs in the output of expand_message_xmd
	maxLength = 65535 // bytes of output
)

// oversize is hashed before a tag of more than maxTag bytes (section 5.3.3).
const oversize = "H2C-OVERSIZE-DST-"

var errEmptyTag = errors.New("hash2jac: the domain separation tag (DST) is empty")

// An Expander is one expand_message function at one security level. It is
// immutable, and two that are the same in both respects are equal under ==.
type Expander struct {
	*function
	k int // the security level in bits
}

// A function is expand_message_xmd with one hash, or expand_message_xof with one
// extendable-output function.
type function struct {
	name    string                      // as in a suite ID: "XMD:SHA-256"
	limit   int                         // the longest output in bytes
	newHash func() hash.Hash            // nil for an XOF
	newXOF  func(n int) (Sponge, error) // nil for XMD
	oneShot oneShot
}

// A oneShot names the function, if any, that does the work of an
// Expander without allocating.
type oneShot uint8

const (
	noOneShot oneShot = iota
	sha256OneShot
	sha512OneShot
	shake128OneShot
	shake256OneShot
)

// The expanders of the named suites, each at its highest security level.
var (
	XMDSHA256   = &Expander{&function{name: "XMD:SHA-256", limit: maxBlocks * sha256.Size, newHash: sha256.New, oneShot: sha256OneShot}, 128}
	XMDSHA384   = &Expander{&function{name: "XMD:SHA-384", limit: maxBlocks * sha512.Size384, newHash: sha512.New384}, 192}
	XMDSHA512   = &Expander{&function{name: "XMD:SHA-512", limit: maxBlocks * sha512.Size, newHash: sha512.New, oneShot: sha512OneShot}, 256}
	XOFSHAKE128 = &Expander{&function{name: "XOF:SHAKE128", limit: maxLength, newXOF: newSHAKE128, oneShot: shake128OneShot}, 128}
	XOFSHAKE256 = &Expander{&shake256, 256}
)

// XOFSHAKE256K224 is the expander of the suites over the field of curve448. Their level
// sets the length to which an oversize tag is shortened.
var XOFSHAKE256K224 = &Expander{&shake256, 224}

var shake256 = function{name: "XOF:SHAKE256", limit: maxLength, newXOF: newSHAKE256, oneShot: shake256OneShot}

// XMD returns expand_message_xmd at the highest security level that the hash
// allows: half of its length, which is size bytes.
func XMD(name string, size int, newHash func() hash.Hash) *Expander {
	return &Expander{&function{name: "XMD:" + name, limit: maxBlocks * size, newHash: newHash}, 4 * size}
}

// XOF returns expand_message_xof for a function with k bits of collision
// resistance. newXOF is told how many bytes will be read, at least 1.
func XOF(name string, k int, newXOF func(n int) (Sponge, error)) *Expander {
	return &Expander{&function{name: "XOF:" + name, limit: maxLength, newXOF: newXOF}, k}
}

// minLevel keeps out a k that was given in bytes. A long tag is shortened to 2k
// bits, so at a low level tags would collide.
const minLevel = 80

// AtLevel returns e for a security level of k bits, which cannot exceed e's.
func (e *Expander) AtLevel(k int) (Expander, error) {
	if k < minLevel {
		return Expander{}, fmt.Errorf("hash2jac: the security level k is %d bits, want at least %d", k, minLevel)
	}
	if k > e.k {
		return Expander{}, fmt.Errorf("hash2jac: the hash of %s is too short for k = %d: it gives at most %d bits of security", e.name, k, e.k)
	}
	return Expander{e.function, k}, nil
}

// String returns the expander's name as suite IDs spell it: "XMD:SHA-256".
func (e *Expander) String() string { return e.name }

// Level returns the security level k in bits.
func (e *Expander) Level() int { return e.k }

// ElementLength returns L of section 5: the bytes that hash_to_field reduces
// to one element, for a modulus of the given length in bits.
func (e *Expander) ElementLength(bits int) int { return (bits + e.k + 7) / 8 }

// MaxLength returns the length of the longest output in bytes.
func (e *Expander) MaxLength() int { return e.limit }

// CheckLength returns an error unless e can give n bytes.
func (e *Expander) CheckLength(n int) error {
	if n < 0 || n > e.limit {
		return e.lengthError(n)
	}
	return nil
}

// lengthError is apart so that CheckLength is small enough to inline.
func (e *Expander) lengthError(n int) error {
	return fmt.Errorf("hash2jac: the output length is %d bytes, but %s gives 0 to %d", n, e.name, e.limit)
}

// A Tag is an Expander bound to a domain separation tag. It is immutable, and
// safe for concurrent use.
type Tag struct {
	e        *Expander
	dstPrime []byte // DST_prime: the tag, shortened if need be, and its length
}

// Prepare checks dst and binds a copy of it to e.
func (e *Expander) Prepare(dst []byte) (*Tag, error) {
	if len(dst) == 0 {
		return nil, errEmptyTag
	}
	if len(dst) > maxTag {
		var err error
		if dst, err = e.shorten(append([]byte(oversize), dst...)); err != nil {
			return nil, err
		}
	}
	return &Tag{e: e, dstPrime: slices.Concat(dst, []byte{byte(len(dst))})}, nil
}

// shorten hashes an oversize tag, already prefixed, as in section 5.3.3.
func (e *Expander) shorten(long []byte) ([]byte, error) {
	if e.newHash != nil {
		h := e.newHash()
		h.Write(long)
		return h.Sum(nil), nil
	}
	short := make([]byte, e.shortLength())
	x, err := e.newXOF(len(short))
	if err != nil {
		return nil, err
	}
	return short, squeeze(x, short, long)
}

// shortLength returns the length of a tag that an XOF has shortened.
func (e *Expander) shortLength() int { return (2*e.k + 7) / 8 }

// Expander returns the Expander that prepared t.
func (t *Tag) Expander() *Expander { return t.e }

// DST returns the tag as it is hashed, shortened if it was oversize: DST_prime
// without its last byte, the length. The caller must not modify it.
func (t *Tag) DST() []byte { return t.dstPrime[: len(t.dstPrime)-1 : len(t.dstPrime)-1] }

// Expand fills out with the expansion of msg, and fails if out is too long.
// Neither slice escapes, and with SHA-256, SHA-512 or a SHAKE nothing is allocated.
func (t *Tag) Expand(out, msg []byte) error {
	switch t.e.oneShot {
	case sha256OneShot:
		return SHA256(out, msg, t.DST())
	case sha512OneShot:
		return sumSHA512(out, msg, t.DST())
	case shake128OneShot:
		return SHAKE128(out, msg, t.DST())
	case shake256OneShot:
		return t.shake256(out, msg)
	}
	s, err := t.e.start(len(out))
	if err != nil {
		return err
	}
	// The hash is behind an interface, so whatever it sees moves to the heap.
	// Show it only copies.
	buf := make([]byte, max(min(len(msg), 4096), len(out)))
	for len(msg) > 0 {
		n := copy(buf, msg)
		if _, err := s.Write(buf[:n]); err != nil {
			return err
		}
		msg = msg[n:]
	}
	if err := s.finish(buf[:len(out)], t.dstPrime); err != nil {
		return err
	}
	copy(out, buf)
	return nil
}

// Expand is [Tag.Expand] under a tag that is used once.
func (e *Expander) Expand(out, msg, dst []byte) error {
	switch e.oneShot {
	case sha256OneShot:
		return SHA256(out, msg, dst)
	case sha512OneShot:
		return sumSHA512(out, msg, dst)
	}
	tag, err := e.Prepare(dst)
	if err != nil {
		return err
	}
	return tag.Expand(out, msg)
}

// Elements is the last step of hash_to_field (section 5.2): it reduces each
// size bytes of uniform to an element.
func Elements[E any](reduce func([]byte) E, uniform []byte, size int) []E {
	u := make([]E, len(uniform)/size)
	for i := range u {
		u[i] = reduce(uniform[i*size:][:size])
	}
	return u
}
