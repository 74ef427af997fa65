package elliptic

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/maps"
)

// newIcart returns maps.Icart for y² = x³ + a x + b, with an affine result. It
// needs p = 2 mod 3. inverseCubeRoots raises each element to the power (p - 2)/3.
//
// The image is a fraction over 6u. That division comes from the same
// exponentiation as the root of the radicand c: if r is the inverse cube root of
// c u³, then r u is that of c, and 1/u = c u² r³.
//
// It costs one exponentiation and 14M + 7S for each element.
func newIcart[E field.Element[E]](f field.Field[E], a, b E, inverseCubeRoots func([]E)) mapToCurve[E] {
	m, one, sixth := maps.NewIcart(a, b), field.Int(f, 1), field.Invert(f, field.Int(f, 6))
	return func(q []Affine[E], u []E) {
		var saved [maxElements]struct{ u, c, cu2 E }
		r := make([]E, len(u))
		for i, u := range u {
			// 0 goes to the identity, which is a flag on the image of 1.
			s := &saved[i]
			q[i].Identity = u.IsZero()
			s.u = one.Select(u, q[i].Identity)
			s.c = m.Radicand(s.u)
			// If c is 0, then c u³ would say nothing of 1/u. But there Finish
			// multiplies the root by 0, so 1 can stand in for c.
			s.cu2 = one.Select(s.c, s.c.IsZero()).Mul(s.u.Square())
			r[i] = s.cu2.Mul(s.u)
		}
		inverseCubeRoots(r)
		for i, r := range r {
			s := &saved[i]
			p := m.Finish(s.u, s.c, r.Mul(s.u))
			inverse := s.cu2.Mul(r).Mul(r.Square()).Mul(sixth) // 1/6u, which is 1/p.Z
			q[i].X, q[i].Y = p.X.Mul(inverse), p.Y.Mul(inverse)
		}
	}
}
