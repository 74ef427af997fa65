package parse

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
)

var one = big.NewInt(1)

// A monomial is a pair of exponents.
type monomial struct{ x, y int }

// A value is a polynomial in x and y, without its zero terms. It is immutable.
type value map[monomial]*big.Int

func (v value) coefficient(x, y int) *big.Int {
	if c, ok := v[monomial{x, y}]; ok {
		return c
	}
	return new(big.Int)
}

// degree returns the highest exponent of each variable.
func (v value) degree() (d monomial) {
	for m := range v {
		d = monomial{max(d.x, m.x), max(d.y, m.y)}
	}
	return d
}

func (v value) isConstant() bool { return v.degree() == monomial{} }

// inX returns the polynomial in x that multiplies the given power of y, from the
// constant term to the last that is not 0.
func (v value) inX(y int) (coefficients []*big.Int) {
	for x := range v.degree().x + 1 {
		if _, ok := v[monomial{x, y}]; ok {
			for len(coefficients) <= x {
				coefficients = append(coefficients, v.coefficient(len(coefficients), y))
			}
		}
	}
	return coefficients
}

// A ring does arithmetic on values modulo p or, if p is nil, on integers.
type ring struct{ p *big.Int }

var errTooLarge = fmt.Errorf("the number has more than %d bits", MaxBits)

// accumulate adds c m to a value that is still being built.
func (r ring) accumulate(v value, m monomial, c *big.Int) {
	sum := new(big.Int).Add(v.coefficient(m.x, m.y), c)
	if r.p != nil {
		sum.Mod(sum, r.p)
	}
	v[m] = sum
	if sum.Sign() == 0 {
		delete(v, m)
	}
}

func (r ring) constant(c *big.Int) value {
	v := value{}
	r.accumulate(v, monomial{}, c)
	return v
}

func (r ring) neg(a value) value {
	v := value{}
	for m, c := range a {
		r.accumulate(v, m, new(big.Int).Neg(c))
	}
	return v
}

func (r ring) add(a, b value) (value, error) {
	v := value{}
	maps.Copy(v, a)
	for m, c := range b {
		r.accumulate(v, m, c)
	}
	return r.bounded(v)
}

func (r ring) sub(a, b value) (value, error) { return r.add(a, r.neg(b)) }

func (r ring) mul(a, b value) (value, error) {
	da, db := a.degree(), b.degree()
	if da.x+db.x > MaxDegree {
		return nil, fmt.Errorf("the degree in x is above %d", MaxDegree)
	}
	if da.y+db.y > 2 {
		return nil, errors.New("the degree in y is above 2")
	}
	v := value{}
	for m, c := range a {
		for n, d := range b {
			r.accumulate(v, monomial{m.x + n.x, m.y + n.y}, new(big.Int).Mul(c, d))
		}
	}
	return r.bounded(v)
}

// bounded refuses an integer beyond MaxBits. Modulo p, no value can grow.
func (r ring) bounded(v value) (value, error) {
	if r.p == nil && v.coefficient(0, 0).BitLen() > MaxBits {
		return nil, errTooLarge
	}
	return v, nil
}

// quo returns a/b for a number b. In the integers, the division must be exact.
func (r ring) quo(a, b value) (value, error) {
	if !b.isConstant() {
		return nil, errors.New("the denominator is not a number")
	}
	d := b.coefficient(0, 0)
	if r.p != nil {
		inverse := new(big.Int).ModInverse(d, r.p)
		if inverse == nil {
			return nil, errors.New("the denominator is zero modulo p")
		}
		return r.mul(a, r.constant(inverse))
	}
	if d.Sign() == 0 {
		return nil, errors.New("the denominator is zero")
	}
	q, rest := new(big.Int).QuoRem(a.coefficient(0, 0), d, new(big.Int))
	if rest.Sign() != 0 {
		return nil, errors.New("the quotient is not an integer")
	}
	return r.constant(q), nil
}

// pow squares and multiplies from the top bit down, so no intermediate result
// is larger than the last, and the first to pass a limit ends the work.
func (r ring) pow(a value, e *big.Int) (v value, err error) {
	if e.CmpAbs(big.NewInt(MaxExponent)) > 0 {
		return nil, fmt.Errorf("the exponent is beyond %d", MaxExponent)
	}
	v = r.constant(one)
	if e.Sign() < 0 {
		if !a.isConstant() {
			return nil, errors.New("a polynomial has a negative exponent")
		}
		if a, err = r.quo(v, a); err != nil {
			return nil, err
		}
		e = new(big.Int).Neg(e)
	}
	for i := e.BitLen() - 1; i >= 0 && err == nil; i-- {
		if v, err = r.mul(v, v); err == nil && e.Bit(i) == 1 {
			v, err = r.mul(v, a)
		}
	}
	return v, err
}
