// Package rawjson walks JSON in place, for readers of files from strangers.
//
// Package json builds all that a file describes before its reader can object,
// which may take 150 times the file's size, and it lets the last of two equal
// keys win. Here a reader counts an array before it decodes it, pays nothing
// for what it ignores, and never sees a repeated key.
//
// The text is public: this package takes variable time.
package rawjson

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
)

// A Kind is the type of a JSON value, named as errors name it.
type Kind string

// The kinds of value.
const (
	Null   Kind = "null"
	Bool   Kind = "bool"
	Number Kind = "number"
	String Kind = "string"
	Array  Kind = "array"
	Object Kind = "object"
)

// A Value is a part of the text given to [Parse], whose memory it shares. The
// zero Value is null.
type Value struct {
	// text is valid JSON with no space around it. The scanning below rests on
	// that, and checks no bounds of its own.
	text []byte
}

// Parse returns the one value in text. It refuses what package json does, and
// keys that are repeated or beyond [MaxKeys] or [MaxKeyLength].
func Parse(text []byte) (Value, error) {
	if !json.Valid(text) {
		// Only Unmarshal says what is wrong, and it does so before it decodes.
		err := json.Unmarshal(text, new(struct{}))
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			return Value{}, fmt.Errorf("line %d: not JSON: %w%s", Line(text, int(syntax.Offset)), err, hint(text[:min(int(syntax.Offset), len(text))]))
		}
		return Value{}, fmt.Errorf("not JSON: %w", err)
	}
	if err := checkKeys(text); err != nil {
		return Value{}, err
	}
	return Value{bytes.TrimSpace(text)}, nil
}

// hint names the likely slip in a text that is JSON but for its last byte.
func hint(text []byte) string {
	if len(text) == 0 {
		return ""
	}
	switch last, before := text[len(text)-1], bytes.TrimSpace(text[:len(text)-1]); {
	case last == '`':
		return " (remove the Markdown fence)"
	case last == '/' || last == '#':
		return " (JSON has no comments)"
	case (last == '}' || last == ']') && bytes.HasSuffix(before, []byte(",")):
		return " (remove the comma before it)"
	}
	return ""
}

// Line returns the number, from 1, of the line that holds an offset.
func Line(text []byte, offset int) int {
	return 1 + bytes.Count(text[:min(offset, len(text))], []byte("\n"))
}

// Kind returns the type of v.
func (v Value) Kind() Kind {
	if len(v.text) == 0 {
		return Null
	}
	switch v.text[0] {
	case 'n':
		return Null
	case 't', 'f':
		return Bool
	case '"':
		return String
	case '[':
		return Array
	case '{':
		return Object
	}
	return Number
}

// Text returns the contents of a string, and any other value as it is written.
// The caller must not modify the result.
func (v Value) Text() []byte {
	if v.Kind() == String {
		return unquote(v.text)
	}
	return v.text
}

// Len returns the number of elements of an array, and 0 for any other value.
func (v Value) Len() (n int) {
	for range v.Elements() {
		n++
	}
	return n
}

// Elements yields the elements of an array, and nothing for any other value.
func (v Value) Elements() iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		if v.Kind() != Array {
			return
		}
		element, rest := next(v.text[1:])
		for i := 0; element != nil && yield(i, Value{element}); i++ {
			element, rest = next(rest)
		}
	}
}

// Members yields the keys and values of an object, and nothing for any other
// value. The caller must not modify a key.
func (v Value) Members() iter.Seq2[[]byte, Value] {
	return func(yield func([]byte, Value) bool) {
		if v.Kind() != Object {
			return
		}
		for key, rest := next(v.text[1:]); key != nil; key, rest = next(rest) {
			var value []byte
			if value, rest = next(rest); !yield(unquote(key), Value{value}) {
				return
			}
		}
	}
}

// next takes the remainder of an array or an object, with its closing bracket,
// and cuts off the first key or value. It returns nil if none is left.
func next(text []byte) (value, rest []byte) {
	for isSeparator(text[0]) {
		text = text[1:]
	}
	end := 0
	switch text[0] {
	case ']', '}':
		return nil, nil
	case '"':
		end = stringLength(text)
	case '[', '{':
		end = nestedLength(text)
	default: // a number, true, false or null
		for !isSeparator(text[end]) && text[end] != ']' && text[end] != '}' {
			end++
		}
	}
	return text[:end:end], text[end:]
}

// isSeparator reports whether c is a comma, a colon or white space. Outside its
// strings, valid JSON has no other byte at or below the space.
func isSeparator(c byte) bool { return c == ',' || c == ':' || c <= ' ' }

// nestedLength returns the length of the array or object that text starts with.
func nestedLength(text []byte) int {
	for i, depth := 0, 0; ; i++ {
		switch text[i] {
		case '"':
			i += stringLength(text[i:]) - 1
		case '[', '{':
			depth++
		case ']', '}':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
}
