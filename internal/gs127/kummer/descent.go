package kummer

// A class is twice another exactly if the values of its u at the six Weierstrass points are all
// squares, or none is. That is 2-descent (Cassels and Flynn, chapter 6).
//
// The product of the six is a square, being the norm of v squared, over f6². So five of them
// decide. If one is 0, the class has that Weierstrass point, and by the same rule the other five
// decide. If two are 0, it has order 2.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Descent returns four values that are all squares, and not 0, exactly if p is twice a class and
// does not have order 2. On GS127's curve, that is the subgroup of order r.
func (s *Surface[E]) Descent(p genus2.Affine[E]) (products [4]E) {
	var zero E
	at := func(i int) E { return s.Roots[i].Mul(p.U1).Add(p.U0).Add(s.Roots[i].Square()) }
	orSpare := func(i int) E { return at(5).Select(at(i), at(i).IsZero()) }
	first := zero.Select(orSpare(4), p.V1.IsZero()&p.V0.IsZero())
	for i := range products {
		products[i] = first.Mul(orSpare(i))
	}
	return products
}

// AreSquares reports whether each of values is the square of the same place in roots, and not 0.
func AreSquares[E field.Element[E]](values, roots [4]E) field.Mask {
	ok := ^field.Mask(0)
	for i, v := range values {
		ok &= roots[i].Square().Sub(v).IsZero() &^ v.IsZero()
	}
	return ok
}
