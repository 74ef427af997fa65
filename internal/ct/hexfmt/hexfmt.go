// Package hexfmt prints the encodings of points and field elements for package
// fmt, which left to itself would print their limbs. It reads them too.
package hexfmt

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"example.com/hash2jac/internal/ct"
)

// Format writes b to f in hexadecimal, whatever the verb. As for a slice of
// bytes, %X gives upper case and %#x puts 0x in front. %q adds quotes, and a
// width pads with spaces. A precision cuts nothing off.
//
// Package fmt looks digits up in a table and counts runes, so b does not go
// through its verbs: it may be secret.
func Format(f fmt.State, verb rune, b []byte) {
	text := ct.AppendHex(nil, b)
	if verb == 'X' {
		// In ASCII, a to f have the bit 0x40 and the digits do not. Clearing
		// 0x20 makes a letter upper case.
		for i, c := range text {
			text[i] = c &^ (c & 0x40 >> 1)
		}
	}
	switch {
	case verb == 'q':
		text = slices.Concat([]byte{'"'}, text, []byte{'"'})
	case (verb == 'x' || verb == 'X') && f.Flag('#'):
		text = slices.Concat([]byte{'0', byte(verb)}, text)
	}
	if width, ok := f.Width(); ok && width > len(text) {
		padding := bytes.Repeat([]byte{' '}, width-len(text))
		if f.Flag('-') {
			text = append(text, padding...)
		} else {
			text = append(padding, text...)
		}
	}
	write(f, text)
}

// Parse fills b from text, which must be twice as many hexadecimal digits of
// either case. If it fails, b holds no value.
func Parse(b, text []byte) error {
	if len(text) != 2*len(b) {
		return fmt.Errorf("the text must have %d hexadecimal digits, got %d bytes", 2*len(b), len(text))
	}
	// Declassified: whether an input is refused is public.
	if !ct.Declassify(ct.DecodeHex(b, text)) {
		return errors.New("the text has a character that is no hexadecimal digit")
	}
	return nil
}

// Note writes words in place of a value that is hidden or invalid.
func Note(f fmt.State, words string) { write(f, []byte(words)) }

func write(f fmt.State, text []byte) {
	f.Write(text) //nolint:errcheck // a Formatter returns no error: fmt's Fprint functions report that of their writer
}
