package pipeline

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"unicode/utf8"
)

// This file is the JSON layout of docs/vectors.md.

// An Entry is one message and the stages of its hash.
type Entry struct {
	Msg    *string  `json:"msg,omitzero"`
	MsgHex Bytes    `json:"msgHex,omitzero"` // for a message that is not UTF-8
	U      []Number `json:"u"`
	Q      []Value  `json:"Q"`
	P      Value    `json:"P"`
	// Encoding is what Sum returns. P shows it too, but not on a NIST curve.
	Encoding Bytes `json:"-"`
}

// SetMessage records msg in the one field that can hold it.
func (e *Entry) SetMessage(msg []byte) {
	if utf8.Valid(msg) {
		e.Msg = new(string(msg))
	} else {
		e.MsgHex = msg
	}
}

// A Value is a point of a curve or an element of a Jacobian. What does not
// apply is nil.
type Value struct {
	X Number `json:"x,omitzero"`
	Y Number `json:"y,omitzero"`
	// U and V are Mumford coordinates, constant term first. V is one shorter.
	U []Number `json:"u,omitzero"`
	V []Number `json:"v,omitzero"`
	// Infinity is y/x³ at a point at infinity, or 0 on an elliptic curve. An
	// element has it only if its divisor holds one of two such points.
	Infinity Number `json:"infinity,omitzero"`
	Bytes    Bytes  `json:"bytes,omitzero"`
}

// mumford returns an element, given coordinates that are padded with zeros.
func mumford(u, v []Number, encoding []byte) Value {
	for u[len(u)-1].Int().Sign() == 0 {
		u = u[:len(u)-1]
	}
	return Value{U: u, V: v[:len(u)-1], Bytes: encoding}
}

// A Number is a big-endian integer. It is written in hex after 0x.
type Number []byte

// Int returns the value of n.
func (n Number) Int() *big.Int { return new(big.Int).SetBytes(n) }

func (n Number) String() string { return "0x" + hex.EncodeToString(n) }

// MarshalText implements encoding.TextMarshaler.
func (n Number) MarshalText() ([]byte, error) { return []byte(n.String()), nil }

// UnmarshalText reads what Bytes does, but one digit or more, odd or even.
func (n *Number) UnmarshalText(text []byte) error {
	digits := hexDigits(string(text))
	b, err := hex.DecodeString(strings.Repeat("0", len(digits)%2) + digits)
	if err != nil || len(b) == 0 {
		return fmt.Errorf("%.80q is not a number in hex", text)
	}
	*n = b
	return nil
}

// Bytes is a string of bytes. It is written in hex.
type Bytes []byte

func (b Bytes) String() string { return hex.EncodeToString(b) }

// MarshalText implements encoding.TextMarshaler.
func (b Bytes) MarshalText() ([]byte, error) { return []byte(b.String()), nil }

// UnmarshalText reads hex in either case, with or without 0x, and ignores white
// space. The result is not nil.
func (b *Bytes) UnmarshalText(text []byte) error {
	decoded, err := hex.DecodeString(hexDigits(string(text)))
	if errors.Is(err, hex.ErrLength) {
		return fmt.Errorf("%.80q has an odd number of hex digits", text)
	}
	if err != nil {
		return fmt.Errorf("%.80q is not hex", text)
	}
	*b = append(Bytes{}, decoded...)
	return nil
}

func hexDigits(s string) string {
	return strings.TrimPrefix(strings.ToLower(strings.Join(strings.Fields(s), "")), "0x")
}
