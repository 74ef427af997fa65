// Package spec holds the constants that define J127, as docs/j127.md prints
// them, over any representation of its field, and the formulas that only this curve
// has. The generator compiles them into the kernels, so nothing needs a set-up.
package spec

import (
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/maps"
)

// P returns the prime 2^64 (2^63 - 4045559) - 1.
func P() *big.Int {
	p := new(big.Int).Lsh(big.NewInt(1<<63-4045559), 64)
	return p.Sub(p, big.NewInt(1))
}

// Integer returns the value of a constant of this package, in decimal or after 0x.
func Integer(text string) *big.Int {
	n, _ := new(big.Int).SetString(text, 0) // tests use every constant, and would panic on a nil
	return n
}

// Curve returns -x⁶ + 8x⁴ + 8x³ - 8x² - 12x + 8, given a way to make constants.
func Curve[E field.Element[E]](constant func(*big.Int) E) *genus2.Curve[E] {
	var f genus2.Curve[E]
	for i, c := range [...]int64{8, -12, -8, 8, 8, 0, -1} {
		f[i] = constant(big.NewInt(c))
	}
	return &f
}

// Map returns map_to_curve, given a way to make constants.
func Map[E field.Element[E]](constant func(*big.Int) E) *maps.Genus2[E] {
	n := func(decimal string) E { return constant(Integer(decimal)) }
	inverse := func(x int64) E { return constant(new(big.Int).ModInverse(big.NewInt(x), P())) }
	var (
		x0    = n("44783216394866584290357131136535816524")
		xi    = n("129989160125462477263741823217362272671")
		a     = n("28816105532158623349711439460932752034")
		b     = n("4527250559563272325371399136583883936")
		c     = n("74649482337385501095768302883689761601")
		d     = n("16684757620483827731798078713735591572")
		e     = n("97799447952090912692841697549591469179")
		z0    = n("82868414503092774707325284058275419255")
		x1    = n("10169080096110656865818625903571769220")
		y1    = n("37070298938324203747544071099532248633")
		alpha = n("29997299221611139065911091369082821938")
		beta  = n("107061386299819880251620864841677943728")

		zero, one = n("0"), n("1")
		width     = xi.Sub(x0)
		cube      = width.Square().Mul(width)
	)
	return &maps.Genus2[E]{
		Icart:     maps.NewIcart(alpha, beta),
		Resolvent: maps.Quartic[E]{X1: x1, Y1: y1, Z0: z0, Scale: a.Add(a)},
		Cover:     maps.NewCover([4]E{d, c, b, a}, [4]E{zero, zero, zero, e}, inverse(2), inverse(3)),
		// x = (xi t - x0)/(t - 1), so x - xi = (xi - x0)/(t - 1).
		Change:   genus2.Change[E]{A: xi, B: x0.Neg(), C: one, D: one.Neg(), E: cube},
		Fallback: genus2.Point[E]{X: xi, Y: a.Mul(cube), Z: one},
	}
}
