// Package standard is what the hashes to the standard groups share, but for those to the
// NIST curves, whose sums are nistec's. Each folder beside it gives it one field and the
// constants of the groups over that field.
//
// A Method takes uniform bytes to one or two field elements u, each of those to a point Q,
// and their sum to a point P of the group of prime order. Everything that handles them
// takes constant time.
package standard

import (
	"slices"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/expand"
)

// The number of field elements that each variant of a suite maps.
const (
	NonUniformElements   = 1
	RandomOracleElements = 2
	maxElements          = RandomOracleElements
)

// Element is an element of a prime field or of its quadratic extension.
type Element[E field.Element[E]] interface {
	field.Element[E]
	Invert() E
	IsOdd() ct.Mask
}

// A Point is a result, in affine coordinates. In a Quotient, X is the field element that
// encodes it and Y is 0. No group of prime order here has a point (0, 0), so that zero
// value stands for the identity. On an Edwards curve a sum gives the identity as (0, 1),
// and Encode and Affine take both.
type Point[E Element[E]] struct{ X, Y E }

// IsZero reports whether p is (0, 0).
func (p Point[E]) IsZero() ct.Mask { return p.X.IsZero() & p.Y.IsZero() }

// A Form is a kind of group. It says what the coordinates of a Point mean.
type Form int

// The forms.
const (
	Weierstrass Form = iota // the identity is at infinity
	Montgomery              // likewise, but a Q of (0, 0) is the point of order 2
	Edwards                 // the identity is (0, 1)
	Quotient                // ristretto255 and decaf448, which have no coordinates
)

// A Method is what the RO and NU suites of one group share. It is immutable.
type Method[E Element[E]] struct {
	Form     Form
	Field    *Field[E]
	Expander *expand.Expander
	Length   int                    // uniform bytes for each element
	Element  func(uniform []byte) E // takes Length bytes

	Image  func(u E) Point[E]   // map_to_curve
	Sum    func(u []E) Point[E] // the sum of one or two images, with the cofactor cleared
	Encode func(p Point[E]) []byte
}

// Elements is the last step of hash_to_field.
func (m *Method[E]) Elements(uniform []byte) []E {
	return expand.Elements(m.Element, uniform, m.Length)
}

// NewHasher returns the hash that sums the images of count field elements, and gives the
// sum to wrap. count is RandomOracleElements or NonUniformElements.
func NewHasher[E Element[E], P any](m *Method[E], dst []byte, count int, wrap func(Point[E]) P) (*expand.Hasher[P], error) {
	return expand.NewHasher(m.Expander, dst, count*m.Length, func(uniform []byte) (P, error) {
		return wrap(m.Sum(m.Elements(uniform))), nil
	})
}

// Hash is the random-oracle hash of msg, without a Hasher.
func (m *Method[E]) Hash(msg, dst []byte) (Point[E], error) {
	uniform := make([]byte, RandomOracleElements*m.Length)
	if err := m.Expander.Expand(uniform, msg, dst); err != nil {
		return Point[E]{}, err
	}
	return m.Sum(m.Elements(uniform)), nil
}

// Affine returns the coordinates of p, in the byte order of the group's encoding.
func (m *Method[E]) Affine(p Point[E]) (x, y []byte) {
	if m.Form == Edwards {
		p.Y = m.Field.One.Select(p.Y, p.IsZero())
	}
	if x, y = m.Field.Bytes(p.X), m.Field.Bytes(p.Y); m.Form != Weierstrass {
		slices.Reverse(x)
		slices.Reverse(y)
	}
	return x, y
}

// Lazy is sync.OnceValue without the work at initialisation. So each Method is made on
// its first use, and a program links only those that it names.
type Lazy[T any] struct {
	once  sync.Once
	value *T
}

// Get returns what build returned on the first call.
func (l *Lazy[T]) Get(build func() *T) *T {
	l.once.Do(func() { l.value = build() })
	return l.value
}
