package rawjson

import (
	"fmt"
	"strings"

	"example.com/hash2jac/internal/quote"
)

// Limits on keys, which bound the memory that it takes to find a repeated one.
const (
	MaxKeys      = 1 << 16 // in an object, with those before it in the objects around it
	MaxKeyLength = 1024    // bytes, as written
)

// checkKeys refuses a key that occurs twice in an object of the valid JSON in
// text. Keys that differ only in case are the same key, as they are to package
// json.
func checkKeys(text []byte) error {
	type key struct {
		depth  int // of its object
		folded string
	}
	var (
		open  []key // the keys so far of the objects that have not ended
		seen  = map[key]bool{}
		depth int
		last  []byte // the latest string, which a colon shows to be a key
	)
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			last = text[i : i+stringLength(text[i:])]
			i += len(last) - 1
		case '{':
			depth++
		case '}':
			for len(open) > 0 && open[len(open)-1].depth == depth {
				delete(seen, open[len(open)-1])
				open = open[:len(open)-1]
			}
			depth--
		case ':':
			if written := last[1 : len(last)-1]; len(written) > MaxKeyLength {
				return fmt.Errorf("line %d: the key %s has more than %d bytes", Line(text, i), quote.Text(written), MaxKeyLength)
			}
			// Upper case first, since "s" and "ſ" share only that.
			name := unquote(last)
			k := key{depth, strings.ToLower(strings.ToUpper(string(name)))}
			if seen[k] {
				return fmt.Errorf("line %d: the key %s occurs twice", Line(text, i), quote.Text(name))
			}
			if len(open) == MaxKeys {
				return fmt.Errorf("line %d: an object and those around it have more than %d keys", Line(text, i), MaxKeys)
			}
			seen[k], open = true, append(open, k)
		}
	}
	return nil
}
