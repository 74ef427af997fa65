package jacobian

// This file chooses between the two ways to run the group law: the programs of a curve over
// residues, and for any other element the formulas themselves.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/multiply"
)

// formulas is what the group law of one curve is made from.
type formulas[E field.Element[E]] struct {
	f     genus2.Curve[E] // the user's equation
	model genus2.Model[E] // the one that the group law works on, and the way there
}

// pair returns the class of P + Q - K, for points in the user's model, and whether each is
// on the curve.
func (g *formulas[E]) pair(p, q Point[E]) (genus2.Class[E], [2]field.Mask) {
	return g.model.Inert.Pair(g.model.Point(p), g.model.Point(q)), [2]field.Mask{g.contains(p), g.contains(q)}
}

// contains reports whether Y² = f(X, Z). (0, 0, 0) satisfies that, but is no point.
func (g *formulas[E]) contains(p Point[E]) field.Mask {
	value := genus2.Form[E](g.f[:]).Evaluate(p.X, p.Z)
	return p.Y.Square().Sub(value).IsZero() &^ (p.X.IsZero() & p.Z.IsZero())
}

// ofResidues returns p, or nil if E is not field.Residue.
func ofResidues[E field.Element[E]](p *genus2.Class[E]) *residueClass {
	if residues, ok := any(p).(*residueClass); ok {
		return residues
	}
	return nil
}

// checkField returns an error if a coordinate of p belongs to another field.
func (c *Curve[E]) checkField(p *Point[E]) error {
	// Check allocates, as it is behind an interface. So it is not asked if the answer is known.
	if q, ok := any(p).(*Point[field.Residue]); ok && c.programs.pairing.Accepts(&q.X, &q.Y, &q.Z) {
		return nil
	}
	return c.field.Check(p.X, p.Y, p.Z)
}

// setPair is [formulas.pair], with the class in sum.
func (c *Curve[E]) setPair(sum *genus2.Class[E], points *[2]Point[E]) (onCurve [2]field.Mask) {
	if residues, ok := any(points).(*[2]Point[field.Residue]); ok {
		return c.programs.pair(ofResidues(sum), &residues[0], &residues[1])
	}
	*sum, onCurve = c.pair(points[0], points[1])
	return onCurve
}

// add sets p to p + q.
func (c *Curve[E]) add(p, q *genus2.Class[E]) {
	if c.programs != nil {
		c.programs.add(ofResidues(p), ofResidues(q))
	} else {
		*p = c.model.Inert.Add(*p, *q)
	}
}

// double sets p to p + p.
func (c *Curve[E]) double(p *genus2.Class[E]) {
	if c.programs != nil {
		c.programs.double(ofResidues(p))
	} else {
		*p = c.model.Inert.Double(*p)
	}
}

// scalarMult sets p to k p.
func (c *Curve[E]) scalarMult(p *genus2.Class[E], k []byte) {
	if c.programs != nil {
		c.programs.scalarMult(ofResidues(p), k)
	} else {
		*p = multiply.ByWindows(&c.model.Inert, *p, k, 8*len(k))
	}
}
