package standard

import (
	"slices"

	"example.com/hash2jac/internal/maps"
)

// QuotientFormulas are the map and the encoding of a group of RFC 9496.
type QuotientFormulas[E Element[E]] interface {
	Start(t E) (maps.Ratio[E], E)
	Finish(f maps.Ratio[E], inverseRoot E) maps.Intersection[E]
	Denominator(p maps.Intersection[E]) E
	Encode(p maps.Intersection[E], inverse E) E
}

// Quotient returns the Method of RFC 9380, appendix B or C. Each field element comes
// from as many little-endian bytes as p has. topBits masks the last of them: ristretto255
// ignores the highest bit, and decaf448 reads all.
func (c *Curves[E]) Quotient(g QuotientFormulas[E], law *maps.Jacobi[E], topBits byte) *Method[E] {
	f, start := c.Field, g.Start
	sum := func(u []E) Point[E] {
		ratios, roots := radicands(f, start, u)
		p := g.Finish(ratios[0], roots[0])
		if len(u) == RandomOracleElements {
			p = law.Add(p, g.Finish(ratios[1], roots[1]))
		}
		return Point[E]{X: g.Encode(p, g.Denominator(p).Invert())}
	}
	return &Method[E]{
		Form: Quotient, Field: f, Expander: c.Expander, Length: len(f.Modulus),
		Element: func(uniform []byte) E {
			b := slices.Clone(uniform)
			slices.Reverse(b)
			b[0] &= topBits
			return f.Reduce(b)
		},
		Image:  func(u E) Point[E] { return sum([]E{u}) },
		Sum:    sum,
		Encode: func(p Point[E]) []byte { return f.LittleEndian(p.X) },
	}
}
