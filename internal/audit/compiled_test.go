package audit

import (
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The taint check runs on the first of these, so the others are compared to it.
var processors = []string{"amd64", "arm64", "386", "riscv64"}

// A finding is a division or a branch on a line that handles secrets.
type finding struct {
	position
	kind string
}

// listing compiles for a processor, and returns the functions of the packages
// that match the patterns.
func listing(t *testing.T, processor string, patterns []string, args ...string) []function {
	t.Helper()
	cmd := goCommand(t, args[0], "-trimpath", "-tags=purego", "-o", os.DevNull)
	for _, pattern := range patterns {
		cmd.Args = append(cmd.Args, "-gcflags="+pattern+"=-S")
	}
	cmd.Args = append(cmd.Args, args[1:]...)
	cmd.Env = append(os.Environ(), "GOOS=linux", "GOARCH="+processor, "CGO_ENABLED=0")
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s", out[max(0, len(out)-2000):])
	functions := parseListing(string(out))
	require.NotEmpty(t, functions)
	return functions
}

// inspect returns the processors on which each finding stands: every division
// on a secret line, and every branch on a secret line that amd64 compiles with
// no branch, or with a conditional move.
func inspect(t *testing.T, isSecret func(position) bool, compile func(processor string) []function) map[finding][]string {
	t.Helper()
	findings, jumps, moves := map[finding][]string{}, map[position]bool{}, map[position]bool{}
	for _, processor := range processors {
		report := func(p position, kind string) {
			if key := (finding{p, kind}); !slices.Contains(findings[key], processor) {
				findings[key] = append(findings[key], processor)
			}
		}
		examined := 0
		for _, f := range compile(processor) {
			var line position
			for i, in := range f {
				// What is inlined from the standard library counts for the line before it.
				if host, _, _ := strings.Cut(in.source.file, "/"); strings.Contains(host, ".") {
					line = in.source
				}
				if !isSecret(line) {
					continue
				}
				examined++
				switch {
				case in.divides():
					report(line, "division")
				case processor == processors[0]:
					jumps[line] = jumps[line] || f.branches(i)
					moves[line] = moves[line] || conditionalMove.MatchString(in.op) || in.calls(selectingCall)
				case f.branches(i) && (moves[line] || !jumps[line]):
					report(line, "branch")
				}
			}
		}
		require.NotZero(t, examined, processor)
		t.Logf("%s: %d instructions", processor, examined)
	}
	return findings
}

func TestCompiledControls(t *testing.T) {
	const planted = module + "/internal/audit/testdata/planted"
	want := map[finding][]string{}
	for i, line := range strings.Split(readFile(t, "testdata/planted/planted.go"), "\n") {
		if m := regexp.MustCompile(`// (branch|division): (.*)`).FindStringSubmatch(line); m != nil {
			want[finding{position{planted + "/planted.go", i + 1}, m[1]}] = strings.Fields(m[2])
		}
	}
	got := inspect(t, func(p position) bool { return path.Dir(p.file) == planted }, func(processor string) []function {
		return listing(t, processor, []string{planted}, "build", planted)
	})
	assert.Equal(t, want, got)
}

// TestCompiledCode checks each line that runs inside a taint case, in this module
// and in bigmod and nistec. The taint test's binary has every instance of the
// generic code that those cases use.
func TestCompiledCode(t *testing.T) {
	patterns := []string{module + "/...", "filippo.io/..."}
	secret := map[position]bool{}
	for b, runs := range caseCoverage(t, "purego", strings.Join(patterns, ",")) {
		for line := b.line; runs && line <= b.lastLine; line++ {
			secret[position{b.file, line}] = path.Dir(b.file) != module+"/internal/taint"
		}
	}
	findings := inspect(t, func(p position) bool { return secret[p] }, func(processor string) []function {
		return listing(t, processor, patterns, "test", "-c", "-vet=off", "./internal/taint")
	})

	reviewed, seen := reviewedLines(t), map[string]bool{}
	var reports []string
	for f, where := range findings {
		text := sourceLine(t, f.position)
		key := strings.TrimPrefix(f.file, module+"/") + ": " + text
		if seen[key] = true; !reviewed[key] && (f.kind != "branch" || !onlyCopies(text)) {
			reports = append(reports, fmt.Sprintf("%s\n\t%s at line %d, on %s", key, f.kind, f.line, strings.Join(where, ", ")))
		}
	}
	if slices.Sort(reports); len(reports) > 0 {
		t.Errorf("mend these lines or, if the operands are public, list them in %s:\n%s", reviewedFile, strings.Join(reports, "\n"))
	}
	for _, key := range slices.Sorted(maps.Keys(reviewed)) {
		if !seen[key] {
			t.Logf("listed, but not found with this toolchain: %s", key)
		}
	}
	t.Logf("%d lines divide, or branch only off amd64", len(findings))
}

// onlyCopies reports whether all that can branch on a line is the builtin copy,
// which takes the lesser of two lengths.
func onlyCopies(line string) bool {
	return regexp.MustCompile(`\bcopy\(`).MatchString(line) &&
		!regexp.MustCompile(`\b(if|for|switch|case|min|max|bits)\b|&&|\|\||[=!<>]=|[<>]`).MatchString(line)
}

func TestOnlyCopies(t *testing.T) {
	assert.True(t, onlyCopies("out = out[copy(out, b[:n]):]"))
	assert.False(t, onlyCopies("copy(out, b[:min(n, 4)])"))
	assert.False(t, onlyCopies("deepcopy(out)"))
}

const reviewedFile = "testdata/public-operands.txt"

// reviewedLines returns the findings whose operands are public. Each paragraph
// of the file is a reason, as a comment, and the lines that it applies to.
func reviewedLines(t *testing.T) map[string]bool {
	t.Helper()
	lines := map[string]bool{}
	for paragraph := range strings.SplitSeq(strings.TrimSpace(readFile(t, reviewedFile)), "\n\n") {
		require.True(t, strings.HasPrefix(paragraph, "# "), "no reason for %s", paragraph)
		for line := range strings.SplitSeq(paragraph, "\n") {
			if !strings.HasPrefix(line, "#") {
				lines[line] = true
			}
		}
	}
	return lines
}

// sourceLine returns the text at p, less its comment and spacing.
func sourceLine(t *testing.T, p position) string {
	t.Helper()
	dir := strings.TrimSpace(output(t, goCommand(t, "list", "-f", "{{.Dir}}", path.Dir(p.file))))
	line := strings.Split(readFile(t, filepath.Join(dir, path.Base(p.file))), "\n")[p.line-1]
	line, _, _ = strings.Cut(line, "//")
	return strings.Join(strings.Fields(line), " ")
}
