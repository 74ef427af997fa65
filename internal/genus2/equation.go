package genus2

import "example.com/hash2jac/field"

// linear is the polynomial c1 x + c0.
type linear[E field.Element[E]] struct{ c1, c0 E }

func (a linear[E]) add(b linear[E]) linear[E] { return linear[E]{a.c1.Add(b.c1), a.c0.Add(b.c0)} }

func (a linear[E]) sub(b linear[E]) linear[E] { return linear[E]{a.c1.Sub(b.c1), a.c0.Sub(b.c0)} }

func (a linear[E]) isZero() field.Mask { return a.c1.IsZero() & a.c0.IsZero() }

// choose returns a if m holds, and b if it does not.
func (a linear[E]) choose(b linear[E], m field.Mask) linear[E] {
	return linear[E]{a.c1.Select(b.c1, m), a.c0.Select(b.c0, m)}
}

// An equation is s a = b modulo some quadratic u, for an unknown linear polynomial s.
// With s = s1 x + s0, it is the linear system s1 (a x) + s0 a = b in two unknowns.
type equation[E field.Element[E]] struct {
	a, b linear[E]
	ax   linear[E] // a x modulo u, with the sign of its constant term flipped
	norm E         // the determinant; not 0 exactly if a is invertible modulo u
}

// newEquation returns s a = b modulo x² + u. Cost: 4M.
func newEquation[E field.Element[E]](a, b, u linear[E]) equation[E] {
	return withNorm(a, b, linear[E]{a.c0.Sub(a.c1.Mul(u.c1)), a.c1.Mul(u.c0)})
}

// withNorm returns the equation with these parts, and computes its determinant. Cost: 2M.
func withNorm[E field.Element[E]](a, b, ax linear[E]) equation[E] {
	return equation[E]{a, b, ax, a.c0.Mul(ax.c1).Add(a.c1.Mul(ax.c0))}
}

// choose returns e if m holds, and o if it does not.
func (e equation[E]) choose(o equation[E], m field.Mask) equation[E] {
	return equation[E]{e.a.choose(o.a, m), e.b.choose(o.b, m), e.ax.choose(o.ax, m), e.norm.Select(o.norm, m)}
}

// solve returns s times the determinant, by Cramer's rule. Cost: 4M.
func (e equation[E]) solve() linear[E] {
	return linear[E]{
		e.b.c1.Mul(e.a.c0).Sub(e.b.c0.Mul(e.a.c1)),
		e.b.c0.Mul(e.ax.c1).Add(e.b.c1.Mul(e.ax.c0)),
	}
}
