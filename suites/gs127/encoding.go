// Code generated from ../j127/encoding.go by internal/_gen. DO NOT EDIT.

package gs127

import (
	"fmt"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/ct/hexfmt"
	"example.com/hash2jac/internal/genus2/codec"
)

// PointSize is the length of an encoded [Point] in bytes.
const PointSize = 32

// Bytes returns the encoding of v, of [PointSize] bytes. Each element has one
// encoding; the identity's is all 0xff.
func (v *Point) Bytes() []byte {
	// This function inlines, so b can stay on the caller's stack.
	var b [PointSize]byte
	v.encode(&b)
	return b[:]
}

//go:noinline
func (v *Point) encode(b *[PointSize]byte) { codec.Encode(curve{}, b, &v.p) }

// SetBytes sets v to the point that b encodes, and returns v. It accepts exactly
// what [Point.Bytes] can return, the identity included. Otherwise it returns an
// error that says what is wrong, and leaves v as it was.
func (v *Point) SetBytes(b []byte) (*Point, error) { return v.set(codec.Decode(curve{}, b)) }

func (v *Point) set(p class, err error) (*Point, error) {
	if err != nil {
		return nil, wrap(err)
	}
	v.p = p
	return v, nil
}

// Mumford holds the coordinates of a point: the polynomials u and v, from the
// constant term up, with each coefficient big-endian and below p. u is monic and
// divides f - v², and v has a lower degree. The identity has u = 1 and v = 0.
type Mumford struct {
	U [3][16]byte
	V [2][16]byte
}

// Mumford returns the coordinates of v.
func (v *Point) Mumford() Mumford { return Mumford(codec.ToMumford(curve{}, v.p)) }

// SetMumford sets v to the point with the coordinates m, and returns v. It
// accepts exactly what [Point.Mumford] can return. Otherwise it returns an error
// that says what is wrong, and leaves v as it was.
func (v *Point) SetMumford(m Mumford) (*Point, error) {
	return v.set(codec.FromMumford(curve{}, codec.Mumford(m)))
}

// AppendBinary appends [Point.Bytes] to b. It never fails.
func (v Point) AppendBinary(b []byte) ([]byte, error) { return append(b, v.Bytes()...), nil }

// MarshalBinary returns [Point.Bytes]. It never fails.
func (v Point) MarshalBinary() ([]byte, error) { return v.Bytes(), nil }

// UnmarshalBinary is [Point.SetBytes].
func (v *Point) UnmarshalBinary(b []byte) error {
	_, err := v.SetBytes(b)
	return err
}

// AppendText appends [Point.Bytes] to b in lower-case hexadecimal. It never
// fails.
func (v Point) AppendText(b []byte) ([]byte, error) { return ct.AppendHex(b, v.Bytes()), nil }

// MarshalText returns [Point.Bytes] in lower-case hexadecimal. It never fails.
func (v Point) MarshalText() ([]byte, error) { return v.AppendText(make([]byte, 0, 2*PointSize)) }

// UnmarshalText is [Point.SetBytes] for hexadecimal of either case.
func (v *Point) UnmarshalText(text []byte) error {
	var b [PointSize]byte
	if err := hexfmt.Parse(b[:], text); err != nil {
		return wrap(err)
	}
	return v.UnmarshalBinary(b[:])
}

// Format implements [fmt.Formatter]. It prints [Point.Bytes] in hexadecimal, under
// any verb.
func (v Point) Format(f fmt.State, verb rune) { hexfmt.Format(f, verb, v.Bytes()) }

// wrap names the package in an error.
func wrap(err error) error { return fmt.Errorf(name+": %w", err) }
