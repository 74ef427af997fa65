package suites

// This file stores a Suite as its ID.

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"example.com/hash2jac/internal/quote"
)

// MarshalJSON returns the ID of s as a string, which is empty for the zero value.
func (s Suite) MarshalJSON() ([]byte, error) { return json.Marshal(s.ID()) }

// UnmarshalJSON reads what [Suite.MarshalJSON] returns, and leaves s as it was if
// it fails. {} and null name no suite, and leave s as it was too.
func (s *Suite) UnmarshalJSON(data []byte) error {
	var compact bytes.Buffer
	if json.Compact(&compact, data) == nil && (compact.String() == "{}" || compact.String() == "null") {
		return nil
	}
	var id string
	if json.Unmarshal(data, &id) != nil {
		return fmt.Errorf("suites: the suite is %s, want its ID as a string", quote.Text(data))
	}
	return s.GobDecode([]byte(id))
}

// GobEncode returns the ID of s. It never fails.
func (s Suite) GobEncode() ([]byte, error) { return []byte(s.ID()), nil }

// GobDecode reads what [Suite.GobEncode] returns, and leaves s as it was if it
// fails.
func (s *Suite) GobDecode(id []byte) error {
	if s == nil {
		return errors.New("suites: cannot read into a nil *Suite")
	}
	if len(id) == 0 {
		*s = Suite{}
		return nil
	}
	found, err := Lookup(string(id))
	if err != nil {
		return err
	}
	*s = found
	return nil
}
