package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Flex is the map of section 3 to the elliptic curve with the parameters J and
// K, on which (X0, Y0) has order 3. The curve is the Cover
//
//	z² + K² = z (x³ - 3J² x + 2K + 2J³),
//
// whose resolvent is the conic v² = z² - 2 (K + 2J³) z + K². The lines through the
// point (0, K) parameterize that, so the map needs only one root.
type Flex[E field.Element[E]] struct {
	Target              Elliptic[E]
	Cover               Cover[E]
	J, HalfJ, K, X0, Y0 E
	Offset              E // K + 2J³
}

// Start goes to the point z = 2 (K t - Offset)/(t² - 1), v = K - t z of the
// conic, where delta is z (z - K) v. Cost: 24M + 4S.
func (m *Flex[E]) Start(t E) (f Fibre[E], radicand E) {
	// z = num/den.
	num, den := m.K.Mul(t).Sub(m.Offset), t.Square().Sub(m.Target.One)
	num = num.Add(num)
	// Start takes delta times den⁴: each of z, z - K and v is a fraction over den.
	kd := m.K.Mul(den)
	f = m.Cover.Start(num, den, num.Mul(den).Mul(num.Sub(kd)).Mul(kd.Sub(t.Mul(num))))
	return f, f.Radicand
}

// Finish goes from (x, z) to X = X0 + (z - K)/(x - J) and
// Y = (x + J/2)(X - X0) - Y0. Cost: 11M.
func (m *Flex[E]) Finish(f Fibre[E], r E) genus2.Point[E] {
	// x and z are both over f.A, which cancels in (z - K)/(x - J) = num/den.
	ax := f.Finish(r)
	num, den := f.Az.Sub(m.K.Mul(f.A)), ax.Sub(m.J.Mul(f.A))
	z := f.A.Mul(den) // the denominator of X and Y: if it is 0, the image is the identity
	return m.Target.Point(Plane[E]{
		X: m.X0.Mul(z).Add(num.Mul(f.A)),
		Y: ax.Add(m.HalfJ.Mul(f.A)).Mul(num).Sub(m.Y0.Mul(z)),
		Z: z,
	})
}
