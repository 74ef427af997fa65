package audit

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

const maskPackage = module + "/internal/ct"

// TestMasksAreNotCompared makes up for the compiler: a Mask is an integer, so
// m != 0 compiles, and goes round ct.Declassify and its reason.
func TestMasksAreNotCompared(t *testing.T) {
	const controls = auditPackage + "/testdata/masks"
	for _, b := range []build{withAssembly, portable} {
		planted := map[finding][]string{}
		for _, p := range typeCheck(t, b, "./...", controls) {
			for _, at := range comparedMasks(p) {
				if at.in(controls) {
					planted[finding{at, "compared"}] = []string{"mask"}
				} else {
					t.Errorf("%s:%d: a mask is compared: use ct.Select, or ct.Declassify with a reason", at.file, at.line)
				}
			}
		}
		assert.Equal(t, plantedFindings(t, "masks"), planted)
	}
}

// comparedMasks returns where p compares a mask, switches on one or indexes by one,
// other than in ct.Declassify.
func comparedMasks(p typedPackage) (found []position) {
	comparisons := []token.Token{token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ}
	for _, file := range p.files {
		ast.Inspect(file, func(node ast.Node) bool {
			var operands []ast.Expr
			switch node := node.(type) {
			case *ast.FuncDecl:
				return p.Path() != maskPackage || node.Name.Name != "Declassify"
			case *ast.BinaryExpr:
				if slices.Contains(comparisons, node.Op) {
					operands = []ast.Expr{node.X, node.Y}
				}
			case *ast.SwitchStmt:
				operands = []ast.Expr{node.Tag}
			case *ast.IndexExpr:
				operands = []ast.Expr{node.Index}
			}
			if slices.ContainsFunc(operands, p.fromMask) {
				found = append(found, p.position(node))
			}
			return true
		})
	}
	return found
}

// fromMask reports whether e is a mask, or an integer that arithmetic, a conversion
// or the method Bit makes of one. It does not follow a variable of another type.
func (p typedPackage) fromMask(e ast.Expr) bool {
	if typed := p.info.Types[e]; typed.IsValue() && types.Unalias(typed.Type).String() == maskPackage+".Mask" {
		return true
	}
	switch e := ast.Unparen(e).(type) {
	case *ast.UnaryExpr:
		return p.fromMask(e.X)
	case *ast.BinaryExpr:
		return p.fromMask(e.X) || p.fromMask(e.Y)
	case *ast.CallExpr:
		if method, ok := e.Fun.(*ast.SelectorExpr); ok && p.fromMask(method.X) {
			return true
		}
		return p.info.Types[e.Fun].IsType() && p.fromMask(e.Args[0])
	}
	return false
}
