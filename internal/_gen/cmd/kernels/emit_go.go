package main

import (
	"fmt"
	"strings"
)

// emitGo prints each kernel as calls to the methods of j127field.Element.
func emitGo(kernels []*kernel) string {
	var w strings.Builder
	w.WriteString("package j127\n\nimport \"example.com/hash2jac/internal/fields/j127field\"\n")
	for _, k := range kernels {
		order, _ := k.live()
		fmt.Fprintf(&w, "\n// %sGo is %s for J127. Cost: %s.\nfunc %[1]sGo%[4]s {\n", k.name, k.formula, cost(order), k.signature(false))
		g := goFunction{w: &w, names: map[*node]string{}, known: map[string]string{}}
		for _, n := range order {
			g.names[n] = g.emit(n)
		}
		for i, at := range k.params[0].places {
			fmt.Fprintf(&w, "%s = %s\n", goPlace(at), g.names[k.results[i]])
		}
		w.WriteString("}\n")
	}
	return w.String()
}

func cost(order []*node) string {
	var products, squares int
	for _, n := range order {
		switch {
		case n.op != opProduct:
		case n.args[0] == n.args[1]:
			squares++
		default:
			products++
		}
	}
	return fmt.Sprintf("%dM + %dS", products, squares)
}

func goPlace(at place) string {
	if at.field == "" {
		return "*" + at.param
	}
	return at.param + "." + at.field
}

type goFunction struct {
	w     *strings.Builder
	names map[*node]string
	known map[string]string // variables, by the expression that they hold
}

// let returns a variable with the value of the expression.
func (g *goFunction) let(expression string) string {
	if g.known[expression] == "" {
		g.known[expression] = fmt.Sprint("t", len(g.known))
		fmt.Fprintf(g.w, "%s := %s\n", g.known[expression], expression)
	}
	return g.known[expression]
}

// multiple returns a variable with the value k x, for a positive k.
func (g *goFunction) multiple(k int, x string) string {
	switch {
	case k == 1:
		return x
	case k%2 == 1:
		return g.let(g.multiple(k-1, x) + ".Add(" + x + ")")
	}
	half := g.multiple(k/2, x)
	return g.let(half + ".Add(" + half + ")")
}

func (g *goFunction) emit(n *node) string {
	var a []string
	for _, arg := range n.args {
		a = append(a, g.names[arg])
	}
	switch n.op {
	case opInput:
		return g.let(goPlace(n.place))
	case opConstant:
		c := modP(up(n.value, montgomeryBits))
		return g.let(fmt.Sprintf("j127field.Const(%#x, %#x)", limb(c, 0, 64), limb(c, 1, 64)))
	case opIsZero:
		return g.let(a[0] + ".IsZero()")
	case opSelect:
		return g.let(a[1] + ".Select(" + a[2] + ", " + a[0] + ")")
	case opProduct:
		if a[0] == a[1] {
			return g.let(a[0] + ".Square()")
		}
		return g.let(a[0] + ".Mul(" + a[1] + ")")
	}
	for i, k := range n.k {
		a[i] = g.multiple(abs(k), a[i])
	}
	switch {
	case len(a) == 1 && n.k[0] > 0:
		return a[0]
	case len(a) == 1:
		return g.let(a[0] + ".Neg()")
	case n.k[0] < 0: // a sum has at most one negative term
		return g.let(a[1] + ".Sub(" + a[0] + ")")
	case n.k[1] < 0:
		return g.let(a[0] + ".Sub(" + a[1] + ")")
	}
	return g.let(a[0] + ".Add(" + a[1] + ")")
}

// emitDispatch prints the functions that choose between a kernel's forms, for
// builds with assembly or for those without.
func emitDispatch(kernels []*kernel, assembly bool) string {
	text := "//go:build !amd64 || purego\n\npackage j127\n"
	format := "\nfunc %[1]s%[2]s { %[1]sGo(%[3]s) }\n"
	if assembly {
		text = "//go:build !purego\n\npackage j127\n\nimport \"example.com/hash2jac/internal/cpu\"\n"
		format = "\nfunc %[1]s%[2]s {\nif cpu.MULX {\n%[1]sMULX(%[3]s)\n} else {\n%[1]sGo(%[3]s)\n}\n}\n" +
			"\n//go:noescape\nfunc %[1]sMULX%[2]s\n"
	}
	for _, k := range kernels {
		text += fmt.Sprintf(format, k.name, k.signature(false), strings.Join(k.names(), ", "))
	}
	return text
}
