package genus2

// Pair returns the class of two points, P + Q - K, for every two points of the curve.
// Cost: 24M + 2S.
func (f *Curve[E]) Pair(p, q Point[E]) Class[E] {
	// Bring both points to the curve g that is scaled by a common z.
	z := p.Z.Mul(q.Z)
	x1, y1 := p.X.Mul(q.Z), p.Y.Mul(q.Z.Square().Mul(q.Z))
	x2, y2 := q.X.Mul(p.Z), q.Y.Mul(p.Z.Square().Mul(p.Z))

	// g'(x1), by Horner's rule.
	var df Curve[E]
	for i := 1; i <= 6; i++ {
		for range i {
			df[i] = df[i].Add(f[i])
		}
	}
	dg := df.scaled(z, 1)
	derivative := dg[6]
	for i := 5; i > 0; i-- {
		derivative = derivative.Mul(x1).Add(dg[i])
	}

	// The line v has the slope num/den: that of the chord, or g'(x1)/(2 y1) for the
	// tangent. Its denominator becomes W.
	dx := x2.Sub(x1)
	sameX := dx.IsZero()
	num, den := derivative.Select(y2.Sub(y1), sameX), y1.Add(y2).Select(dx, sameX)
	var zero E
	return Class[E]{
		U1: x1.Add(x2).Neg(),
		U0: x1.Mul(x2),
		V1: num,
		V0: y1.Mul(den).Sub(num.Mul(x1)),
		Z:  zero.Select(z, den.IsZero()), // den is 0 exactly if Q = -P
		W:  den,
	}
}
