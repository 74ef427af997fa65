package h2c

// This file gives JSON and gob the types that have no exported field.

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"example.com/hash2jac/internal/expand/catalog"
	"example.com/hash2jac/internal/parse/rawjson"
	"example.com/hash2jac/internal/quote"
)

// storedExpander is the JSON form of an Expander. A missing key is nil.
type storedExpander struct {
	Name *string `json:"name"`
	K    *int    `json:"k"`
}

// maxExpanderJSON leaves ample room for white space.
const maxExpanderJSON = 1024

// MarshalJSON returns the name of e and its security level, as in
// {"name":"XMD:SHA-256","k":128}. The zero value has the name "" and k = 0.
func (e Expander) MarshalJSON() ([]byte, error) {
	if e == (Expander{}) {
		return json.Marshal(storedExpander{new(""), new(0)})
	}
	return json.Marshal(storedExpander{new(e.String()), new(e.e.Level())})
}

// UnmarshalJSON reads what [Expander.MarshalJSON] returns, and leaves e as it was
// if it fails. {} and null name no expander, and leave e as it was too: in a new
// [Config], that is unset.
func (e *Expander) UnmarshalJSON(data []byte) error {
	if e == nil {
		return errors.New("h2c: cannot read into a nil *Expander")
	}
	if len(data) > maxExpanderJSON {
		return fmt.Errorf("h2c: the expander has %d bytes of JSON, want at most %d", len(data), maxExpanderJSON)
	}
	// Package json would let the last of two equal keys win.
	if _, err := rawjson.Parse(data); err != nil {
		return fmt.Errorf("h2c: bad expander: %w", err)
	}
	var s storedExpander
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if decoder.Decode(&s) != nil || (s.Name == nil) != (s.K == nil) {
		return fmt.Errorf(`h2c: the expander is %s, want the form {"name":"XMD:SHA-256","k":128}`, quote.Text(data))
	}
	if s.Name == nil {
		return nil
	}
	read, err := expanderNamed(*s.Name, *s.K)
	if err != nil {
		return err
	}
	*e = read
	return nil
}

// expanderNamed returns the Expander with the given stored name and level.
func expanderNamed(name string, k int) (Expander, error) {
	if name == "" && k == 0 {
		return Expander{}, nil
	}
	e, err := catalog.Named(name, k)
	return Expander{e}, err
}

// GobEncode is [Expander.MarshalJSON].
func (e Expander) GobEncode() ([]byte, error) { return e.MarshalJSON() }

// GobDecode is [Expander.UnmarshalJSON].
func (e *Expander) GobDecode(data []byte) error { return e.UnmarshalJSON(data) }

// GobEncode is [Params.MarshalJSON].
func (p Params) GobEncode() ([]byte, error) { return p.MarshalJSON() }

// GobDecode is [Params.UnmarshalJSON].
func (p *Params) GobDecode(data []byte) error { return p.UnmarshalJSON(data) }

var errStoreCurve = errors.New("h2c: a Curve cannot be stored or read as it is: " +
	"store the Params of Find, or the modulus and coefficients for its constructor")

// MarshalJSON always fails. Store [Params], or the arguments of the constructor.
func (Curve[E]) MarshalJSON() ([]byte, error) { return nil, errStoreCurve }

// UnmarshalJSON always fails. Read [Params], or use a constructor.
func (*Curve[E]) UnmarshalJSON([]byte) error { return errStoreCurve }

// GobEncode always fails, as [Curve.MarshalJSON] does.
func (Curve[E]) GobEncode() ([]byte, error) { return nil, errStoreCurve }
