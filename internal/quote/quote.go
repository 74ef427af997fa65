// Package quote makes a user's text fit for a line of output or an error.
//
// Text from a file, a flag or an argument may hold control characters, which a
// terminal obeys, and may be of any length. What this package returns is one
// line of printable characters, and has a bounded length. It is for public
// text only: it takes variable time.
package quote

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	// Text shows up to maxText bytes whole. Of a longer text it shows the
	// start and the end, where a path has the name of its file.
	maxText   = 80
	headBytes = 48
	tailBytes = 24

	// maxPath is the longest path that goes unquoted.
	maxPath = 1024
)

// Text returns s in double quotes, with Go's escapes for all that is not
// printable. Beyond 80 bytes it leaves out the middle, and says so:
//
//	"the start"..."the end" (20000000 bytes)
//
// Its time and memory do not depend on the length of s.
func Text[T ~string | ~[]byte](s T) string {
	if len(s) <= maxText {
		return strconv.Quote(string(s))
	}
	// Move each cut to the start of a character. In UTF-8 that is at most
	// three bytes away; if it is not, the bytes are shown as escapes anyway.
	head, tail := headBytes, len(s)-tailBytes
	for range utf8.UTFMax - 1 {
		if !utf8.RuneStart(s[head]) {
			head--
		}
		if !utf8.RuneStart(s[tail]) {
			tail++
		}
	}
	return fmt.Sprintf("%q...%q (%d bytes)", string(s[:head]), string(s[tail:]), len(s))
}

// Name is for text that usually stands without quotes, as in a line of the form
// "name: message". It returns s as it is if that cannot mislead, and otherwise
// [Text] of s: if s is empty, is longer than 80 bytes, is not all printable, has
// a space at either end, holds the separator ": ", or starts with a quote.
func Name(s string) string { return bareUpTo(maxText, s) }

// Path is [Name] for the path of a file, and keeps up to 1024 bytes whole.
func Path(s string) string { return bareUpTo(maxPath, s) }

func bareUpTo(limit int, s string) string {
	unprintable := func(c rune) bool { return !strconv.IsPrint(c) }
	if s == "" || len(s) > limit || !utf8.ValidString(s) || strings.ContainsFunc(s, unprintable) ||
		strings.TrimSpace(s) != s || strings.Contains(s, ": ") || s[0] == '"' {
		return Text(s)
	}
	return s
}
