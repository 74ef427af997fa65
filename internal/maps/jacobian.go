package maps

import "example.com/hash2jac/field"

// A Jacobian is a point of y² = x³ + b in the coordinates that double fastest: x = X/Z²
// and 2y = W/Z³. If Z is 0 it is the identity, whatever X and W are.
type Jacobian[E field.Element[E]] struct{ X, W, Z E }

// ToJacobian changes the coordinates of p. Cost: 2M + 1S.
func ToJacobian[E field.Element[E]](p Plane[E]) Jacobian[E] {
	return Jacobian[E]{X: p.X.Mul(p.Z), W: p.Y.Add(p.Y).Mul(p.Z.Square()), Z: p.Z}
}

// Plane undoes ToJacobian. Cost: 2M + 1S.
func (p Jacobian[E]) Plane() Plane[E] {
	z2 := p.Z.Add(p.Z)
	return Plane[E]{X: p.X.Mul(z2), Y: p.W, Z: p.Z.Square().Mul(z2)}
}

// Double returns p + p for every point: Z becomes 0 if it was, or if y is. It is the
// tangent rule, where carrying 2y in place of y saves three additions. Cost: 3M + 4S.
func (p Jacobian[E]) Double() Jacobian[E] {
	// The slope 3x²/2y is slope/(W Z), and W Z is the new Z. Over its square, x is d.
	xx, ww := p.X.Square(), p.W.Square()
	slope, d := xx.Add(xx).Add(xx), p.X.Mul(ww)

	// The double has x' = λ² - 2x and 2y' = 2λ (x - x') - 2y.
	x := slope.Square().Sub(d.Add(d))
	rise := slope.Mul(d.Sub(x))
	return Jacobian[E]{X: x, W: rise.Add(rise).Sub(ww.Square()), Z: p.W.Mul(p.Z)}
}
