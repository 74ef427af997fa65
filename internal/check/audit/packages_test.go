package audit

import (
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// A listedPackage is what go list says of a package.
type listedPackage struct {
	ImportPath, Dir, Export string
	GoFiles, SFiles         []string
	DepOnly, Standard       bool
}

// list returns the packages that match the patterns, and those that they import.
func list(t *testing.T, b build, patterns ...string) (packages []listedPackage) {
	t.Helper()
	cmd := b.command(t, append([]string{"list", "-deps", "-export", "-json"}, patterns...)...)
	for decoder := json.NewDecoder(strings.NewReader(output(t, cmd))); decoder.More(); {
		var p listedPackage
		require.NoError(t, decoder.Decode(&p))
		packages = append(packages, p)
	}
	return packages
}

// A typedPackage is a package's source, less its tests, with the types of its
// expressions.
type typedPackage struct {
	*types.Package
	fset  *token.FileSet
	files []*ast.File
	info  *types.Info
}

// position returns the line of a node of p.
func (p typedPackage) position(node ast.Node) position {
	at := p.fset.Position(node.Pos())
	return position{p.Path() + "/" + filepath.Base(at.Filename), at.Line}
}

// typeCheck returns the packages that match the patterns.
func typeCheck(t *testing.T, b build, patterns ...string) (packages []typedPackage) {
	t.Helper()
	fset, compiled := token.NewFileSet(), map[string]string{}
	config := types.Config{Importer: importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})}
	// A package is listed after those that it imports.
	for _, listed := range list(t, b, patterns...) {
		compiled[listed.ImportPath] = listed.Export
		if listed.DepOnly {
			continue
		}
		p := typedPackage{fset: fset, info: &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}}
		for _, name := range listed.GoFiles {
			file, err := parser.ParseFile(fset, filepath.Join(listed.Dir, name), nil, 0)
			require.NoError(t, err)
			p.files = append(p.files, file)
		}
		var err error
		p.Package, err = config.Check(listed.ImportPath, fset, p.files, p.info)
		require.NoError(t, err)
		packages = append(packages, p)
	}
	return packages
}
