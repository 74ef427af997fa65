//go:build !purego

package cpu

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// TestDetect starts the test binary again under each setting of GODEBUG, and
// compares its switches with the extensions that Linux lists.
func TestDetect(t *testing.T) {
	const childVariable = "HASH2JAC_PRINT_SWITCHES"
	if os.Getenv(childVariable) != "" {
		fmt.Println(Enabled())
		return
	}
	switchesUnder := func(godebug string) string {
		child := exec.Command(os.Args[0], "-test.run=^TestDetect$")
		child.Env = append(os.Environ(), childVariable+"=1", "GODEBUG="+godebug)
		out, err := child.Output()
		require.NoError(t, err)
		firstLine, _, _ := strings.Cut(string(out), "\n")
		return firstLine
	}
	cpuinfo, err := os.ReadFile("/proc/cpuinfo")
	require.NoError(t, err)
	present := strings.Fields(string(cpuinfo))

	// Each switch, and the extensions that it needs, as Linux spells them.
	needs := [][]string{
		{"MULX", "bmi2"},
		{"AVX2", "avx", "avx2"},
		{"ADX", "bmi2", "adx"},
		{"SHA", "sha_ni", "ssse3", "sse4_1", "avx"},
		{"AVX512", "avx", "avx2", "avx512f", "avx512bw"},
		{"IFMA", "avx", "avx2", "avx512f", "avx512dq", "avx512vl", "avx512ifma"},
	}
	goName := strings.NewReplacer("sha_ni", "sha", "sse4_1", "sse41").Replace
	for _, off := range strings.Fields("aes all bmi2 adx sha ssse3 sse41 avx avx2 avx512f avx512bw avx512dq avx512vl avx512ifma") {
		lacking := func(extension string) bool {
			return off == "all" || off == goName(extension) || !slices.Contains(present, extension)
		}
		var want []string
		for _, n := range needs {
			if !slices.ContainsFunc(n[1:], lacking) {
				want = append(want, n[0])
			}
		}
		require.Equal(t, fmt.Sprint(want), switchesUnder("cpu."+off+"=off"), "GODEBUG=cpu.%s=off", off)
	}
	// SECURITY.md says that FIPS 140-3 mode leaves the kernels on.
	require.Equal(t, switchesUnder(""), switchesUnder("fips140=only"))
}
