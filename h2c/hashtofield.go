package h2c

import (
	"errors"
	"fmt"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
)

// HashToField is RFC 9380's hash_to_field (section 5.2) for a prime field. It
// returns count elements of f, each reduced from ceil((bits of p + k) / 8)
// bytes of [Expander.Expand], whose rules for dst and for the length hold here.
func HashToField[E field.Element[E]](f field.Field[E], e Expander, msg, dst []byte, count int) ([]E, error) {
	h, err := newFieldHasher(f, e, dst, count)
	if err != nil {
		return nil, err
	}
	return h.hash(msg)
}

// A fieldHasher is hash_to_field with everything but the message checked and
// prepared. It is safe for concurrent use.
type fieldHasher[E field.Element[E]] struct {
	f     field.Field[E]
	tag   *expand.Tag
	count int
	size  int // L: the bytes that make one element
}

func newFieldHasher[E field.Element[E]](f field.Field[E], e Expander, dst []byte, count int) (*fieldHasher[E], error) {
	if f == nil {
		return nil, errors.New("h2c: the field is nil")
	}
	tag, err := e.prepare(dst)
	if err != nil {
		return nil, err
	}
	size := e.e.ElementLength(f.Modulus().BitLen())
	if limit := e.e.MaxLength() / size; count < 0 || count > limit {
		return nil, fmt.Errorf("h2c: %d field elements asked for, but %v gives 0 to %d of %d bytes", count, e, limit, size)
	}
	return &fieldHasher[E]{f: f, tag: tag, count: count, size: size}, nil
}

// hash returns the field elements for msg.
func (h *fieldHasher[E]) hash(msg []byte) ([]E, error) {
	uniform := make([]byte, h.count*h.size)
	if err := h.tag.Expand(uniform, msg); err != nil {
		return nil, err
	}
	return h.reduce(uniform), nil
}

// newStream returns a stream whose Sum is the argument of reduce.
func (h *fieldHasher[E]) newStream() *expand.Stream {
	return h.tag.NewStream(h.count * h.size)
}

// reduce returns the field elements for an expanded message.
func (h *fieldHasher[E]) reduce(uniform []byte) []E {
	return expand.Elements(h.f.Reduce, uniform, h.size)
}
