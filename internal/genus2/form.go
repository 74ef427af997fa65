package genus2

import "example.com/hash2jac/field"

// A Form is a binary form of degree len - 1. The coefficient of x⁰ comes first.
type Form[E field.Element[E]] []E

// Evaluate returns the value of f at (x, z). It takes 3d - 1 multiplications, for a
// degree d > 0.
func (f Form[E]) Evaluate(x, z E) E {
	value, power := f[len(f)-1], z
	for i := len(f) - 2; i >= 0; i-- {
		value = value.Mul(x).Add(f[i].Mul(power))
		if i > 0 {
			power = power.Mul(z)
		}
	}
	return value
}
