// Package reference locates, for tests, the files that the repository does not
// hold: the CFRG's vectors for RFC 9380 and its drafts.
package reference

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// Variable names the environment variable that holds the folder of the files.
const Variable = "HASH2JAC_REFERENCE_VECTORS"

// SkipMessage is the fixed text with which a test skips. CI looks for it.
const SkipMessage = Variable + " is not set: skipping the reference vectors"

// Files returns the paths that match a slash-separated pattern, such as
// "rfc9380/P256_*.json", in the folder. It skips the test if [Variable] is
// unset, and fails it if nothing matches.
func Files(t testing.TB, pattern string) []string {
	t.Helper()
	dir := os.Getenv(Variable)
	if dir == "" {
		t.Skip(SkipMessage)
	}
	// Match inside the folder, whose own name may hold a pattern's characters.
	names, err := fs.Glob(os.DirFS(dir), pattern)
	if err != nil || len(names) == 0 {
		t.Fatalf("%s=%s: no file matches %s (error: %v)", Variable, dir, pattern, err)
	}
	for i, name := range names {
		names[i] = filepath.Join(dir, filepath.FromSlash(name))
	}
	return names
}

// Load returns the JSON file at path, decoded as a T.
func Load[T any](t testing.TB, path string) T {
	t.Helper()
	var v T
	data, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(data, &v)
	}
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	return v
}
