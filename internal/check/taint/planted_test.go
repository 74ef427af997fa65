//go:build planted

package taint_test

import (
	"testing"

	"example.com/hash2jac/internal/check/audit/testdata/planted"
	"example.com/hash2jac/internal/check/taint"
)

// TestPlanted takes the controls of package audit along the way that the library's
// code goes: a line is examined because a case runs it. Only that package sets the
// tag.
func TestPlanted(t *testing.T) {
	taint.Check(t, "faults", func(c *taint.Case) {
		secret := c.Random(8)
		planted.Run(secret)
		c.Output(secret)
	})
}
