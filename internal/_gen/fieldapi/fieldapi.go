// Package fieldapi writes field.go, the file that is the same in every package below
// internal/fields: the type Field, and an addition chain for each fixed exponent.
package fieldapi

import (
	_ "embed"
	"fmt"
	"math/big"
	"path"
	"strings"
	"text/template"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/output"
	"example.com/hash2jac/internal/fields"
)

//go:embed field.go.tmpl
var text string

// A Power is a fixed exponent, (p - Offset)/Divisor.
type Power struct {
	Name            string // as in "InverseCubeRoot"
	Offset, Divisor int
	// Chain may hold a chain that was found by hand. If it is nil, Write searches.
	Chain fields.Chain
}

// The powers that fields offer. A field gets one only if its exponent is an integer.
var (
	Inverse           = Power{Name: "Inverse", Offset: 2, Divisor: 1}
	InverseSquareRoot = Power{Name: "InverseSquareRoot", Offset: 3, Divisor: 4}
	InverseCubeRoot   = Power{Name: "InverseCubeRoot", Offset: 2, Divisor: 3}

	// For p = 5 mod 8, this gives the inverse square root up to a fourth root of 1.
	InverseSquareRoot5Mod8 = Power{Name: "InverseSquareRoot", Offset: 5, Divisor: 8}
)

// Exponent returns the exponent as a formula.
func (w Power) Exponent() string {
	if w.Divisor == 1 {
		return fmt.Sprint("p - ", w.Offset)
	}
	return strings.Replace(fmt.Sprintf("(p - %d)/%d", w.Offset, w.Divisor), "- -", "+ ", 1)
}

// Cost returns the squarings and multiplications of the chain.
func (w Power) Cost() string { return fmt.Sprintf("%dS + %dM", squarings(w.Chain), len(w.Chain)) }

// Variable returns the name of the chain in the generated code.
func (w Power) Variable() string { return strings.ToLower(w.Name[:1]) + w.Name[1:] + "Chain" }

// Write writes field.go into a folder of the main module, and returns the powers that
// the field got.
func Write(dir string, p *big.Int, wanted ...Power) (powers []Power) {
	slots := 0
	for _, w := range wanted {
		e, rest := new(big.Int).DivMod(arith.Sub(p, arith.Int(w.Offset)), arith.Int(w.Divisor), new(big.Int))
		if rest.Sign() != 0 {
			continue
		}
		if w.Chain == nil {
			w.Chain = search(e)
		}
		powers, slots = append(powers, w), max(slots, check(w.Chain, e))
	}
	output.Template(dir+"/field.go", template.Must(template.New("").Parse(text)), struct {
		Package, Modulus string
		Size, Slots      int
		Powers           []Power
	}{path.Base(dir), `\x` + strings.ReplaceAll(fmt.Sprintf("% x", p.Bytes()), " ", `\x`), len(p.Bytes()), slots, powers})
	return powers
}
