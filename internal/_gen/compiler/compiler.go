// Package compiler turns generic formulas into the kernels of one package, for one
// field. Each formula is written once, in the main module, and takes this way:
//
//	trace    runs it on symbols, and folds the curve's constants into it;
//	bounds   gathers sums of products, and decides where to reduce;
//	words    lowers the result to 64-bit words, which golang and mulx spell;
//	ifma     emits it for AVX-512, from bounds of its own.
package compiler

import (
	"path"

	"example.com/hash2jac/internal/_gen/asm"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/golang"
	"example.com/hash2jac/internal/_gen/compiler/ifma"
	"example.com/hash2jac/internal/_gen/compiler/mulx"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/_gen/compiler/words"
)

// A Package is the kernels of one package of the main module, which must call the
// field's element Element.
type Package struct {
	Field
	Go       *golang.Package
	Assembly *asm.File
	dir      string
}

// New returns a Package with no kernels yet.
func New(dir string, f Field) *Package {
	return &Package{f, golang.NewPackage(dir, f.Dir), asm.NewFile(), dir}
}

// Forms is a set of the ways in which a kernel can be called.
type Forms int

// The forms of a kernel.
const (
	Single Forms = 1 << iota // on one value, in Go or with MULX
	Lanes                    // on 32 values, with IFMA; its name ends in Lanes
	Both   = Single | Lanes
)

// Add compiles a formula. The function run declares the inputs and returns the output, as
// for [trace.Record].
func Add[T any](p *Package, forms Forms, name, formula string, run func(*trace.Recorder) T) {
	kernel := trace.Record(p.P, name, formula, run)
	program := bounds.Plan(kernel, words.Format(p.P))
	routine := words.Lower(program)
	p.Go.Kernel(program, routine)
	if forms&Single != 0 {
		mulx.Emit(p.Assembly, routine)
		p.Go.Single(program)
	}
	if forms&Lanes != 0 {
		program = bounds.Plan(kernel, ifma.Format(p.P))
		ifma.Emit(p.Assembly, program)
		p.Go.Lanes(program)
	}
}

// Write writes the files whose names start with "kernels".
func (p *Package) Write() {
	p.Go.Write()
	p.Assembly.Write(path.Join(p.dir, "kernels_amd64.s"))
}
