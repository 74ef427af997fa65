package j127

import (
	"fmt"

	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/j127"
	"example.com/hash2jac/internal/quote"
)

// An EncodeSuite is the ID of a non-uniform suite: encode_to_curve in RFC 9380.
// Use one only where a protocol's analysis allows it.
type EncodeSuite string

// The non-uniform suites.
const (
	SHA256NU   EncodeSuite = "J127_XMD:SHA-256_CARDAN_NU_"
	SHAKE128NU EncodeSuite = "J127_XOF:SHAKE128_CARDAN_NU_"
)

// An Encoder is a non-uniform suite bound to a domain separation tag. Its points
// can be told from random ones, so it is no random oracle. It is safe for
// concurrent use. Its methods fail if it is nil or the zero value.
type Encoder struct{ nonUniform *suite }

// NewEncoder checks and prepares dst, which must not be empty, for a suite.
func NewEncoder(id EncodeSuite, dst []byte) (*Encoder, error) {
	var expander *expand.Expander
	switch id {
	case SHA256NU:
		expander = expand.XMDSHA256
	case SHAKE128NU:
		expander = expand.XOFSHAKE128
	default:
		return nil, fmt.Errorf(name+": %s is not a non-uniform suite of this group", quote.Text(id))
	}
	s, err := newSuite(expander, dst, j127.NonUniformSize)
	if err != nil {
		return nil, err
	}
	return &Encoder{s}, nil
}

func (e *Encoder) suite() *suite {
	if e == nil {
		return nil
	}
	return e.nonUniform
}

// Encode returns encode_to_curve of msg.
func (e *Encoder) Encode(msg []byte) (*Point, error) { return e.encode(new(Point), msg) }

//go:noinline
func (e *Encoder) encode(v *Point, msg []byte) (*Point, error) { return v.hashWith(e.suite(), msg) }

// Stream returns a stream whose point is [Encoder.Encode] of what is written to
// it.
func (e *Encoder) Stream() *Stream { return &Stream{s: e.suite().Stream()} }

// EncodeBatch is [HashBatch] with the suite and the tag of e.
func (e *Encoder) EncodeBatch(points []Point, msgs [][]byte) error {
	return hashBatchWith(e.suite(), points, msgs)
}
