package genus2

// A Jacobian is a smooth group, so a class can move along it at a constant speed, as a point
// moves along a line. In one such motion, the x of each of its two points changes at the
// rate 2y/(x - x'), where x' is that of the other. Then u changes at the rate -2v. So the
// derivative of a formula that gives the u of some multiple gives its v as well.

import "example.com/hash2jac/field"

// A Moving value has a derivative, which its methods carry along.
type Moving[E field.Element[E]] struct{ Value, Speed E }

// Add returns x + y.
func (x Moving[E]) Add(y Moving[E]) Moving[E] {
	return Moving[E]{x.Value.Add(y.Value), x.Speed.Add(y.Speed)}
}

// Sub returns x - y.
func (x Moving[E]) Sub(y Moving[E]) Moving[E] {
	return Moving[E]{x.Value.Sub(y.Value), x.Speed.Sub(y.Speed)}
}

// Mul returns x y.
func (x Moving[E]) Mul(y Moving[E]) Moving[E] {
	return Moving[E]{x.Value.Mul(y.Value), x.Value.Mul(y.Speed).Add(x.Speed.Mul(y.Value))}
}

// Times returns x times a constant.
func (x Moving[E]) Times(c E) Moving[E] { return Moving[E]{x.Value.Mul(c), x.Speed.Mul(c)} }

// Motion returns U1, U0 and V1 of p in that motion on its scaled curve, which is Z W times
// as fast as on f itself.
//
// With k the quotient (f - v²)/u, the derivative of v² + u k = f shows that v changes at the
// rate k, modulo u.
func (f *Curve[E]) Motion(p Class[E]) (u1, u0, v1 Moving[E]) {
	return Moving[E]{p.U1, twice(p.V1).Neg()}, Moving[E]{p.U0, twice(p.V0).Neg()}, Moving[E]{p.V1, f.ownQuotient(p).remainder.c1}
}
