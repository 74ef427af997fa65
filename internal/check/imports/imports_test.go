package imports

import (
	"fmt"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "example.com/hash2jac/"

func TestModule(t *testing.T) {
	tree := os.DirFS("../../..")
	assert.Empty(t, faults(t, tree))

	for _, pattern := range append(slices.Concat(layers...), mayImportBig...) {
		names, err := fs.Glob(tree, pattern)
		require.NoError(t, err)
		assert.NotEmpty(t, names, "the rules name %s, which is not there", pattern)
	}
}

// TestControl breaks each rule once, beside files that keep to it.
func TestControl(t *testing.T) {
	tree := fstest.MapFS{"bench/go.mod": {}}
	for name, imported := range map[string]string{
		"internal/maps/down.go":      module + "internal/genus2/codec",
		"internal/maps/within.go":    module + "internal/maps/search",
		"internal/maps/up.go":        module + "internal/setup/poly",
		"internal/maps/up_test.go":   module + "internal/setup/poly",
		"internal/j127/beside.go":    module + "internal/gs127",
		"suites/j127/parent.go":      module + "suites",
		"cmd/hash2jac/helper.go":     module + "internal/testutil/cantor",
		"cmd/hash2jac/evidence.go":   module + "internal/check/taint",
		"internal/mapsx/unplaced.go": "fmt",
		"internal/maps/setup.go":     "math/big",
		"internal/maps/big.go":       "math/big",
		"bench/apart.go":             "math/big",
	} {
		// No build has this tag, and that must not hide the file.
		tree[name] = &fstest.MapFile{Data: fmt.Appendf(nil, "//go:build never\n\npackage p\n\nimport _ %q\n", imported)}
	}
	for i := range maxInternal - 2 { // one too many, with the three above
		tree[fmt.Sprint("internal/empty", i)] = &fstest.MapFile{Mode: fs.ModeDir}
	}
	assert.ElementsMatch(t, []string{
		"internal/maps/up.go imports internal/setup/poly, which is not in a lower layer",
		"internal/j127/beside.go imports internal/gs127, which is not in a lower layer",
		"suites/j127/parent.go imports suites, which is not in a lower layer",
		"cmd/hash2jac/helper.go imports internal/testutil/cantor, which is not in a lower layer",
		"cmd/hash2jac/evidence.go imports internal/check/taint, which is not in a lower layer",
		"internal/mapsx/unplaced.go is in no layer",
		"internal/maps/big.go imports math/big, and is not set-up",
		"internal has 19 folders, want at most 18",
	}, faults(t, tree))
}

// faults returns what in a module's tree breaks the rules.
func faults(t *testing.T, tree fs.FS) (found []string) {
	for name, imports := range sources(t, tree) {
		folder, layer := place(name)
		if layer < 0 {
			found = append(found, name+" is in no layer")
		}
		for _, imported := range imports {
			if imported == "math/big" && !isSetUp(t, name) {
				found = append(found, name+" imports math/big, and is not set-up")
			}
			imported, isOurs := strings.CutPrefix(imported, module)
			if other, otherLayer := place(imported); isOurs && other != folder && otherLayer >= layer {
				found = append(found, name+" imports "+imported+", which is not in a lower layer")
			}
		}
	}
	entries, err := fs.ReadDir(tree, "internal")
	require.NoError(t, err)
	if n := len(slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return !e.IsDir() })); n > maxInternal {
		found = append(found, fmt.Sprintf("internal has %d folders, want at most %d", n, maxInternal))
	}
	return found
}

// place returns the name in layers that a file or a package belongs to, and its
// layer. That is -1 if there is none.
func place(name string) (folder string, layer int) {
	for ; name != "."; name = path.Dir(name) {
		if i := slices.IndexFunc(layers, func(l []string) bool { return slices.Contains(l, name) }); i >= 0 {
			return name, i
		}
	}
	return "", -1
}

// isSetUp reports whether a file may import math/big.
func isSetUp(t *testing.T, name string) bool {
	return path.Base(name) == "setup.go" || slices.ContainsFunc(mayImportBig, func(pattern string) bool {
		matches, err := path.Match(pattern, name)
		require.NoError(t, err)
		return matches || strings.HasPrefix(name, pattern+"/")
	})
}

// sources returns the imports of each Go file, whatever its build tags. It leaves
// out tests, their data, and the modules inside this one.
func sources(t *testing.T, tree fs.FS) map[string][]string {
	imports := map[string][]string{}
	require.NoError(t, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || name == "." {
			return err
		}
		if entry.IsDir() {
			if _, err := fs.Stat(tree, name+"/go.mod"); err == nil || entry.Name() == "testdata" || entry.Name()[0] == '.' {
				return fs.SkipDir
			}
		}
		if path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		text, err := fs.ReadFile(tree, name)
		require.NoError(t, err)
		file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.ImportsOnly)
		require.NoError(t, err)
		imports[name] = nil
		for _, spec := range file.Imports {
			imports[name] = append(imports[name], strings.Trim(spec.Path.Value, "\"`"))
		}
		return nil
	}))
	return imports
}
