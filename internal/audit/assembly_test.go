package audit

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestAssembly shows that the assembly branches on and indexes by public values
// only. It covers what valgrind does not run: AVX-512, ADX and SHA-NI.
func TestAssembly(t *testing.T) {
	routines, statements, wide := 0, 0, 0
	for _, name := range sources(t, ".s") {
		source := readFile(t, name)
		if strings.HasPrefix(source, "//go:build valgrind\n") {
			continue // the taint check's own hook
		}
		require.True(t, strings.HasSuffix(name, "_amd64.s"), "%s: only amd64 is understood", name)
		for _, r := range parseAssembly(source) {
			problems := r.leaks()
			for _, line := range slices.Sorted(maps.Keys(problems)) {
				t.Errorf("%s:%d: %s in %s", name, line, problems[line], r.name)
			}
			routines, statements = routines+1, statements+len(r.code)
			if slices.ContainsFunc(r.code, usesAVX512) {
				wide++
			}
		}
	}
	assert.NotZero(t, wide, "found no AVX-512 code")
	t.Logf("%d routines, %d of them with AVX-512; %d instructions", routines, wide, statements)
}

func usesAVX512(st statement) bool {
	return strings.HasPrefix(st.op, "VPMADD52") || slices.ContainsFunc(st.operands, func(o string) bool { return o[0] == 'Z' })
}

// TestAssemblyControls plants leaks. A line's comment is what must be reported
// there, and no other line may be.
func TestAssemblyControls(t *testing.T) {
	source, want := readFile(t, "testdata/planted.s.txt"), map[int]string{}
	for i, line := range strings.Split(source, "\n") {
		if m := regexp.MustCompile(`// want: (.*)`).FindStringSubmatch(line); m != nil {
			want[i+1] = m[1]
		}
	}
	got := map[int]string{}
	for _, r := range parseAssembly(source) {
		maps.Copy(got, r.leaks())
	}
	require.NotEmpty(t, want)
	assert.Equal(t, want, got)
}
