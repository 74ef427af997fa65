// This program writes all but element.go of a 127-bit field, J127's or GS127's:
//
//	field.go    the Field and its addition chains, by package fieldapi
//	narrow.go   what follows from element.go in the same way for both primes
//	lanes.go    the field in 32 lanes
//	kernels*    the steps of a chain, in Go, MULX and IFMA
package main

import (
	"embed"
	"fmt"
	"log"
	"math/big"
	"os"
	"path"
	"slices"
	"text/template"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler"
	"example.com/hash2jac/internal/_gen/compiler/ifma"
	"example.com/hash2jac/internal/_gen/compiler/mulx"
	"example.com/hash2jac/internal/_gen/compiler/words"
	"example.com/hash2jac/internal/_gen/fieldapi"
	"example.com/hash2jac/internal/_gen/output"
	"example.com/hash2jac/internal/fields"
)

//go:embed *.tmpl
var templates embed.FS

// j127CubeRoot is a chain for 0x2aaaaaaaaa961702ffffffffffffffff that is shorter than what
// the search finds, and a hash runs it eight times. Each comment is the exponent so far.
var j127CubeRoot = fields.Chain{
	{To: 2, From: 1, Squarings: 0, By: 1},  // 2
	{To: 3, From: 2, Squarings: 1, By: 1},  // 5
	{To: 4, From: 3, Squarings: 4, By: 3},  // 0x55
	{To: 2, From: 4, Squarings: 0, By: 2},  // 0x57
	{To: 3, From: 4, Squarings: 8, By: 4},  // 0x5555
	{To: 3, From: 3, Squarings: 16, By: 3}, // 0x55555555
	{To: 5, From: 3, Squarings: 1, By: 3},  // 0xffffffff
	{To: 3, From: 3, Squarings: 8, By: 4},  // 0x5555555555
	{To: 3, From: 3, Squarings: 9, By: 2},  // 0xaaaaaaaaaa57
	{To: 3, From: 3, Squarings: 6, By: 2},  // 0x2aaaaaaaaa9617
	{To: 3, From: 3, Squarings: 7, By: 1},  // 0x1555555554b0b81
	{To: 3, From: 3, Squarings: 33, By: 5}, // 0x2aaaaaaaaa961702ffffffff
	{To: 3, From: 3, Squarings: 32, By: 5},
}

func main() {
	f, ok := map[string]compiler.Field{"[j127field]": compiler.J127, "[gs127field]": compiler.GS127}[fmt.Sprint(os.Args[1:])]
	if !ok {
		log.Fatal("usage: narrow j127field|gs127field")
	}
	// J127 hashes by cube roots, and GS127 by square roots, which for its prime are all squarings.
	// Only J127's non-uniform suites take two roots at a time.
	forHash, widths := fieldapi.Power{Name: "SquareRoot", Offset: -1, Divisor: 4}, []int{1, 4}
	if f == compiler.J127 {
		forHash, widths = fieldapi.InverseCubeRoot, []int{1, 2, 4}
		forHash.Chain = j127CubeRoot
	}
	data := field{Field: f, Powers: fieldapi.Write(f.Dir, f.P, fieldapi.Inverse, fieldapi.InverseSquareRoot, forHash)}
	all := template.Must(template.ParseFS(templates, "*.tmpl"))
	for _, file := range []string{"narrow.go", "lanes.go", "field_test.go"} {
		output.Template(f.Dir+"/"+file, all.Lookup(file+".tmpl"), data)
	}

	p := compiler.New(f.Dir, f)
	const signature = "z, x, y *powers, n int"
	dispatch := ""
	for _, width := range widths {
		r := words.SquareMul(f.P, width)
		mulx.Emit(p.Assembly, r)
		p.Go.Assembly(r.Name+mulx.Suffix, signature)
		p.Go.Portable(r, fmt.Sprintf("is squareMul for a count of %d.", width), signature)
		dispatch += fmt.Sprintf("case count <= %d && cpu.MULX:\n%s%s(z, x, y, n)\ncase count <= %[1]d:\n%[2]sGo(z, x, y, n)\n", width, r.Name, mulx.Suffix)
	}
	p.Go.Source(`
		// squareMul sets at least the first count places of z to x^(2^n) y, a step of an
		// addition chain.
		func squareMul(z, x, y *powers, n, count int) {
		switch {
		` + dispatch + "}\n}\n")

	ifma.EmitField(p.Assembly, f.P)
	p.Go.Assembly("squareMulIFMA", "z, x, y *lanes.Element, n int")
	p.Go.Assembly("packIFMA", "z *lanes.Element, x *[lanes.Count]Element, factor *lanes.Limbs")
	p.Go.Assembly("packTwoIFMA", "z *lanes.Element, x *[lanes.Count]Element, factor *lanes.Limbs, y *[lanes.Count]Element, yFactor *lanes.Limbs")
	p.Go.Assembly("unpackIFMA", "z *[lanes.Count]Element, x *lanes.Element, factor *lanes.Limbs")
	p.Write()
}

// A field is what the templates see.
type field struct {
	compiler.Field
	Powers []fieldapi.Power
}

// Package returns the name of the field's package.
func (f field) Package() string { return path.Base(f.Dir) }

// RBits is the length of the R of an Element, or 0 if it has no Montgomery form.
func (f field) RBits() int { return words.Format(f.P).RBits }

// power returns 2 to the sum of some integers, modulo p.
func (f field) power(exponents []int) *big.Int {
	n := 0
	for _, e := range exponents {
		n += e
	}
	return new(big.Int).Exp(arith.Int(2), arith.Int(n), f.P)
}

func twoWords(x *big.Int) string {
	return fmt.Sprintf("{Lo: %#x, Hi: %#x}", arith.Limb(x, 0, 64), arith.Limb(x, 1, 64))
}

// Words returns power in two words, as the fields of a struct.
func (f field) Words(exponents ...int) string { return twoWords(f.power(exponents)) }

// PowerLimit returns the bound on the limbs between the steps of a chain, likewise.
func (f field) PowerLimit() string { return twoWords(words.PowerLimit(f.P)) }

// Limbs returns power as a lanes.Limbs.
func (f field) Limbs(exponents ...int) string {
	x := f.power(exponents)
	return fmt.Sprintf("lanes.Limbs{%#x, %#x, %#x}", arith.Limb(x, 0, ifma.LimbBits), arith.Limb(x, 1, ifma.LimbBits), arith.Limb(x, 2, ifma.LimbBits))
}

// OnlySquares reports whether a chain is one run of squarings. No other may read the slot
// fields.One, which Lanes does not fill.
func (field) OnlySquares(c fields.Chain) bool {
	usesOne := slices.ContainsFunc(c, func(s fields.Step) bool { return s.By == fields.One })
	if usesOne && len(c) > 1 {
		log.Panic("a chain of several steps multiplies by 1")
	}
	return usesOne
}

// MinusRBits is -RBits, since templates cannot negate.
func (f field) MinusRBits() int { return -f.RBits() }
