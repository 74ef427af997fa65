package spec

// J127 has three endomorphisms that are cheap: maps that multiply every element of order r
// by a fixed scalar of full size, for the cost of two additions. docs/j127-speed.md has
// the background, and scripts/j127.gp finds them.
//
// A class and its opposite are one point of the Kummer surface, with the coordinates
//
//	(1 : u1 : u0 : v1² + (u1² - u0)² - 8 u1² + 8 u1).
//
// Three cubics in those give 1 : u1 : u0 for the image, and their derivatives give its v.

import (
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Decimals is an Endomorphism as the script prints it, with the scalar that it multiplies by.
type Decimals struct {
	Eigenvalue, Rate string
	Cubics           [3][20]string
}

// An Endomorphism holds the coefficients of the three cubics, in the order of Monomials.
type Endomorphism[E field.Element[E]] struct {
	Cubics [3][20]E
	// When a class moves as genus2.Curve.Motion says, the u of its image changes at -Rate
	// times the v of that image.
	Rate E
}

// Endomorphisms returns the three, given a way to make constants.
func Endomorphisms[E field.Element[E]](constant func(*big.Int) E) []Endomorphism[E] {
	all := make([]Endomorphism[E], len(Derived))
	for i, d := range &Derived {
		all[i].Rate = constant(Integer(d.Rate))
		for j, cubic := range &d.Cubics {
			for l, c := range &cubic {
				all[i].Cubics[j][l] = constant(Integer(c))
			}
		}
	}
	return all
}

// Monomials is all that the three endomorphisms share: the products k[i] k[j] k[l] of the
// Kummer coordinates of a class, for i ≤ j ≤ l in lexicographic order. No cubic has the last,
// so it is left out.
type Monomials[E field.Element[E]] struct {
	Terms [19]genus2.Moving[E]
	ZW    E // how much faster they move than they would on the curve f itself
}

// NewMonomials returns those of p, on the curve f of J127.
func NewMonomials[E field.Element[E]](f *genus2.Curve[E], p genus2.Class[E]) Monomials[E] {
	// The Kummer coordinates, times Z⁴ W². The 8 is f4, and f3 too.
	u1, u0, v1 := f.Motion(p)
	zw, ww := p.Z.Mul(p.W), p.W.Square()
	zzww, u1u1 := zw.Square(), u1.Mul(u1)
	u1z, gap := u1.Times(p.Z), u1u1.Sub(u0)
	k := [4]genus2.Moving[E]{
		{Value: zzww.Mul(p.Z.Square())},
		u1z.Times(zzww),
		u0.Times(zzww),
		v1.Mul(v1).Add(gap.Mul(gap).Times(ww)).Add(u1z.Sub(u1u1).Times(zzww).Times(f[4])),
	}

	terms := make([]genus2.Moving[E], 0, 20)
	for i := range k {
		for j := i; j < len(k); j++ {
			for l := j; l < len(k); l++ {
				// Of two equal factors, take the square first: it is cheaper, and shared.
				if j == l {
					terms = append(terms, k[j].Mul(k[l]).Mul(k[i]))
				} else {
					terms = append(terms, k[i].Mul(k[j]).Mul(k[l]))
				}
			}
		}
	}
	return Monomials[E]{[19]genus2.Moving[E](terms), zw}
}

// Apply returns the image of the class that has the monomials m. It is right for every
// element of J127.
//
// The first cubic z is 0 exactly if the image is the identity: the cubics and a fourth have
// no common zero, and only the identity has a Kummer point that starts with 0, because no
// other class has a point at infinity. For the identity itself, every monomial is 0.
func (e Endomorphism[E]) Apply(m Monomials[E]) genus2.Class[E] {
	var cubics [3]genus2.Moving[E]
	for i := range cubics {
		for j, term := range &m.Terms {
			cubics[i] = cubics[i].Add(term.Times(e.Cubics[i][j]))
		}
	}
	// A coefficient of u is n/z, and the quotient rule gives that of v, times Rate Z W z².
	z := cubics[0]
	v := func(n genus2.Moving[E]) E { return n.Value.Mul(z.Speed).Sub(n.Speed.Mul(z.Value)) }
	return genus2.Class[E]{
		U1: cubics[1].Value, U0: cubics[2].Value.Mul(z.Value),
		V1: v(cubics[1]), V0: v(cubics[2]).Mul(z.Value),
		Z: z.Value, W: m.ZW.Mul(e.Rate),
	}
}

// Pick returns the entry of a table whose index has the given bits, the lowest first.
func Pick[E field.Element[E]](table [8]genus2.Affine[E], index [3]field.Mask) genus2.Affine[E] {
	// Each bit halves the entries that are left.
	left := table[:]
	for _, bit := range index {
		for i := range len(left) / 2 {
			left[i] = left[2*i+1].Select(left[2*i], bit)
		}
		left = left[:len(left)/2]
	}
	return left[0]
}
