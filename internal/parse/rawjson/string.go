package rawjson

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// stringLength returns the length, with both quotes, of the string that text
// starts with.
func stringLength(text []byte) int {
	i := 1
	for ; text[i] != '"'; i++ {
		if text[i] == '\\' {
			i++ // the next byte may be a quote
		}
	}
	return i + 1
}

// unquote returns the contents of a string, and copies them only if they have
// an escape. Half a surrogate pair gives U+FFFD, as it does in package json.
func unquote(quoted []byte) []byte {
	s := quoted[1 : len(quoted)-1 : len(quoted)-1]
	if bytes.IndexByte(s, '\\') < 0 {
		return s
	}
	const escaped, meant = `"\/bfnrt`, "\"\\/\b\f\n\r\t"
	out := make([]byte, 0, len(s))
	for len(s) > 0 {
		switch {
		case s[0] != '\\':
			out, s = append(out, s[0]), s[1:]
		case s[1] != 'u':
			out, s = append(out, meant[strings.IndexByte(escaped, s[1])]), s[2:]
		default:
			// A character beyond U+FFFF is written as two escapes, a surrogate pair.
			c := codeUnit(s)
			if s = s[6:]; bytes.HasPrefix(s, []byte(`\u`)) {
				if pair := utf16.DecodeRune(c, codeUnit(s)); pair != utf8.RuneError {
					c, s = pair, s[6:]
				}
			}
			out = utf8.AppendRune(out, c)
		}
	}
	return out
}

// codeUnit returns the value of the \uXXXX that s starts with.
func codeUnit(s []byte) (c rune) {
	for _, digit := range s[2:6] {
		c = c<<4 | rune(strings.IndexRune("0123456789abcdef", unicode.ToLower(rune(digit))))
	}
	return c
}
