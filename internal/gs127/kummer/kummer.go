// Package kummer holds the formulas of Gaudry's ladder ("Fast genus 2 arithmetic based on
// theta functions", 2007), on a squared Kummer surface over any field.
//
// The surface is the Jacobian with each class and its opposite taken as one point. That loses
// the group law, but P + Q still follows from P, Q and P - Q, and in the right coordinates for
// a quarter of the cost. It is enough for Montgomery's ladder. So a multiplication projects a
// class, runs the ladder, and lifts the result. docs/gs127.md says why it has no exception.
package kummer

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// A Surface belongs to a curve whose Weierstrass points are all rational. Its points have four
// projective coordinates, the squares of theta functions.
type Surface[E field.Element[E]] struct {
	Model genus2.Model[E]
	// ToTheta is the linear map from the coordinates of genus2.Curve.Kummer, and FromTheta
	// its inverse, up to a factor.
	ToTheta, FromTheta [4][4]E
	// Identity is the point of the identity. IdentityInverses is proportional to the inverses
	// of its coordinates, and DualInverses to those of its Hadamard transform.
	Identity, IdentityInverses, DualInverses [4]E
	// Detour is a class of order 2. If the point of P has a coordinate 0, that of P + Detour
	// has none, unless 2P is the identity.
	Detour genus2.Affine[E]
	// Roots holds the x of the six Weierstrass points, on the inert model.
	Roots [6]E
}

func apply[E field.Element[E]](m *[4][4]E, x [4]E) (y [4]E) {
	for i, row := range m {
		for j, c := range row {
			y[i] = y[i].Add(c.Mul(x[j]))
		}
	}
	return y
}

// times multiplies coordinate by coordinate.
func times[E field.Element[E]](x, y [4]E) [4]E {
	return [4]E{x[0].Mul(y[0]), x[1].Mul(y[1]), x[2].Mul(y[2]), x[3].Mul(y[3])}
}

func squares[E field.Element[E]](x [4]E) [4]E {
	return [4]E{x[0].Square(), x[1].Square(), x[2].Square(), x[3].Square()}
}

// Hadamard returns (a + b + c + d, a + b - c - d, a - b + c - d, a - b - c + d).
func Hadamard[E field.Element[E]](x [4]E) [4]E {
	ab, cd, aMinusB, cMinusD := x[0].Add(x[1]), x[2].Add(x[3]), x[0].Sub(x[1]), x[2].Sub(x[3])
	return [4]E{ab.Add(cd), ab.Sub(cd), aMinusB.Add(cMinusD), aMinusB.Sub(cMinusD)}
}

// inverses returns the inverses of the coordinates, times their product.
func inverses[E field.Element[E]](x [4]E) [4]E {
	ab, cd := x[0].Mul(x[1]), x[2].Mul(x[3])
	return [4]E{x[1].Mul(cd), x[0].Mul(cd), ab.Mul(x[3]), ab.Mul(x[2])}
}

// A Ladder holds nP and (n + 1)P, in either order, for the bits n of a scalar so far.
type Ladder[E field.Element[E]] struct {
	Double [4]E // the one that the last step got by doubling
	Sum    [4]E
}

// A Start is all that a ladder needs of its base P.
type Start[E field.Element[E]] struct {
	Ladder   Ladder[E]  // for n = 0
	Inverses [4]E       // proportional to those of the coordinates of P
	Usable   field.Mask // none of them is 0
}

func (s *Surface[E]) project(p genus2.Class[E]) [4]E {
	return apply(&s.ToTheta, s.Model.Inert.Kummer(p, s.Model.One))
}

// Start projects any class.
func (s *Surface[E]) Start(p genus2.Class[E]) Start[E] {
	k := s.project(p)
	inverses := inverses(k)
	return Start[E]{Ladder[E]{s.Identity, k}, inverses, ^k[0].Mul(inverses[0]).IsZero()}
}

// Step takes the next bit of the scalar. It doubles one point of l, and adds the two. swap says
// that the bit differs from the one before, so that it is the Sum's turn to be doubled.
//
// If the base is Usable, it is right for all points. Eight of its multiplications are by
// constants of the surface, which are small for GS127.
//
// Cost: 20M + 8S.
func (s *Surface[E]) Step(l Ladder[E], inverses [4]E, swap field.Mask) Ladder[E] {
	var first, second [4]E
	for i := range first {
		first[i], second[i] = l.Sum[i].Select(l.Double[i], swap), l.Double[i].Select(l.Sum[i], swap)
	}
	// Both results are one formula: a doubling is a sum whose difference is the identity.
	first = Hadamard(first)
	shared := times(first, s.DualInverses)
	plus := func(transform, differenceInverses [4]E) [4]E {
		return times(squares(Hadamard(times(shared, transform))), differenceInverses)
	}
	return Ladder[E]{plus(first, s.IdentityInverses), plus(Hadamard(second), inverses)}
}

// Lift begins to find one of the two classes of a point.
func (s *Surface[E]) Lift(k [4]E) genus2.Lift[E] {
	return s.Model.Inert.Lift(apply(&s.FromTheta, k), s.Model.One)
}

// IsPointOf reports whether k is the point of p.
func (s *Surface[E]) IsPointOf(k [4]E, p genus2.Class[E]) field.Mask {
	l, same := s.project(p), ^field.Mask(0)
	for i := range k {
		for j := range i {
			same &= k[i].Mul(l[j]).Sub(k[j].Mul(l[i])).IsZero()
		}
	}
	return same
}
