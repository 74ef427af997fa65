package fieldtest

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// CheckCosts holds the package under test to its doc comments. For each function
// whose comment states a cost, as in "Cost: 7M + 1S", calls must have an entry
// that spends exactly that on [Counted] elements. A method's key is "Type.Method".
func CheckCosts(t *testing.T, calls map[string]func()) {
	t.Helper()
	counted := map[string]Cost{}
	for name, call := range calls {
		counted[name] = Count(call)
	}
	require.Equal(t, statedCosts(t, "."), counted, "the comments state the first, and the code spends the second")
}

var (
	costStatement = regexp.MustCompile(`Cost:\s+(\d+[MS](?:\s+\+\s+\d+[MS])*)?`)
	costTerm      = regexp.MustCompile(`(\d+)([MS])`)
)

// statedCosts returns the costs in the doc comments of a folder's functions.
func statedCosts(t *testing.T, dir string) map[string]Cost {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(dir, "*.go"))
	require.NoError(t, err)
	costs := map[string]Cost{}
	for _, name := range files {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ParseComments)
		require.NoError(t, err)
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok {
				continue
			}
			if m := costStatement.FindStringSubmatch(f.Doc.Text()); m != nil {
				require.NotEmpty(t, m[1], "%s: the cost of %s is not in M and S", name, f.Name)
				costs[qualifiedName(f)] = parseCost(t, m[1])
			}
		}
	}
	return costs
}

func parseCost(t *testing.T, text string) (c Cost) {
	t.Helper()
	for _, term := range costTerm.FindAllStringSubmatch(text, -1) {
		n, err := strconv.Atoi(term[1])
		require.NoError(t, err)
		if term[2] == "M" {
			c.M += n
		} else {
			c.S += n
		}
	}
	return c
}

// qualifiedName returns "F" for a function, and "T.F" for a method of T or *T[E].
func qualifiedName(f *ast.FuncDecl) string {
	if f.Recv == nil {
		return f.Name.Name
	}
	receiver, _, _ := strings.Cut(types.ExprString(f.Recv.List[0].Type), "[")
	return strings.TrimPrefix(receiver, "*") + "." + f.Name.Name
}
