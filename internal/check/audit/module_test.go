package audit

import (
	"bytes"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	module = "example.com/hash2jac"

	// Where this package is, and the taint check beside it.
	root           = "../../.."
	parent         = module + "/internal/check"
	auditPackage   = parent + "/audit"
	plantedPackage = auditPackage + "/testdata/planted"
	taintPackage   = parent + "/taint"
	taintFolder    = "../taint"
)

var compile = flag.Bool("compile", false, "run the tests that compile the module again")

// goCommand prepares to run the go command at the root of the module.
func goCommand(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	if !*compile {
		t.Skip("compiles the module again, so .ci/compiled runs it")
	}
	cmd := exec.Command("go", args...)
	cmd.Dir = root
	return cmd
}

// A build is a way to compile the module for Linux.
type build struct {
	name, processor string
	purego          bool
}

// The taint check runs these two builds.
var (
	withAssembly = build{"default", "amd64", false}
	portable     = build{"amd64", "amd64", true}
)

// tags returns the go command's flag for b. The tag "planted" adds a taint case
// that runs the controls.
func (b build) tags() string {
	if b.purego {
		return "-tags=planted,purego"
	}
	return "-tags=planted"
}

// command is goCommand for b.
func (b build) command(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	cmd := goCommand(t, args...)
	cmd.Env = append(os.Environ(), "GOOS=linux", "GOARCH="+b.processor, "CGO_ENABLED=0",
		"GOFLAGS="+os.Getenv("GOFLAGS")+" "+b.tags())
	return cmd
}

// output runs cmd, which must succeed, and returns its standard output.
func output(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s%s", cmd, err, out[max(0, len(out)-2000):], stderr.Bytes()[max(0, stderr.Len()-2000):])
	}
	return string(out)
}

func readFile(t *testing.T, name string) string {
	t.Helper()
	b, err := os.ReadFile(name)
	require.NoError(t, err)
	return string(b)
}

// sources lists the module's files with a suffix, less tests and their data.
func sources(t *testing.T, suffix string) (names []string) {
	t.Helper()
	require.NoError(t, filepath.WalkDir(root, func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case d.IsDir() && (d.Name() == "testdata" || d.Name() == ".git"):
			return filepath.SkipDir
		case strings.HasSuffix(name, suffix) && !strings.HasSuffix(name, "_test.go"):
			names = append(names, name)
		}
		return nil
	}))
	return names
}

// exemptions returns the names in files whose lines are "names: reason".
func exemptions(t *testing.T, pattern string) map[string]bool {
	t.Helper()
	files, err := filepath.Glob(pattern)
	require.NoError(t, err)
	listed := map[string]bool{}
	for _, file := range files {
		for line := range strings.Lines(readFile(t, file)) {
			if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
				continue
			}
			names, reason, _ := strings.Cut(line, ": ")
			require.NotEmpty(t, reason, "%s: no reason in %q", file, line)
			for name := range strings.FieldsSeq(names) {
				listed[name] = true
			}
		}
	}
	return listed
}
