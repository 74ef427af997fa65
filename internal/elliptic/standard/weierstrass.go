package standard

import (
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/maps"
)

// An Isogenous curve is y² = x³ + A x + B, with the isogeny that takes it to a suite's
// curve. Its numbers are in hex, as Field.Constants reads them.
type Isogenous struct {
	A, B    []string
	X, Y, K []string // as in maps.Isogeny
}

// NewWeierstrass returns the Method of RFC 9380, section 6.6.3: SSWU to an isogenous
// curve, then the isogeny. Both suites' expander is SHA-256, and length is their L.
func NewWeierstrass[E Element[E]](
	f *Field[E], length int, curve *Isogenous, z E,
	clearCofactor func(maps.Plane[E]) maps.Plane[E], encode func(Point[E]) []byte,
) *Method[E] {
	sswu := &maps.SSWU[E]{Squares: f.squares(z), A: f.Constants(curve.A...)[0], B: f.Constants(curve.B...)[0]}
	isogeny := &maps.Isogeny[E]{X: f.Constants(curve.X...), Y: f.Constants(curve.Y...), K: f.Constants(curve.K...)}
	law := maps.Elliptic[E]{A: sswu.A, One: f.One}

	// An isogeny is a homomorphism. So the images are added first, and it runs once.
	sum := func(u []E) maps.Plane[E] {
		candidates, roots := radicands(f, sswu.Start, u)
		var q [maxElements]maps.Plane[E]
		for i, r := range roots {
			q[i].X, q[i].Y = sswu.Finish(candidates[i], r)
			q[i].Z = f.One
		}
		if len(u) == RandomOracleElements {
			q[0] = law.Add(q[0], q[1])
		}
		return isogeny.Apply(q[0])
	}
	return &Method[E]{
		Form: Weierstrass, Field: f, Expander: expand.XMDSHA256, Length: f.Degree * length, Element: f.Reduce, Encode: encode,
		Image: func(u E) Point[E] { q := sum([]E{u}); return Divide(q.X, q.Y, q.Z) },
		Sum:   func(u []E) Point[E] { p := clearCofactor(sum(u)); return Divide(p.X, p.Y, p.Z) },
	}
}

// Divide returns (x/z, y/z), or (0, 0) if z is 0.
func Divide[E Element[E]](x, y, z E) Point[E] {
	inverse := z.Invert()
	return Point[E]{X: x.Mul(inverse), Y: y.Mul(inverse)}
}
