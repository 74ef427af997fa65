package vectors

import (
	"bytes"
	"fmt"

	"example.com/hash2jac/internal/pipeline"
)

// A comparison goes through the stages of one vector, and keeps the first fault.
type comparison struct {
	vector  int
	checked []string // the stages begun, the current one last
	err     error
}

const absent = "absent"

func (c *comparison) begin(stage string) { c.checked = append(c.checked, stage) }

func (c *comparison) fail(err error) {
	if c.err == nil {
		c.err = err
	}
}

func (c *comparison) differ(path, file, computed string) {
	c.fail(&Mismatch{Vector: c.vector, Stage: c.checked[len(c.checked)-1], Path: path, File: file, Computed: computed})
}

// number compares values: leading zeros do not matter.
func (c *comparison) number(path string, file, computed pipeline.Number) {
	show := func(n pipeline.Number) string {
		if n == nil {
			return absent
		}
		return n.String()
	}
	if (file == nil) != (computed == nil) || file.Int().Cmp(computed.Int()) != 0 {
		c.differ(path, show(file), show(computed))
	}
}

func (c *comparison) bytes(path string, file, computed pipeline.Bytes) {
	if !bytes.Equal(file, computed) {
		c.differ(path, fmt.Sprintf("%q", file), fmt.Sprintf("%q", computed))
	}
}

func list[T any](c *comparison, path string, file, computed []T, compare func(path string, file, computed T)) {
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
func (c *comparison) value(path string, file, computed pipeline.Value) {
	if file.X != nil || file.Y != nil || file.U != nil || file.V != nil || file.Infinity != nil {
		c.number(path+".x", file.X, computed.X)
		c.number(path+".y", file.Y, computed.Y)
		list(c, path+".u", unpadded(file.U, len(computed.U)), computed.U, c.number)
		list(c, path+".v", unpadded(file.V, len(computed.V)), computed.V, c.number)
		c.number(path+".infinity", file.Infinity, computed.Infinity)
	} else if file.Bytes == nil {
		c.fail(fmt.Errorf("vector %d: %s has neither coordinates nor bytes: there is nothing to check", c.vector, path))
	}
	if file.Bytes != nil {
		c.bytes(path+".bytes", file.Bytes, computed.Bytes)
	}
}

// unpadded drops a polynomial's zero coefficients beyond the first n.
func unpadded(coefficients []pipeline.Number, n int) []pipeline.Number {
	for len(coefficients) > n && coefficients[len(coefficients)-1].Int().Sign() == 0 {
		coefficients = coefficients[:len(coefficients)-1]
	}
	return coefficients
}
