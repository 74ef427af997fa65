package audit

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestAssembly shows that this module's assembly branches on and indexes by public
// values only. It covers what valgrind does not run: AVX-512 and SHA-NI.
func TestAssembly(t *testing.T) {
	routines, statements, wide := 0, 0, 0
	for _, name := range sources(t, ".s") {
		source := readFile(t, name)
		if strings.HasPrefix(source, "//go:build valgrind\n") {
			continue // the taint check's own hook
		}
		require.True(t, strings.HasSuffix(name, "_amd64.s"), "%s: only amd64 is understood", name)
		for _, r := range parseAssembly(source) {
			reportLeaks(t, name, r)
			routines, statements = routines+1, statements+len(r.code)
			if slices.ContainsFunc(r.code, usesAVX512) {
				wide++
			}
		}
	}
	assert.NotZero(t, wide, "found no AVX-512 code")
	t.Logf("%d routines, %d of them with AVX-512; %d instructions", routines, wide, statements)
}

func reportLeaks(t *testing.T, file string, r *routine) {
	t.Helper()
	problems := r.leaks()
	for _, line := range slices.Sorted(maps.Keys(problems)) {
		t.Errorf("%s:%d: %s in %s", file, line, problems[line], r.name)
	}
}

// TestDependenciesAssembly reads bigmod's kernels, of which valgrind takes only the
// half without ADX. It fails if any other dependency brings assembly, until that
// is listed here and in docs/constant-time.md.
func TestDependenciesAssembly(t *testing.T) {
	withADX := 0
	for _, p := range list(t, withAssembly, "./...") {
		switch {
		case len(p.SFiles) == 0 || p.Standard || !p.DepOnly:
		case p.ImportPath == "golang.org/x/sys/cpu": // sees no secret
		case p.ImportPath == "filippo.io/nistec": // has one path, which valgrind runs
		case p.ImportPath == "golang.org/x/crypto/blake2b": // valgrind runs the AVX2 path only
		case p.ImportPath == "filippo.io/bigmod":
			for _, name := range p.SFiles {
				name = filepath.Join(p.Dir, name)
				for _, r := range parseAssembly(readFile(t, name), "·supportADX") {
					reportLeaks(t, name, r)
					if slices.ContainsFunc(r.code, func(st statement) bool { return st.op == "ADOXQ" }) {
						withADX++
					}
				}
			}
		default:
			t.Errorf("no check is known to see the assembly of %s", p.ImportPath)
		}
	}
	assert.NotZero(t, withADX, "found no ADX kernel in bigmod")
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
