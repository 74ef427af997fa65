package vectors

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"example.com/hash2jac/internal/quote"
	"example.com/hash2jac/internal/registry"
)

// A comparison goes through the stages of vectors, and keeps the first mismatch.
type comparison struct {
	vector   int
	stage    string
	checked  map[string]bool // every stage that was begun
	mismatch *Mismatch
}

const absent = "absent"

func (c *comparison) begin(stage string) { c.stage, c.checked[stage] = stage, true }

func (c *comparison) differ(path, file, computed string) {
	if c.mismatch == nil {
		c.mismatch = &Mismatch{Vector: c.vector, Stage: c.stage, Path: path, File: file, Computed: computed}
	}
}

// maxValue is the length in bytes of the longest value that can be right, an
// expander's output. A longer one is not worth the memory of its hex.
const maxValue = 65535

func showNumber(n registry.Number) string {
	switch {
	case n == nil:
		return absent
	case len(n) > maxValue:
		return fmt.Sprintf("%d bytes long", len(n))
	}
	return n.String()
}

func showComponents(c registry.Components) string {
	if c == nil {
		return absent
	}
	var parts []string
	for _, n := range c {
		parts = append(parts, showNumber(n))
	}
	return strings.Join(parts, ",")
}

func showBytes(b registry.Bytes) string {
	if len(b) > maxValue {
		return fmt.Sprintf("%d bytes long", len(b))
	}
	return `"` + b.String() + `"`
}

// shorten returns what showNumber or showBytes has given, cut to fit in an error.
func shorten(value string) string {
	if len(value) <= maxShown {
		return value
	}
	return quote.Text(strings.Trim(value, `"`))
}

// maxShown is the longest value that an error shows whole. A number of 1024 bits
// takes 258 bytes.
const maxShown = 300

// number compares values: leading zeros do not matter.
func (c *comparison) number(path string, file, computed registry.Number) {
	if (file == nil) != (computed == nil) || file.Compare(computed) != 0 {
		c.differ(path, showNumber(file), showNumber(computed))
	}
}

// components compares field elements.
func (c *comparison) components(path string, file, computed registry.Components) {
	if slices.CompareFunc(file, computed, registry.Number.Compare) != 0 {
		c.differ(path, showComponents(file), showComponents(computed))
	}
}

func (c *comparison) bytes(path string, file, computed registry.Bytes) {
	if !bytes.Equal(file, computed) {
		c.differ(path, showBytes(file), showBytes(computed))
	}
}

func list[F, C any](c *comparison, path string, file []F, computed []C, compare func(path string, file F, computed C)) {
	if len(file) != len(computed) {
		c.differ("the length of "+path, fmt.Sprint(len(file)), fmt.Sprint(len(computed)))
		return
	}
	for i := range file {
		compare(fmt.Sprintf("%s[%d]", path, i), file[i], computed[i])
	}
}

// value compares a point or an element. The file gives all of its coordinates,
// or its encoding, or both.
func (c *comparison) value(path string, file *registry.Value, computed registry.Value) {
	if hasCoordinates(file) {
		c.components(path+".x", file.X, computed.X)
		c.components(path+".y", file.Y, computed.Y)
		list(c, path+".u", unpadded(file.U, len(computed.U)), computed.U, c.number)
		list(c, path+".v", unpadded(file.V, len(computed.V)), computed.V, c.number)
		c.number(path+".infinity", file.Infinity, computed.Infinity)
	}
	if file.Bytes != nil {
		c.bytes(path+".bytes", file.Bytes, computed.Bytes)
	}
}

// unpadded drops a polynomial's zero coefficients beyond the first n.
func unpadded(coefficients []registry.Number, n int) []registry.Number {
	for len(coefficients) > n && coefficients[len(coefficients)-1].Sign() == 0 {
		coefficients = coefficients[:len(coefficients)-1]
	}
	return coefficients
}
