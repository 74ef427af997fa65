package genus2

import "example.com/hash2jac/field"

// linear is the polynomial c1 x + c0.
type linear[E field.Element[E]] struct{ c1, c0 E }

func (a linear[E]) add(b linear[E]) linear[E] { return linear[E]{a.c1.Add(b.c1), a.c0.Add(b.c0)} }

func (a linear[E]) sub(b linear[E]) linear[E] { return linear[E]{a.c1.Sub(b.c1), a.c0.Sub(b.c0)} }

func (a linear[E]) choose(b linear[E], m field.Mask) linear[E] {
	return linear[E]{a.c1.Select(b.c1, m), a.c0.Select(b.c0, m)}
}

// u returns the u of p without its leading term.
func (p Class[E]) u() linear[E] { return linear[E]{p.U1, p.U0} }

func (p Class[E]) v() linear[E] { return linear[E]{p.V1, p.V0} }

// An equation is s a = b modulo some u, for the unknown slope s.
type equation[E field.Element[E]] struct {
	a, b linear[E]
	ax   linear[E] // a x modulo u, with the sign of its constant term flipped
	norm E         // of a; not 0 exactly if a is invertible modulo u
}

// newEquation costs 4M.
func newEquation[E field.Element[E]](a, b, u linear[E]) equation[E] {
	return withNorm(a, b, linear[E]{a.c0.Sub(a.c1.Mul(u.c1)), a.c1.Mul(u.c0)})
}

// withNorm costs 2M.
func withNorm[E field.Element[E]](a, b, ax linear[E]) equation[E] {
	return equation[E]{a, b, ax, a.c0.Mul(ax.c1).Add(a.c1.Mul(ax.c0))}
}

// orElse returns e if it has a unique solution, and other if not.
func (e equation[E]) orElse(other equation[E]) equation[E] {
	return other.choose(e, e.norm.IsZero())
}

func (e equation[E]) choose(o equation[E], m field.Mask) equation[E] {
	return equation[E]{e.a.choose(o.a, m), e.b.choose(o.b, m), e.ax.choose(o.ax, m), e.norm.Select(o.norm, m)}
}

// solve returns s times the norm of a, by Cramer's rule. Cost: 4M.
func (e equation[E]) solve() linear[E] {
	return linear[E]{
		e.b.c1.Mul(e.a.c0).Sub(e.b.c0.Mul(e.a.c1)),
		e.b.c0.Mul(e.ax.c1).Add(e.b.c1.Mul(e.ax.c0)),
	}
}
