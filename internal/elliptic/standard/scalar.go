package standard

import (
	"slices"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
)

// An Order is the prime order of a group. Its scalars are only reduced and encoded, so
// they need no generated field.
type Order struct {
	Hex          string
	LittleEndian bool // whether scalars are encoded so

	once  sync.Once
	field field.Field[field.Residue]
	err   error
}

// HashToField is hash_to_field of RFC 9380 modulo o, for one element from length bytes.
func (o *Order) HashToField(e *expand.Expander, length int, msg, dst []byte) ([]byte, error) {
	uniform := make([]byte, length)
	if err := e.Expand(uniform, msg, dst); err != nil {
		return nil, err
	}
	return o.reduce(uniform)
}

// HashLittleEndian is the HashToScalar of RFC 9497, sections 4.1 and 4.2. It reads 64
// bytes as a little-endian integer.
func (o *Order) HashLittleEndian(e *expand.Expander, msg, dst []byte) ([]byte, error) {
	uniform := make([]byte, 64)
	if err := e.Expand(uniform, msg, dst); err != nil {
		return nil, err
	}
	slices.Reverse(uniform)
	return o.reduce(uniform)
}

// reduce returns the encoding of a big-endian integer modulo o.
func (o *Order) reduce(wide []byte) ([]byte, error) {
	f, err := o.get()
	if err != nil {
		return nil, err
	}
	scalar, err := f.Encode(f.Reduce(wide))
	if o.LittleEndian {
		slices.Reverse(scalar)
	}
	return scalar, err
}
