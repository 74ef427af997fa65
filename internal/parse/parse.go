// Package parse reads integers and curve equations as people type them, and as
// Sage, Magma, PARI, LaTeX and PDF viewers write them. All of its input is
// public, and it takes variable time.
package parse

import (
	"errors"
	"fmt"
	"math/big"
)

// Limits on the input. Each is checked before the work that would pass it.
const (
	MaxLength   = 16384 // bytes of input
	MaxBits     = 4096  // length of any integer, written or computed
	MaxExponent = 4096  // absolute value of an exponent
	MaxDegree   = 32    // degree in x, also of intermediate results
	MaxDepth    = 64    // brackets, signs and exponents inside one another
)

// An Error is a fault at one place in the input.
type Error struct {
	Position int // in characters, from 1
	Cause    string
}

func (e *Error) Error() string { return fmt.Sprintf("position %d: %s", e.Position, e.Cause) }

func errorAt(position int, format string, args ...any) error {
	return &Error{position, fmt.Sprintf(format, args...)}
}

// Integer evaluates an expression in decimal and hexadecimal integers, such as
// 2^127 - 1. Each division must be exact.
func Integer(s string) (*big.Int, error) {
	p, err := newParser(s, ring{})
	if err != nil {
		return nil, err
	}
	v, err := p.sum()
	if err != nil {
		return nil, err
	}
	if err := p.finish(); err != nil {
		return nil, err
	}
	return v.coefficient(0, 0), nil
}

// An Equation is y^2 + h(x) y = f(x). Coefficients lie in [0, p) and run from
// the constant term to the last that is not zero.
type Equation struct{ F, H []*big.Int }

// Curve reads an equation over the integers modulo the prime p. Its terms may
// stand on either side, and a polynomial in x alone is the f of y^2 = f(x).
func Curve(s string, p *big.Int) (Equation, error) {
	if p == nil || p.Cmp(one) <= 0 {
		return Equation{}, errors.New("the modulus is below 2")
	}
	r := ring{p}
	parser, err := newParser(s, r)
	if err != nil {
		return Equation{}, err
	}
	v, isEquation, err := parser.curve()
	if err != nil {
		return Equation{}, err
	}
	if !isEquation && v.degree().y == 0 {
		return Equation{F: v.inX(0)}, nil
	}
	// Now the equation is v = 0. Scale it so that y² has the coefficient 1.
	lead := v.inX(2)
	if len(lead) == 0 {
		return Equation{}, errors.New("the equation has no term in y^2: want y^2 = f(x) or y^2 + h(x)*y = f(x)")
	}
	if len(lead) > 1 {
		return Equation{}, errors.New("the coefficient of y^2 depends on x: want y^2 = f(x) or y^2 + h(x)*y = f(x)")
	}
	if v, err = r.quo(v, r.constant(lead[0])); err != nil {
		return Equation{}, err
	}
	return Equation{F: r.neg(v).inX(0), H: v.inX(1)}, nil
}
