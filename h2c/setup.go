package h2c

// This file makes curves from public data, in variable time.

import (
	"errors"
	"fmt"
	"strings"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/setup/derive"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/jacobian"
)

// NewEllipticCurve returns the curve y² = x³ + a x + b. It must not be singular.
func NewEllipticCurve[E field.Element[E]](f field.Field[E], a, b E) (*Curve[E], error) {
	s, err := constants(f, a, b)
	if err != nil {
		return nil, err
	}
	return ellipticCurve(f, s[0], s[1])
}

// NewCurve returns the curve y² = f(x), of genus 2 if f has degree 5 or 6 and
// of genus 3 if it has degree 7 or 8. f must have no repeated root.
func NewCurve[E field.Element[E]](f field.Field[E], coefficients []E) (*Curve[E], error) {
	g, err := polynomial(f, coefficients)
	if err != nil {
		return nil, err
	}
	if g.Degree() < 5 || g.Degree() > 8 {
		return nil, fmt.Errorf("h2c: f has degree %d, want 5 to 8", max(g.Degree(), 0))
	}
	return curveOf(f, g, (g.Degree()-1)/2)
}

// NewPlaneQuartic returns the curve of genus 3 on which the terms
// coefficients[i][j] x^i y^j add up to 0. No term may have i + j > 4, and the
// curve must be smooth, at infinity too.
func NewPlaneQuartic[E field.Element[E]](f field.Field[E], coefficients [5][5]E) (*Curve[E], error) {
	c := &Curve[E]{field: f, genus: 3, quartic: new(derive.PlaneQuartic)}
	var terms []string
	for i := 4; i >= 0; i-- {
		row, err := polynomial(f, coefficients[i][:])
		if err != nil {
			return nil, err
		}
		if i+row.Degree() > 4 {
			return nil, fmt.Errorf("h2c: the term x^%d y^%d has a degree above 4", i, row.Degree())
		}
		c.rows[i] = poly.Elements(f, row, 5-i)
		for j := range c.rows[i] {
			c.quartic[i][j] = row.Coeff(j)
		}
		if !row.IsZero() {
			terms = append(terms, fmt.Sprintf("(%s)*x^%d", strings.ReplaceAll(row.String(), "x", "y"), i))
		}
	}
	if !c.quartic.IsSmooth() {
		return nil, errors.New("h2c: the plane quartic is singular")
	}
	c.equation = strings.Join(terms, " + ") + " = 0"
	return c, nil
}

// Jacobian returns c, which must have genus 2, as a curve of package jacobian.
func (c *Curve[E]) Jacobian() (*jacobian.Curve[E], error) {
	if err := c.wantGenus(2); err != nil {
		return nil, err
	}
	j, err := jacobian.NewCurve(c.field, c.Coefficients())
	if err != nil {
		return nil, fmt.Errorf("h2c: %w", err)
	}
	return j, nil
}

// curveOf returns the curve y² = g(x), which must be smooth of the given genus.
func curveOf[E field.Element[E]](f field.Field[E], g poly.Poly, genus int) (*Curve[E], error) {
	if g.Degree() <= 2*genus {
		return nil, fmt.Errorf("h2c: the curve y^2 = %v is singular at infinity: its degree is too low for genus %d", g, genus)
	}
	if !g.IsSquareFree() {
		return nil, fmt.Errorf("h2c: the curve y^2 = %v is singular: it has a repeated root", g)
	}
	return &Curve[E]{
		field: f, genus: genus, equation: "y^2 = " + g.String(),
		f: g, form: poly.Elements(f, g, 2*genus+3),
	}, nil
}

// ellipticCurve returns the curve y² = x³ + a x + b.
func ellipticCurve[E field.Element[E]](f field.Field[E], a, b poly.Poly) (*Curve[E], error) {
	x := a.Ints(0, 1)
	return curveOf(f, x.Pow(3).Add(a.Mul(x)).Add(b), 1)
}

// polynomial returns the polynomial with the given public coefficients.
func polynomial[E field.Element[E]](f field.Field[E], coefficients []E) (poly.Poly, error) {
	if f == nil {
		return poly.Poly{}, errors.New("h2c: the field is nil")
	}
	g, err := poly.FromElements(f, coefficients...)
	if err != nil {
		return poly.Poly{}, fmt.Errorf("h2c: %w", err)
	}
	return g, nil
}

// constants returns each of the public xs as a constant polynomial.
func constants[E field.Element[E]](f field.Field[E], xs ...E) ([]poly.Poly, error) {
	g, err := polynomial(f, xs)
	if err != nil {
		return nil, err
	}
	s := make([]poly.Poly, len(xs))
	for i := range s {
		s[i] = g.Coeff(i)
	}
	return s, nil
}

// cubeRoot prepares the cube roots that every triple cover needs.
func cubeRoot[E field.Element[E]](f field.Field[E]) (*field.Root[E], error) {
	root, err := field.NewCubeRoot(f)
	if err != nil {
		return nil, fmt.Errorf("h2c: %w", err)
	}
	return root, nil
}

// wantGenus returns an error unless c is a curve of the given genus.
func (c *Curve[E]) wantGenus(genus int) error {
	if !c.valid() {
		return errNoCurve
	}
	if c.genus != genus {
		return fmt.Errorf("h2c: the curve has genus %d, want %d", c.genus, genus)
	}
	return nil
}
