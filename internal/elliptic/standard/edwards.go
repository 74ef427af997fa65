package standard

import (
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/maps"
)

// Curves are a Montgomery curve and the Edwards curve that RFC 7748 gives beside it. The
// suites of both map to the first by Elligator 2, and add on the second, whose law is
// complete.
type Curves[E Element[E]] struct {
	Field    *Field[E]
	Expander *expand.Expander
	Length   int // L of RFC 9380, section 5
	J, Z     E   // of Elligator 2
	Law      maps.Edwards[E]

	// ToEdwards is the rational map of the suite, as two fractions.
	ToEdwards func(s, t E) (xn, xd, yn, yd E)
}

// newMethod returns what the Methods of the two curves share, with Elligator 2 as Image.
// Its Sum adds on the Edwards curve, doubles a number of times, and ends with finish.
func (c *Curves[E]) newMethod(doublings int, finish func(maps.Extended[E]) Point[E]) *Method[E] {
	f := c.Field
	elligator := &maps.Elligator2[E]{Squares: f.squares(c.Z), J: c.J}
	return &Method[E]{
		Field: f, Expander: c.Expander, Length: c.Length, Element: f.Reduce,
		Image: func(u E) (q Point[E]) {
			candidates, radicand := elligator.Start(u)
			q.X, q.Y = elligator.Finish(candidates, f.inverseRoot(radicand))
			return q
		},
		Sum: func(u []E) Point[E] {
			candidates, roots := radicands(f, elligator.Start, u)
			image := func(i int) maps.Extended[E] {
				return c.Law.Point(c.ToEdwards(elligator.Finish(candidates[i], roots[i])))
			}
			p := image(0)
			if len(u) == RandomOracleElements {
				p = c.Law.Add(p, image(1))
			}
			for range doublings {
				p = c.Law.Add(p, p)
			}
			return finish(p)
		},
	}
}

// Montgomery returns the Method of the Montgomery curve, with the encoding of RFC 7748.
// ToEdwards, the doublings and then back must amount to multiplying by the cofactor.
func (c *Curves[E]) Montgomery(doublings int, back func(maps.Extended[E]) Point[E]) *Method[E] {
	m := c.newMethod(doublings, back)
	m.Form, m.Encode = Montgomery, func(p Point[E]) []byte { return c.Field.LittleEndian(p.X) }
	return m
}

// Edwards returns the Method of the Edwards curve, whose cofactor is 2^doublings. Its
// encoding is that of RFC 8032: y in size bytes, with the sign of x in the last bit.
func (c *Curves[E]) Edwards(doublings, size int) *Method[E] {
	affine := func(p maps.Extended[E]) Point[E] { return Divide(p.X, p.Y, p.Z) }
	m := c.newMethod(doublings, affine)
	elligator := m.Image
	m.Form = Edwards
	m.Image = func(u E) Point[E] {
		q := elligator(u)
		return affine(c.Law.Point(c.ToEdwards(q.X, q.Y)))
	}
	m.Encode = func(p Point[E]) []byte {
		b := make([]byte, size)
		// The zero Point stands for the identity, whose y is 1.
		copy(b, c.Field.LittleEndian(c.Field.One.Select(p.Y, p.IsZero())))
		b[size-1] |= byte(p.X.IsOdd()) & 0x80
		return b
	}
	return m
}
