package fields

import "example.com/hash2jac/field"

// An Invertible element has an inverse, which is 0 for 0.
type Invertible[E Invertible[E]] interface {
	field.Element[E]
	Invert() E
}

// InvertAll inverts each of xs in place, for one inversion and three multiplications each:
// Montgomery's trick. None of xs may be 0, or all would become 0. scratch must be as long.
func InvertAll[E Invertible[E]](xs, scratch []E) {
	if len(xs) == 0 {
		return
	}
	product := xs[0]
	for i := 1; i < len(xs); i++ {
		scratch[i], product = product, product.Mul(xs[i])
	}
	// Here inverse is that of the product of xs[:i+1], and scratch[i] the product of xs[:i].
	inverse := product.Invert()
	for i := len(xs) - 1; i > 0; i-- {
		xs[i], inverse = inverse.Mul(scratch[i]), inverse.Mul(xs[i])
	}
	xs[0] = inverse
}
