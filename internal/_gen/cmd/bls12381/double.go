package main

// This file compiles maps.Jacobian.Double, for processors without IFMA. The generic formula
// passes each element by value, and for six or twelve words that adds much to its time.

import (
	"fmt"
	"strings"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/output"
	"example.com/hash2jac/internal/maps"
)

// A symbol is a variable of the code that is being written. Double needs only the methods
// below, so the embedded interface is nil, and any other stops the generator.
type symbol struct {
	field.Element[symbol]
	name  string
	lines *[]string
}

// emit writes a call that sets a new variable.
func (x symbol) emit(method string, others ...symbol) symbol {
	z := symbol{name: fmt.Sprintf("t[%d]", len(*x.lines)), lines: x.lines}
	arguments := "&" + x.name
	for _, y := range others {
		arguments += ", &" + y.name
	}
	*x.lines = append(*x.lines, fmt.Sprintf("%s.%s(%s)", z.name, method, arguments))
	return z
}

func (x symbol) Add(y symbol) symbol { return x.emit("SetAdd", y) }
func (x symbol) Sub(y symbol) symbol { return x.emit("SetSub", y) }
func (x symbol) Mul(y symbol) symbol { return x.emit("SetMul", y) }
func (x symbol) Square() symbol      { return x.emit("SetSquare") }

func writeDoubles() {
	var lines []string
	input := func(name string) symbol { return symbol{name: name, lines: &lines} }
	double := maps.Jacobian[symbol]{X: input("p.X"), W: input("p.W"), Z: input("p.Z")}.Double()

	source := fmt.Sprintf("package bls12381\n\nimport %q\n", output.Module+"/internal/maps")
	for i, element := range []string{"Element", "Quadratic"} {
		source += fmt.Sprintf(`
			// doublesG%[1]d is maps.Jacobian.Double, n times over.
			func doublesG%[1]d(p maps.Jacobian[%[2]s], n int) maps.Jacobian[%[2]s] {
				var t [%[3]d]%[2]s
				for range n {
					%[4]s
					p.X, p.W, p.Z = %[5]s, %[6]s, %[7]s
				}
				return p
			}
		`, i+1, element, len(lines), strings.Join(lines, "\n"), double.X.name, double.W.name, double.Z.name)
	}
	output.Go(folder+"doubles.go", source)
}
