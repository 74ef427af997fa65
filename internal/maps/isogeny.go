package maps

import "example.com/hash2jac/field"

// An Isogeny of odd degree 2n + 1 between two curves y² = x³ + a x + b takes (x, y) to
//
//	(X(x)/K(x)², y Y(x)/K(x)³),
//
// where the roots of K are the x of the points in its kernel. RFC 9380, appendix E, lists
// X, Y, K² and K³. The coefficients here start with the highest.
type Isogeny[E field.Element[E]] struct {
	X, Y, K []E // of degrees 2n + 1, 3n and n, where n is from 1 to 5
}

// Apply returns the image of p. That of the identity and of the kernel is the identity,
// as the RFC asks (section 6.6.3). It takes 15n + 5 multiplications and a squaring.
func (m *Isogeny[E]) Apply(p Plane[E]) Plane[E] {
	var powers [15]E // of p.Z, from the first
	powers[0] = p.Z
	for i := 1; i < len(m.Y)-1; i++ {
		powers[i] = powers[i-1].Mul(p.Z)
	}
	// form returns the value of a polynomial at X/Z, times Z to its degree.
	form := func(coefficients []E) E {
		sum := coefficients[0]
		for i, c := range coefficients[1:] {
			sum = sum.Mul(p.X).Add(c.Mul(powers[i]))
		}
		return sum
	}
	k := form(m.K)
	return Plane[E]{X: form(m.X).Mul(k), Y: form(m.Y).Mul(p.Y), Z: k.Square().Mul(k).Mul(p.Z)}
}
