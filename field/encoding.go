package field

import (
	"errors"
	"fmt"

	"example.com/hash2jac/internal/ct/hexfmt"
	"example.com/hash2jac/internal/fields/mont"
)

// Format implements [fmt.Formatter]. It prints what [Field.Encode] returns in
// hexadecimal, under any verb. The zero value has no field, and prints as 00.
func (x Residue) Format(f fmt.State, verb rune) {
	switch m := mont.Of(&x).Modulus; m {
	case nil:
		hexfmt.Format(f, verb, []byte{0})
	case mixed:
		hexfmt.Note(f, "field.Residue(mixed fields)")
	default:
		hexfmt.Format(f, verb, encode(m, &x))
	}
}

var errStoreResidue = errors.New("field: a Residue cannot be stored or read without its field: " +
	"store the bytes of Field.Encode, and read them with Field.Decode")

// MarshalJSON always fails, since a Residue cannot be read back without its
// field. Store the bytes of [Field.Encode].
func (Residue) MarshalJSON() ([]byte, error) { return nil, errStoreResidue }

// UnmarshalJSON always fails. Use [Field.Decode].
func (*Residue) UnmarshalJSON([]byte) error { return errStoreResidue }

// GobEncode always fails, as [Residue.MarshalJSON] does.
func (Residue) GobEncode() ([]byte, error) { return nil, errStoreResidue }
