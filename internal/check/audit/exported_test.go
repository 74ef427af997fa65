package audit

import (
	"go/types"
	"maps"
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
	runs := cover(t, instrument(t, withAssembly), valgrindLacks)
	listed := exemptions(t, taintFolder+"/public/*.txt")

	for _, name := range slices.Sorted(maps.Keys(functions)) {
		if !listed[name] && !runs.entryRuns(functions[name]) {
			t.Errorf("%s runs in no taint case and is not listed in %s/public", name, taintPackage)
		}
	}
	for name := range listed {
		if _, ok := functions[name]; !ok {
			t.Errorf("%s is listed in %s/public, but is no exported function", name, taintPackage)
		}
	}

	// Controls: a method, a method of an alias, and one that only set-up runs.
	assert.True(t, runs.entryRuns(functions["field.Residue.Mul"]))
	assert.Contains(t, functions, "field.Mask.Bit")
	require.Contains(t, functions, "field.NewFifthRoot")
	assert.False(t, runs.entryRuns(functions["field.NewFifthRoot"]), "set-up was taken for a case")
}

// exportedFunctions returns where the exported functions and methods of the
// public packages are declared. The methods of unexported types count, since an
// interface may expose them, and so do those that come by alias or embedding.
func exportedFunctions(t *testing.T) map[string]position {
	t.Helper()
	packages, functions := typeCheck(t, withAssembly, "./..."), map[string]position{}
	add := func(name string, f *types.Func) {
		receiver := f.Signature().Recv()
		abstract := receiver != nil && types.IsInterface(receiver.Type())
		if f.Exported() && !abstract && strings.HasPrefix(f.Pkg().Path(), module) {
			p := packages[0].fset.Position(f.Origin().Pos())
			functions[name] = position{f.Pkg().Path() + "/" + filepath.Base(p.Filename), p.Line}
		}
	}
	for _, pkg := range packages {
		if pkg.Name() == "main" || slices.Contains(strings.Split(pkg.Path(), "/"), "internal") {
			continue
		}
		for _, name := range pkg.Scope().Names() {
			switch object := pkg.Scope().Lookup(name).(type) {
			case *types.Func:
				add(pkg.Name()+"."+name, object)
			case *types.TypeName:
				for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
					f, ok := method.Obj().(*types.Func)
					require.True(t, ok, "%v is no function", method)
					if object.Exported() || len(method.Index()) == 1 && !object.IsAlias() {
						add(pkg.Name()+"."+name+"."+f.Name(), f)
					}
				}
			}
		}
	}
	return functions
}
