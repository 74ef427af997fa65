package gs127

// This file is set-up on public data, and takes variable time.

import (
	"math/big"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/maps/search"
)

// Coefficients returns those of the published quintic f, from the constant term
// up (Gaudry and Schost, "Genus 2 point counting over prime fields", 2012).
func Coefficients() []gs127field.Element {
	var f []Element
	for _, decimal := range [...]string{
		"0",
		"41026586652322728908224314409875049838",
		"154063761316976169257967084402683124277",
		"100513522004284194299294604159787857640",
		"44678496947355370997888604459422179698",
		"1",
	} {
		c, _ := new(big.Int).SetString(decimal, 10)
		f = append(f, field.VarTimeFromBigInt(gs127field.Field{}, c))
	}
	return f
}

// place is the least x for which f(x) is not a square. The encoding of points
// depends on it.
const place = 3

type parameters struct {
	once   sync.Once
	model  genus2.Model[Element]
	search *search.Search[Element]
}

var shared parameters

func params() *parameters {
	shared.once.Do(func() {
		f := Coefficients()
		shared.model = genus2.Move(genus2.Curve[Element](append(f, Element{})), field.Int(gs127field.Field{}, place), gs127field.One())
		shared.search, _ = search.New(gs127field.Field{}, f, Points) //nolint:errcheck // New fails only for a curve with no affine point, and (0, 0) is one
	})
	return &shared
}
