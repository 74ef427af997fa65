package vectors

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// toUTF8 decodes a text that starts with an ASCII character or a byte-order
// mark, as JSON does. It refuses what it cannot decode exactly: a message with
// a replaced character would fail at u, for no fault of the file's author.
func toUTF8(data []byte) ([]byte, error) {
	if len(data) >= 2 {
		var err error
		switch {
		case bytes.HasPrefix(data, []byte{0, 0}), len(data) >= 4 && data[2] == 0 && data[3] == 0:
			err = errors.New("the file is in UTF-32, or is not text: save it as UTF-8 or UTF-16")
		case data[0] == 0xfe && data[1] == 0xff, data[0] == 0:
			data, err = fromUTF16(data, binary.BigEndian)
		case data[0] == 0xff && data[1] == 0xfe, data[1] == 0:
			data, err = fromUTF16(data, binary.LittleEndian)
		}
		if err != nil {
			return nil, err
		}
	}
	data = bytes.TrimLeft(data, "\ufeff")
	for i := 0; i < len(data); {
		c, size := utf8.DecodeRune(data[i:])
		if c == utf8.RuneError && size == 1 {
			return nil, fmt.Errorf("line %d: the byte %#x is not UTF-8: save the file as UTF-8 or UTF-16", line(data, int64(i)), data[i])
		}
		i += size
	}
	return data, nil
}

func fromUTF16(data []byte, order binary.ByteOrder) (text []byte, err error) {
	for len(data) >= 2 {
		c := rune(order.Uint16(data))
		if data = data[2:]; utf16.IsSurrogate(c) {
			if len(data) >= 2 {
				c, data = utf16.DecodeRune(c, rune(order.Uint16(data))), data[2:]
			}
			if c <= 0xffff {
				return nil, fmt.Errorf("line %d: the UTF-16 has half a surrogate pair", line(text, int64(len(text))))
			}
		}
		text = utf8.AppendRune(text, c)
	}
	if len(data) != 0 {
		return nil, errors.New("the file starts as UTF-16, but has an odd number of bytes")
	}
	return text, nil
}

// line returns the number of the line that holds an offset.
func line(text []byte, offset int64) int {
	return 1 + bytes.Count(text[:min(offset, int64(len(text)))], []byte("\n"))
}

// checkSyntax refuses all but one JSON object. It also refuses a key that
// occurs twice, since only one of its values would be checked.
func checkSyntax(text []byte) error {
	if len(bytes.TrimSpace(text)) == 0 {
		return errors.New("the file is empty")
	}
	var raw json.RawMessage
	if err := json.Unmarshal(text, &raw); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			return fmt.Errorf("line %d: not JSON: %w", line(text, syntax.Offset), err)
		}
		return err
	}
	if raw[0] != '{' {
		return errors.New(`want a JSON object with "ciphersuite", "dst" and "vectors"`)
	}
	d := json.NewDecoder(bytes.NewReader(text))
	d.UseNumber()
	if key := repeatedKey(d); key != nil {
		return fmt.Errorf("line %d: the key %.40q occurs twice", line(text, d.InputOffset()), *key)
	}
	return nil
}

// repeatedKey reads one value, known to be valid, as far as a repeated key.
func repeatedKey(d *json.Decoder) *string {
	opening, _ := d.Token()
	if _, ok := opening.(json.Delim); !ok {
		return nil
	}
	seen := map[string]bool{}
	for d.More() {
		if opening == json.Delim('{') {
			token, _ := d.Token()
			key, _ := token.(string)
			// Package json matches keys without regard to case.
			folded := strings.ToLower(strings.ToUpper(key))
			if seen[folded] {
				return &key
			}
			seen[folded] = true
		}
		if key := repeatedKey(d); key != nil {
			return key
		}
	}
	_, _ = d.Token() // the closing bracket
	return nil
}

// decode is json.Unmarshal, with errors in the file's terms and not in Go's.
func decode[T any](text []byte) (v T, err error) {
	err = json.Unmarshal(text, &v)
	wrong, ok := errors.AsType[*json.UnmarshalTypeError](err)
	if !ok {
		return v, err
	}
	want := "a string"
	switch t := wrong.Type; {
	case t.Kind() == reflect.Struct:
		want = "an object"
	case t.Kind() == reflect.Slice && t.Elem().Kind() != reflect.Uint8:
		want = "an array"
	}
	err = fmt.Errorf("found a JSON %s, want %s", wrong.Value, want)
	if wrong.Field != "" {
		// The rest of the path would name embedded Go types.
		key := wrong.Field[strings.LastIndexByte(wrong.Field, '.')+1:]
		err = fmt.Errorf("%q: %w", key, err)
	}
	return v, err
}
