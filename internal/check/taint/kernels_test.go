//go:build valgrind && amd64 && !purego

package taint

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
)

// Valgrind emulates ADX, but leaves it out of its CPUID.
func init() { cpu.ADX = cpu.ADX || cpu.MULX && ct.Tainting() }

// TestControlKernels fails if a case would leave out a path that valgrind can run,
// as on an old processor.
func TestControlKernels(t *testing.T) {
	var paths [][]string
	Check(t, "paths", func(c *Case) {
		paths = append(paths, cpu.Enabled())
		c.Output(c.Random(1))
	})
	require.Equal(t, [][]string{nil, {"MULX"}, {"MULX", "AVX2"}, {"MULX", "AVX2", "ADX"}}, paths)
}
