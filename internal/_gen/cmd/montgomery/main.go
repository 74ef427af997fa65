// This program writes a fixed-width Montgomery field into a folder of internal/fields:
//
//	field.go           the Field and its addition chains, by package fieldapi
//	element.go         the Element
//	kernels.go         addition, subtraction and multiplication in Go
//	kernels_amd64.s    multiplication with MULX and ADX, and squaring if it takes roots
//	kernels_amd64.go   the choice between the two, by CPU features
//	kernels_other.go   the choice where there is no assembly
//
// If a small multiple of p is just below a power of 2^64, Montgomery's R is 1, and a
// product is reduced by folding its high half onto its low half.
package main

import (
	"embed"
	"flag"
	"fmt"
	"log"
	"math/big"
	"strings"
	"text/template"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/fieldapi"
	"example.com/hash2jac/internal/_gen/output"
)

//go:embed *.tmpl
var templates embed.FS

// A field is what the templates and the assembly are made from.
type field struct {
	Package string
	P       *big.Int
	N       int    // limbs
	Fold    uint64 // 2^(64 N) mod p if products are folded, and otherwise 0
	Roots   bool   // whether it has chains for roots, on which hashes spend their time
}

func main() {
	log.SetFlags(0)
	name := flag.String("name", "", "the name of the package")
	modulus := flag.String("p", "", "the prime, of 65 to 576 bits, in decimal or 0x hex")
	roots := flag.String("roots", "", "the inverse roots that get an addition chain: square, cube, or both with a comma")
	flag.Parse()

	p, ok := new(big.Int).SetString(*modulus, 0)
	if !ok || p.BitLen() < 65 || p.BitLen() > 576 || !p.ProbablyPrime(8) {
		log.Fatalf("-p %q is not a prime of 65 to 576 bits", *modulus)
	}
	var powers []fieldapi.Power
	if strings.Contains(*roots, "square") {
		powers = append(powers, fieldapi.InverseSquareRoot, fieldapi.InverseSquareRoot5Mod8)
	}
	if strings.Contains(*roots, "cube") {
		powers = append(powers, fieldapi.InverseCubeRoot)
	}
	dir := "internal/fields/" + *name
	f := &field{Package: *name, P: p, N: (p.BitLen() + 63) / 64, Roots: len(fieldapi.Write(dir, p, powers...)) > 0}
	// The folding kernels keep a whole product in registers. With at most one spare
	// bit, one subtraction of p finishes what they leave.
	if c := arith.Mod(arith.Power2(64*f.N), p); f.N == 4 && c.BitLen() <= 60 && f.Spare() <= 1 {
		f.Fold = c.Uint64()
	}

	all := template.Must(template.New("").Funcs(template.FuncMap{
		"inc": func(i int) int { return i + 1 },
		"sum": func(i, j int) int { return i + j },
	}).ParseFS(templates, "*.tmpl"))
	for _, file := range []string{"element.go", "kernels.go", "kernels_amd64.go", "kernels_other.go"} {
		output.Template(dir+"/"+file, all.Lookup(file+".tmpl"), f)
	}
	f.writeAssembly(dir + "/kernels_amd64.s")
}

// Limbs returns the limbs of x, least significant first.
func (f *field) Limbs(x *big.Int) []uint64 {
	limbs := make([]uint64, f.N)
	for i := range limbs {
		limbs[i] = arith.Limb(x, i, 64)
	}
	return limbs
}

// Spare returns the number of bits that p leaves unused in its limbs.
func (f *field) Spare() int { return 64*f.N - f.P.BitLen() }

// Roomy reports whether 4p < R. Then the Montgomery product of numbers below 2p is
// below 2p, and no sum on the way to it needs another limb.
func (f *field) Roomy() bool { return f.Spare() >= 2 }

// Lazy reports whether the field has a kernel for runs of squarings, which leaves out
// the last subtraction of each.
func (f *field) Lazy() bool { return f.Roots && (f.Fold != 0 || f.Roomy()) }

// PowerOfR returns R^k mod p as a list of limbs in Go.
func (f *field) PowerOfR(k int) string {
	if f.Fold != 0 {
		k = 0
	}
	return f.List(arith.Mod(arith.Power2(64*f.N*k), f.P))
}

// List returns x as a list of limbs in Go.
func (f *field) List(x *big.Int) string {
	var list []string
	for _, limb := range f.Limbs(x) {
		list = append(list, fmt.Sprintf("%#x", limb))
	}
	return strings.Join(list, ", ")
}

// NegInverse is -1/p mod 2^64.
func (f *field) NegInverse() uint64 {
	return -new(big.Int).ModInverse(f.P, new(big.Int).Lsh(big.NewInt(1), 64)).Uint64()
}

// Reducer returns the limbs of the number of which a Montgomery step adds a
// multiple before it drops the lowest limb. That is p. But if p is -1 mod 2^64,
// the multiple is the lowest limb itself, and p + 1 leaves the same higher limbs.
// It has more zero limbs, and those cost no multiplication.
func (f *field) Reducer() []uint64 {
	if f.NegInverse() == 1 {
		return f.Limbs(new(big.Int).Add(f.P, big.NewInt(1)))
	}
	return f.Limbs(f.P)
}
