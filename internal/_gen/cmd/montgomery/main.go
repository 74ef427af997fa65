// This program writes a fixed-width Montgomery field into a folder of internal/fields:
//
//	field.go           the Field and its addition chains, by package fieldapi
//	element.go         the Element
//	kernels.go         addition, subtraction and multiplication in Go
//	kernels_amd64.s    multiplication and squaring with MULX and ADX
//	kernels_amd64.go   the choice between the two, by CPU features
//	kernels_other.go   the choice where there is no assembly
//	field_test.go      the tests of each path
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
	N       int // limbs; R is 2^(64 N)
	Powers  []fieldapi.Power
}

func main() {
	log.SetFlags(0)
	name := flag.String("name", "", "the name of the package")
	modulus := flag.String("p", "", "the prime, of 65 to 576 bits, in decimal or 0x hex")
	roots := flag.Bool("roots", false, "add addition chains for the inverse square and cube roots that p allows")
	flag.Parse()

	p, ok := new(big.Int).SetString(*modulus, 0)
	if !ok || p.BitLen() < 65 || p.BitLen() > 576 || !p.ProbablyPrime(8) {
		log.Fatalf("-p %q is not a prime of 65 to 576 bits", *modulus)
	}
	dir, powers := "internal/fields/"+*name, []fieldapi.Power{fieldapi.Inverse}
	if *roots {
		powers = append(powers, fieldapi.InverseSquareRoot, fieldapi.InverseCubeRoot)
	}
	f := &field{Package: *name, P: p, N: (p.BitLen() + 63) / 64, Powers: fieldapi.Write(dir, p, powers...)}

	all := template.Must(template.New("").Funcs(template.FuncMap{
		"inc": func(i int) int { return i + 1 },
	}).ParseFS(templates, "*.tmpl"))
	for _, file := range []string{"element.go", "field_test.go", "kernels.go", "kernels_amd64.go", "kernels_other.go"} {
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

// PowerOfR returns R^k mod p as a list of limbs in Go.
func (f *field) PowerOfR(k int) string {
	x := new(big.Int).Lsh(big.NewInt(1), uint(64*f.N*k))
	var list []string
	for _, limb := range f.Limbs(x.Mod(x, f.P)) {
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
