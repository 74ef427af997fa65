package elliptic

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/maps"
)

// newSSWU returns maps.SSWU for y² = x³ + a x + b, which must have odd order and
// a b ≠ 0. It needs p = 3 mod 4. inverseSquareRoots raises each element to the power
// (p - 3)/4.
func newSSWU[E field.Element[E]](f field.Field[E], a, b, z E, inverseSquareRoots func([]E)) mapToCurve[E] {
	// Neither -1 nor z is a square, so -z is one.
	r := []E{z.Neg()}
	inverseSquareRoots(r)
	m := maps.SSWU[E]{A: a, B: b, Squares: maps.Squares[E]{One: field.Int(f, 1), Z: z, Root: z.Mul(r[0]), IsOdd: f.IsOdd}}
	return func(q []Affine[E], u []E) {
		var candidates [maxElements]maps.Candidates[E]
		r := make([]E, len(u))
		for i := range u {
			candidates[i], r[i] = m.Start(u[i])
		}
		inverseSquareRoots(r)
		for i := range u {
			x, y := m.Finish(candidates[i], r[i])
			q[i] = Affine[E]{X: x, Y: y}
		}
	}
}
