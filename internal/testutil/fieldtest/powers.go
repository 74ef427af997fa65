package fieldtest

import (
	"math/big"
	"testing"

	"example.com/hash2jac/field"
)

// A Power is a function that raises elements, in place, to (p - Offset)/Divisor.
type Power[E field.Element[E]] struct {
	Raise           func([]E)
	Offset, Divisor int64
}

// Inversion returns the method Invert as a Power.
func Inversion[E interface {
	field.Element[E]
	Invert() E
}]() Power[E] {
	return Power[E]{Offset: 2, Divisor: 1, Raise: func(xs []E) {
		for i := range xs {
			xs[i] = xs[i].Invert()
		}
	}}
}

// Powers checks each of powers on slices of every length up to 9. In half of them it is
// the results that have edge-case limbs, up to sign.
func (c Checker[E]) Powers(t *testing.T, powers ...Power[E]) {
	t.Helper()
	for _, w := range powers {
		e := c.Field.Modulus()
		e.Div(e.Sub(e, big.NewInt(w.Offset)), big.NewInt(w.Divisor))
		for round := range 20 {
			xs, want := make([]E, round/2), make([]field.Residue, round/2)
			for i := range xs {
				if xs[i], want[i] = c.Draw(); round == 4 && i == 1 {
					xs[i], want[i] = xs[i].Sub(xs[i]), field.Residue{}
				}
			}
			if round%2 == 1 { // e is -1/n, so raise to -n first
				n := w.Divisor / (w.Offset - 1)
				undo := c.Field.Modulus()
				undo.Sub(undo, big.NewInt(1+n))
				c.Field.Exp(xs, undo.Bytes())
				c.Reference.Exp(want, undo.Bytes())
			}
			w.Raise(xs)
			c.Reference.Exp(want, e.Bytes())
			for i := range xs {
				c.Equal(t, want[i], xs[i], "a fixed power")
			}
		}
	}
}
