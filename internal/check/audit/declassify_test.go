package audit

import (
	"go/ast"
	"go/parser"
	"go/token"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var declassified = regexp.MustCompile(`(?m)^Declassified: (\S+\s+){2}\S`)

// declassifications returns the lines that use ct.Declassify or ct.Untaint,
// with and without a reason of three words or more directly above.
func declassifications(t *testing.T, source string) (explained, bare []int) {
	t.Helper()
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", source, parser.ParseComments)
	require.NoError(t, err)
	reasons := map[int]bool{}
	for _, group := range file.Comments {
		reasons[fset.Position(group.End()).Line+1] = declassified.MatchString(group.Text())
	}
	for node := range ast.Preorder(file) {
		if s, ok := node.(*ast.SelectorExpr); ok && (s.Sel.Name == "Declassify" || s.Sel.Name == "Untaint") {
			if line := fset.Position(s.Pos()).Line; reasons[line] {
				explained = append(explained, line)
			} else {
				bare = append(bare, line)
			}
		}
	}
	return explained, bare
}

func TestDeclassificationsHaveReasons(t *testing.T) {
	total := 0
	for _, name := range sources(t, ".go") {
		explained, bare := declassifications(t, readFile(t, name))
		total += len(explained)
		for _, line := range bare {
			t.Errorf(`%s:%d: no "// Declassified: reason" directly above`, name, line)
		}
	}
	assert.NotZero(t, total)
	t.Log(total, "declassifications")
}

func TestDeclassificationControls(t *testing.T) {
	explained, bare := declassifications(t, `package p
		func f() {
			// Declassified: a refusal
			// is public.
			ct.Declassify(m)
			ct.Declassify(m)
			// Declassified: fine.
			ct.Declassify(m)
			// Declassified: too far above.

			g := renamed.Untaint
		}`)
	assert.Equal(t, []int{5}, explained)
	assert.Equal(t, []int{6, 8, 11}, bare)
}
