package audit

import (
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestExportedFunctionsAreChecked fails when an exported function or method is
// neither run by a taint case nor listed as taking no secret.
func TestExportedFunctionsAreChecked(t *testing.T) {
	functions := exportedFunctions(t)
	runs := caseCoverage(t, "", module+"/...")
	listed := exemptions(t, "../taint/public/*.txt")

	for _, name := range slices.Sorted(maps.Keys(functions)) {
		if !listed[name] && !entryRuns(runs, functions[name]) {
			t.Errorf("%s runs in no taint case and is not listed in internal/taint/public", name)
		}
	}
	for name := range listed {
		if _, ok := functions[name]; !ok {
			t.Errorf("%s is listed in internal/taint/public, but is no exported function", name)
		}
	}

	// Controls: a method, a method of an alias, and one that only set-up runs.
	assert.True(t, entryRuns(runs, functions["field.Residue.Mul"]))
	assert.Contains(t, functions, "field.Mask.Bit")
	require.Contains(t, functions, "field.NewFifthRoot")
	assert.False(t, entryRuns(runs, functions["field.NewFifthRoot"]), "set-up was taken for a case")
}

// exportedFunctions returns where the exported functions and methods of the
// public packages are declared. The methods of unexported types count, since an
// interface may expose them, and so do those that come by alias or embedding.
func exportedFunctions(t *testing.T) map[string]position {
	t.Helper()
	fset, functions := token.NewFileSet(), map[string]position{}
	add := func(name string, f *types.Func) {
		receiver := f.Signature().Recv()
		abstract := receiver != nil && types.IsInterface(receiver.Type())
		if f.Exported() && !abstract && strings.HasPrefix(f.Pkg().Path(), module) {
			p := fset.Position(f.Origin().Pos())
			functions[name] = position{f.Pkg().Path() + "/" + filepath.Base(p.Filename), p.Line}
		}
	}
	for _, pkg := range publicPackages(t, fset) {
		for _, name := range pkg.Scope().Names() {
			switch object := pkg.Scope().Lookup(name).(type) {
			case *types.Func:
				add(pkg.Name()+"."+name, object)
			case *types.TypeName:
				for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
					if f := method.Obj().(*types.Func); object.Exported() || len(method.Index()) == 1 && !object.IsAlias() {
						add(pkg.Name()+"."+name+"."+f.Name(), f)
					}
				}
			}
		}
	}
	return functions
}

// publicPackages type-checks the packages that another module can import.
func publicPackages(t *testing.T, fset *token.FileSet) (public []*types.Package) {
	t.Helper()
	compiled := map[string]string{}
	config := types.Config{Importer: importer.ForCompiler(fset, "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})}
	// A package is listed after those that it imports.
	list := output(t, goCommand(t, "list", "-deps", "-export", "-json=ImportPath,Name,Dir,Export,GoFiles,DepOnly", "./..."))
	for decoder := json.NewDecoder(strings.NewReader(list)); decoder.More(); {
		var p struct {
			ImportPath, Name, Dir, Export string
			GoFiles                       []string
			DepOnly                       bool
		}
		require.NoError(t, decoder.Decode(&p))
		compiled[p.ImportPath] = p.Export
		if p.DepOnly || p.Name == "main" || slices.Contains(strings.Split(p.ImportPath, "/"), "internal") {
			continue
		}
		var files []*ast.File
		for _, name := range p.GoFiles {
			file, err := parser.ParseFile(fset, filepath.Join(p.Dir, name), nil, 0)
			require.NoError(t, err)
			files = append(files, file)
		}
		pkg, err := config.Check(p.ImportPath, fset, files, nil)
		require.NoError(t, err)
		public = append(public, pkg)
	}
	return public
}
