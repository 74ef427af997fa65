// Package reference gives tests their known answers: files in testdata folders,
// and the only ones that the repository does not hold, the CFRG's vectors for
// RFC 9380 and RFC 9497. docs/vectors.md says where to get those.
package reference

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

// Variable names the environment variable that holds the absolute path of the
// CFRG's folder poc/vectors.
const Variable = "HASH2JAC_REFERENCE_VECTORS"

// SkipMessage is the fixed text with which a test skips. CI looks for it.
const SkipMessage = Variable + " is not set: skipping the reference vectors"

// Patterns for the two kinds of file in the CFRG's folder.
const (
	Suites    = "*_[RN][OU]_.json"
	Expanders = "expand_message_*.json"
)

// The whole folder has ten suites in two variants each, and six expander files.
const suiteFiles, expanderFiles = 20, 6

// Files returns the paths of the CFRG's files that match a pattern, such as
// "P256_*.json". It skips the test if [Variable] is unset, and fails it if the
// folder is not whole or nothing matches.
func Files(t testing.TB, pattern string) []string {
	t.Helper()
	dir := os.Getenv(Variable)
	if dir == "" {
		t.Skip(SkipMessage)
	}
	dir, err := locate(dir)
	if err != nil {
		t.Fatalf("%s: %v", Variable, err)
	}
	return Local(t, dir, pattern)
}

// locate returns the folder of the CFRG's files: dir itself, or a folder in it
// named cfrg or rfc9380. A part of the files is an error, or else the tests
// would pass on less than they claim.
func locate(dir string) (string, error) {
	if !filepath.IsAbs(dir) {
		return "", fmt.Errorf("want an absolute path, since each test runs in its package's folder, and not %s", dir)
	}
	for _, folder := range []string{dir, filepath.Join(dir, "cfrg"), filepath.Join(dir, "rfc9380")} {
		suites, err := glob(folder, Suites)
		if err != nil {
			return "", err
		}
		expanders, err := glob(folder, Expanders)
		if err != nil {
			return "", err
		}
		if len(suites) >= suiteFiles && len(expanders) >= expanderFiles {
			return folder, nil
		}
		if len(suites)+len(expanders) > 0 {
			return "", fmt.Errorf("%s has %d files of suites and %d of expanders, but the CFRG's whole poc/vectors has %d and %d",
				folder, len(suites), len(expanders), suiteFiles, expanderFiles)
		}
	}
	return "", fmt.Errorf("%s is not the CFRG's folder poc/vectors: it has none of its files", dir)
}

// OPRFVariable names the environment variable that holds the absolute path of the
// folder with RFC 9497's allVectors.json.
const OPRFVariable = "HASH2JAC_OPRF_VECTORS"

// An OPRF is the known answers of one suite of RFC 9497 in one mode. Its strings are
// hex, with commas between the members of a batch.
type OPRF struct {
	Identifier                    string
	Mode                          byte
	Seed, KeyInfo, SkSm, GroupDST string
	Vectors                       []struct {
		Input, Info, Blind, BlindedElement, EvaluationElement, Output string
		Proof                                                         struct{ Proof, R string }
	}
}

// OPRFs returns the three modes of the suite of RFC 9497 with an identifier. If
// [OPRFVariable] is unset, it looks for a folder rfc9497 in or beside that of
// [Variable], and skips the test if there is none.
func OPRFs(t testing.TB, identifier string) (modes []OPRF) {
	t.Helper()
	dir := locateOPRF(os.Getenv(OPRFVariable), os.Getenv(Variable))
	if dir == "" {
		t.Skip(OPRFVariable + " is not set: skipping RFC 9497's vectors")
	}
	for _, s := range Load[[]OPRF](t, filepath.Join(dir, "allVectors.json")) {
		if s.Identifier == identifier && len(s.Vectors) > 0 {
			modes = append(modes, s)
		}
	}
	if len(modes) != 3 {
		t.Fatalf("%s has vectors for %d modes of %s, want 3", dir, len(modes), identifier)
	}
	return modes
}

func locateOPRF(named, cfrg string) string {
	if named != "" || cfrg == "" {
		return named
	}
	for _, dir := range []string{filepath.Join(cfrg, "rfc9497"), filepath.Join(cfrg, "..", "rfc9497")} {
		if _, err := os.Stat(dir); err == nil {
			return dir
		}
	}
	return ""
}

// Local returns the paths of the files in dir that match a pattern, and fails
// the test if there are none.
func Local(t testing.TB, dir, pattern string) []string {
	t.Helper()
	paths, err := glob(dir, pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file in %s matches %s (error: %v)", dir, pattern, err)
	}
	return paths
}

// glob matches inside dir, whose own name may hold a pattern's characters.
func glob(dir, pattern string) ([]string, error) {
	names, err := fs.Glob(os.DirFS(dir), pattern)
	for i, name := range names {
		names[i] = filepath.Join(dir, name)
	}
	return names, err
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
