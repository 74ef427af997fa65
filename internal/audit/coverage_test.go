package audit

import (
	"fmt"
	"os"
	"os/exec"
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

// A block is a run of statements, as the coverage tool divides them.
type block struct {
	position
	column, lastLine int
}

// caseCoverage returns whether each block of the packages runs inside a taint
// case. It counts executions with the cases and with only their set-up, and
// compares the two.
func caseCoverage(t *testing.T, tags, packages string) map[block]bool {
	t.Helper()
	// Reading the folder makes go test's cache depend on the cases.
	cases := filepath.Join(root, "internal", "taint")
	_, err := os.ReadDir(cases)
	require.NoError(t, err)

	dir := t.TempDir()
	binary, profile := filepath.Join(dir, "taint.exe"), filepath.Join(dir, "profile")
	output(t, goCommand(t, "test", "-c", "-vet=off", "-tags="+tags, "-covermode=count", "-coverpkg="+packages, "-o", binary, "./internal/taint"))
	count := func(flag string) map[block]int {
		cmd := exec.Command(binary, "-test.coverprofile="+profile, flag)
		cmd.Dir = cases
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
	setUp, runs := count("-taint.setup=true"), map[block]bool{}
	for b, n := range count("-taint.setup=false") {
		runs[b] = n > setUp[b]
	}
	return runs
}

// entryRuns reports whether the function declared at p runs: whether the first
// block from there on does.
func entryRuns(runs map[block]bool, p position) bool {
	var first block
	for b := range runs {
		if b.file == p.file && b.line >= p.line &&
			(first.file == "" || b.line < first.line || b.line == first.line && b.column < first.column) {
			first = b
		}
	}
	return runs[first]
}
