package audit

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// A position is a line of a file, which is named by its import path.
type position struct {
	file string
	line int
}

// in reports whether p is in the package with an import path.
func (p position) in(pkg string) bool { return path.Dir(p.file) == pkg }

// A block is a run of statements, as the coverage tool divides them.
type block struct {
	position
	column, lastLine int
}

// A reach says how far the taint tests get to a block.
type reach int

const (
	unreached reach = iota
	inSetUp         // only outside the cases, so on public data
	inCase
)

// A coverage has the reach of every block of a build.
type coverage map[block]reach

// examined are the packages whose Go code is checked: this module, bigmod, nistec
// and the planted faults.
var examined = []string{module + "/...", "filippo.io/...", plantedPackage}

// instrument compiles the taint tests with counters, and returns the binary.
func instrument(t *testing.T, b build) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "taint.exe")
	output(t, b.command(t, "test", "-c", "-vet=off", "-covermode=count",
		"-coverpkg="+strings.Join(examined, ","), "-o", binary, taintPackage))
	return binary
}

// cover runs an instrumented binary on each path that GODEBUG leaves on. It counts
// executions with the cases and with only their set-up, and compares the two.
func cover(t *testing.T, binary, godebug string) coverage {
	t.Helper()
	profile := filepath.Join(t.TempDir(), "profile")
	count := func(flag string) map[block]int {
		cmd := exec.Command(binary, "-test.coverprofile="+profile, flag)
		cmd.Dir, cmd.Env = taintFolder, append(os.Environ(), "GODEBUG="+godebug)
		output(t, cmd)
		counts := map[block]int{}
		_, records, _ := strings.Cut(readFile(t, profile), "\n")
		for record := range strings.Lines(records) {
			var b block
			var unused, n int
			b.file, record, _ = strings.Cut(record, ":")
			_, err := fmt.Sscanf(record, "%d.%d,%d.%d %d %d", &b.line, &b.column, &b.lastLine, &unused, &unused, &n)
			require.NoError(t, err)
			counts[b] += n
		}
		return counts
	}
	setUp, c := count("-taint.setup"), coverage{}
	for b, n := range count("-taint.paths") {
		switch {
		case n > setUp[b]:
			c[b] = inCase
		case n > 0:
			c[b] = inSetUp
		default:
			c[b] = unreached
		}
	}
	return c
}

// lines returns the lines of the blocks that keep accepts, less those that only
// call the cases.
func (c coverage) lines(keep func(block, reach) bool) map[position]bool {
	lines := map[position]bool{}
	for b, r := range c {
		if keep(b, r) && !b.in(taintPackage) && !b.in(module+"/internal/cpu") {
			for line := b.line; line <= b.lastLine; line++ {
				lines[position{b.file, line}] = true
			}
		}
	}
	return lines
}

// entryRuns reports whether the function declared at p runs inside a case: whether
// the first block from there on does.
func (c coverage) entryRuns(p position) bool {
	var first block
	for b := range c {
		if b.file == p.file && b.line >= p.line &&
			(first.file == "" || b.line < first.line || b.line == first.line && b.column < first.column) {
			first = b
		}
	}
	return c[first] == inCase
}
