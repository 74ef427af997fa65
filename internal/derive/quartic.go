package derive

import (
	"errors"

	"example.com/hash2jac/internal/poly"
)

// A PlaneQuartic holds the coefficient of X^i Y^j Z^(4-i-j) at [i][j]. Entries
// with i + j > 4 are not read.
type PlaneQuartic [5][5]poly.Poly

// A Vector is a point, or a line, of the projective plane.
type Vector [3]poly.Poly

// plus returns v + t w. t may be any polynomial.
func (v Vector) plus(t poly.Poly, w Vector) Vector {
	for i := range v {
		v[i] = v[i].Add(t.Mul(w[i]))
	}
	return v
}

// first returns the index of the first coordinate that is not 0.
func (v Vector) first() int {
	i := 0
	for v[i].IsZero() {
		i++
	}
	return i
}

// unit returns the i-th basis vector, or 0 if there is none.
func unit(like poly.Poly, i int) (v Vector) {
	for j := range v {
		v[j] = like.Ints()
		if j == i {
			v[j] = like.Ints(1)
		}
	}
	return v
}

// at returns the value of q, or with 0 <= d <= 2 of its d-th partial
// derivative, at a point whose coordinates are polynomials.
func (q *PlaneQuartic) at(v Vector, d int) poly.Poly {
	sum := v[0].Ints()
	for i := range 5 {
		for j := range 5 - i {
			term, powers := q[i][j], [3]int{i, j, 4 - i - j}
			if d != value {
				term, powers[d] = term.Times(int64(powers[d])), max(powers[d]-1, 0)
			}
			for k, n := range powers {
				term = term.Mul(v[k].Pow(n))
			}
			sum = sum.Add(term)
		}
	}
	return sum
}

// value asks PlaneQuartic.at for no derivative.
const value = -1

// IsSmooth reports whether q has no singular point over any extension.
//
// By Macaulay's theorem, three cubics have no common zero exactly if their
// multiples span the 36 forms of degree 7. Setting (X, Y, Z) = (T⁸, T, 1) keeps
// those forms apart, and makes elimination a matter of leading terms.
func (q *PlaneQuartic) IsSmooth() bool {
	t := q[0][0].Ints(0, 1)
	echelon := map[int]poly.Poly{}
	for d := range 3 {
		partial := q.at(Vector{t.Pow(8), t, t.Ints(1)}, d)
		for i := range 5 {
			for j := range 5 - i {
				for row := partial.Mul(t.Pow(8*i + j)); !row.IsZero(); {
					pivot, ok := echelon[row.Degree()]
					if !ok {
						echelon[row.Degree()] = row.Monic()
						break
					}
					row = row.Sub(pivot.Mul(row.Lead()))
				}
			}
		}
	}
	return len(echelon) == 36
}

// A Projection is a plane quartic as a triple cover of the line (section 5.3).
// The point x Basis[0] + z Basis[1] + Basis[2] is on the curve if the sum of
// Cubic[i](z) x^i is 0.
type Projection struct {
	Basis     [3]Vector
	Cubic     [4]poly.Poly
	Resolvent poly.Poly // of degree 8
}

// Project returns the cover that has its triple pole at the point p of the
// smooth quartic q. p must be a flex: the centre of the projection is the
// fourth point on its tangent.
func (q *PlaneQuartic) Project(p Vector) (Projection, error) {
	t, zero := p[0].Ints(0, 1), unit(p[0], -1)
	i := p.first()
	p = zero.plus(t.Ints(1).Div(p[i]), p)
	tangent := Vector{q.at(p, 0), q.at(p, 1), q.at(p, 2)}

	// r is the point of the tangent whose i-th coordinate is 0.
	r := zero
	r[(i+1)%3], r[(i+2)%3] = tangent[(i+2)%3], tangent[(i+1)%3].Neg()
	along := q.at(p.plus(t, r), value)
	if !along.At(2).IsZero() {
		return Projection{}, errors.New("the point is not a flex")
	}
	c := Projection{Basis: [3]Vector{p, r, unit(t, tangent.first())}}
	if !along.At(3).IsZero() { // else the tangent meets the curve nowhere else
		c.Basis[0], c.Basis[1] = r.plus(along.At(4).Div(along.At(3)).Neg(), p), p
	}

	// (x, z) = (T⁵, T) keeps the monomials apart.
	form := q.at(c.Basis[2].plus(t, c.Basis[1]).plus(t.Pow(5), c.Basis[0]), value)
	for i := range c.Cubic {
		form, c.Cubic[i] = form.DivMod(t.Pow(5))
	}
	c.Resolvent = resolvent(c.Cubic)
	return c, nil
}
