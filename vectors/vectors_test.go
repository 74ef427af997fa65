package vectors_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/testutil/reference"
	"example.com/hash2jac/suites"
	"example.com/hash2jac/vectors"
)

var update = flag.Bool("update", false, "rewrite the stored files")

func stored(t testing.TB, id string) string {
	data, err := vectors.File(id)
	require.NoError(t, err)
	return string(data)
}

// TestSuiteFiles fails if an output has drifted from the stored files.
func TestSuiteFiles(t *testing.T) {
	var paths []string
	for _, id := range suites.IDs() {
		path := filepath.Join("suites", strings.ReplaceAll(id, ":", "-")+".json")
		paths = append(paths, path)
		data, err := vectors.Generate(id)
		require.NoError(t, err)
		if *update {
			require.NoError(t, os.WriteFile(path, data, 0o666))
			continue
		}
		require.Equal(t, stored(t, id), string(data), "an output of %s has changed", id)
		report, err := vectors.Verify(data)
		require.NoError(t, err)
		assert.Equal(t, vectors.Report{Name: id, Vectors: 5, Stages: []string{"u", "Q", "P"}}, report)
	}
	found, err := filepath.Glob(filepath.Join("suites", "*"))
	require.NoError(t, err)
	assert.ElementsMatch(t, paths, found)
}

// A plainFile is read without the package's own decoder.
type plainFile struct {
	Ciphersuite, DST string
	Vectors          []map[string]json.RawMessage
}

// checkAgainst requires that the file at path verifies, and that the stored file
// has all its values.
func checkAgainst(t *testing.T, path string, stages ...string) {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	theirs := reference.Load[plainFile](t, path)
	report, err := vectors.Verify(data)
	require.NoError(t, err, path)
	assert.Equal(t, vectors.Report{Name: theirs.Ciphersuite, Vectors: 5, Stages: stages}, report)

	var ours plainFile
	require.NoError(t, json.Unmarshal([]byte(stored(t, theirs.Ciphersuite)), &ours))
	assert.Equal(t, theirs.DST, ours.DST)
	require.Len(t, ours.Vectors, len(theirs.Vectors))
	for i, v := range theirs.Vectors {
		if v["Q0"] != nil {
			v["Q"] = fmt.Appendf(nil, "[%s, %s]", v["Q0"], v["Q1"])
		} else if q := v["Q"]; q != nil && q[0] == '{' {
			v["Q"] = fmt.Appendf(nil, "[%s]", q)
		}
		for _, key := range append(stages, "msg") {
			assert.JSONEq(t, string(v[key]), string(ours.Vectors[i][key]), "%s: vector %d, %s", path, i, key)
		}
	}
}

// The files in the two testdata folders come from an independent implementation.
func TestIndependentFiles(t *testing.T) {
	for _, variant := range []string{"RO", "NU"} {
		checkAgainst(t, "testdata/J127_XMD-SHA-256_CARDAN_"+variant+"_.json", "u", "Q", "P")
		checkAgainst(t, "testdata/J127_XOF-SHAKE128_CARDAN_"+variant+"_.json", "u", "Q", "P")
		checkAgainst(t, "../internal/elliptic/testdata/P384_XMD-SHA-384_ICART_"+variant+"_.json", "u", "P")
	}
}

func TestCFRGSuites(t *testing.T) {
	for _, path := range reference.Files(t, reference.Suites) {
		checkAgainst(t, path, "u", "Q", "P")
	}
}

// A field element of G2 is two numbers, and verify holds a file to both.
func TestComponents(t *testing.T) {
	const id = "BLS12381G2_XMD:SHA-256_SSWU_NU_"
	var file plainFile
	require.NoError(t, json.Unmarshal([]byte(stored(t, id)), &file))
	var p struct{ X string }
	require.NoError(t, json.Unmarshal(file.Vectors[0]["P"], &p))
	re, im, found := strings.Cut(p.X, ",")
	require.True(t, found)
	for x, cause := range map[string]string{
		re: "P.x is", im + "," + re: "P.x is", re + ",0": "P.x is",
		re + ",": "is not a number", p.X + ",0": "has 3 numbers, want at most 2",
	} {
		_, err := vectors.Verify([]byte(strings.Replace(stored(t, id), p.X, x, 1)))
		assert.ErrorContains(t, err, cause)
	}
	_, err := vectors.Verify([]byte(strings.Replace(stored(t, id), p.X, strings.ToUpper(re+", "+im), 1)))
	assert.NoError(t, err)
}

func TestCFRGExpanders(t *testing.T) {
	for _, path := range reference.Files(t, reference.Expanders) {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		report, err := vectors.Verify(data)
		require.NoError(t, err, path)
		assert.Equal(t, 10, report.Vectors)
	}
}

func TestUnknownSuite(t *testing.T) {
	for _, get := range []func(string) ([]byte, error){vectors.File, vectors.Generate} {
		data, err := get("../vectors")
		assert.ErrorContains(t, err, "unknown suite")
		assert.Nil(t, data)
	}
}
