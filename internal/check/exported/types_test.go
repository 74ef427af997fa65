package exported

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"math/big"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/jacobian"
)

type (
	residue = field.Residue
	class   = jacobian.Class[residue]
)

var tag = []byte("tag")

// must returns x, and panics if err is not nil.
func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

// customParams returns those of y² = x⁵ + 3x + 7 modulo p.
func customParams(p int64) *h2c.Params {
	var f []*big.Int
	for _, c := range []int64{7, 3, 0, 0, 0, 1} {
		f = append(f, big.NewInt(c))
	}
	return must(h2c.Find(big.NewInt(p), f))
}

// exportedTypes lists the types that another module can name, as in "j127.Point".
func exportedTypes(t *testing.T) (names []string) {
	const root = "../../.."
	require.NoError(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == root {
			return err
		}
		name := entry.Name()
		if entry.IsDir() && (name == "internal" || name == "testdata" || name == "bench" || name[0] == '_' || name[0] == '.') {
			return fs.SkipDir
		}
		if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil || file.Name.Name == "main" {
			return err
		}
		ast.FileExports(file)
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok {
				names = append(names, file.Name.Name+"."+spec.Name.Name)
			}
		}
		return nil
	}))
	return names
}

// typeName returns the name of T, or of what it points to, as exportedTypes does.
func typeName[T any]() string {
	name, _, _ := strings.Cut(reflect.TypeFor[T]().String(), "[")
	return strings.TrimPrefix(name, "*")
}
