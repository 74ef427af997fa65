package trace

import (
	"cmp"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/seal"
)

// A Symbol is a field element that records what is done to it. It stands for k
// times a node, so that signs and small factors cost nothing until a sum needs
// them. As for every element, the zero value is 0.
type Symbol struct {
	seal.Mark
	r *Recorder // nil only in the zero value
	k int
	n *Node // nil stands for 1
}

// smallConstant is the size up to which a constant is a factor, to be applied by
// additions or by a short multiplication, and not an operand of a full product.
const smallConstant = 1 << 12

// Constant returns c as an element of the field.
func (r *Recorder) Constant(c *big.Int) Symbol {
	c = arith.Mod(c, r.p)
	for _, centred := range []*big.Int{c, arith.Sub(c, r.p)} {
		if centred.CmpAbs(arith.Int(smallConstant)) <= 0 {
			return Symbol{r: r, k: int(centred.Int64())}
		}
	}
	return Symbol{r: r, k: 1, n: r.record(Node{Op: Constant, Value: c})}
}

// Known returns the value of x, or nil if it depends on an input.
func (x Symbol) Known() *big.Int {
	switch {
	case x.n == nil || x.k == 0:
		return arith.Int(x.k)
	case x.n.Op == Constant:
		return arith.Scale(x.k, x.n.Value)
	}
	return nil
}

// node returns a node with the value of x, factor included.
func (r *Recorder) node(x Symbol) *Node {
	switch {
	case x.Known() != nil:
		return r.record(Node{Op: Constant, Value: arith.Mod(x.Known(), r.p)})
	case x.k == 1:
		return x.n
	}
	return r.record(Node{Op: Sum, Args: []*Node{x.n}, K: []int{x.k}})
}

// Add returns x + y.
func (x Symbol) Add(y Symbol) Symbol {
	r := cmp.Or(x.r, y.r)
	switch {
	case x.k == 0:
		return Symbol{r: r, k: y.k, n: y.n}
	case y.k == 0:
		return x
	case x.Known() != nil && y.Known() != nil:
		return r.Constant(arith.Add(x.Known(), y.Known()))
	case x.n == y.n:
		return Symbol{r: r, k: x.k + y.k, n: x.n}
	}
	for _, term := range []*Symbol{&x, &y} {
		if term.Known() != nil {
			term.k, term.n = 1, r.node(*term)
		}
	}
	if x.n.ID > y.n.ID {
		x, y = y, x
	}
	// The common factor stays outside, so that x + y, 2x + 2y and -x - y are one node.
	g := arith.GCD(x.k, y.k)
	if x.k < 0 && y.k < 0 {
		g = -g
	}
	return Symbol{r: r, k: g, n: r.record(Node{Op: Sum, Args: []*Node{x.n, y.n}, K: []int{x.k / g, y.k / g}})}
}

// Mul returns x y.
func (x Symbol) Mul(y Symbol) Symbol {
	r := cmp.Or(x.r, y.r)
	if x.k == 0 || y.k == 0 {
		return Symbol{r: r}
	}
	if y.Known() != nil {
		x, y = y, x
	}
	switch c := x.Known(); {
	case y.Known() != nil:
		return r.Constant(arith.Mul(c, y.Known()))
	case c != nil:
		// The constant takes in the factor of y.
		if x, y.k = r.Constant(arith.Scale(y.k, c)), 1; x.n == nil {
			return Symbol{r: r, k: x.k, n: y.n}
		}
	default:
		x, y = x.keepSign(), y.keepSign()
	}
	if x.n.ID > y.n.ID {
		x, y = y, x
	}
	return Symbol{r: r, k: x.k * y.k, n: r.record(Node{Op: Product, Args: []*Node{x.n, y.n}})}
}

// keepSign moves all of the factor of x but its sign into the node. Carried
// through products, a factor would grow, and cost more in the end.
func (x Symbol) keepSign() Symbol {
	size := arith.Abs(x.k)
	return Symbol{r: x.r, k: x.k / size, n: x.r.node(Symbol{k: size, n: x.n})}
}

// Neg returns -x.
func (x Symbol) Neg() Symbol { return Symbol{r: x.r, k: -x.k, n: x.n} }

// Sub returns x - y.
func (x Symbol) Sub(y Symbol) Symbol { return x.Add(y.Neg()) }

// Square returns x².
func (x Symbol) Square() Symbol { return x.Mul(x) }

// IsZero returns a mask that stands for the condition x = 0.
func (x Symbol) IsZero() field.Mask {
	if x.r == nil {
		return ct.True
	}
	if c := x.Known(); c != nil {
		return x.r.newMask(condition{negated: c.Sign() == 0})
	}
	return x.r.test(Node{Op: IsZero, Args: []*Node{x.n}}) // the factor is not 0
}

// IsOdd returns a mask that stands for the condition that x is odd. x must
// depend on an input.
func (x Symbol) IsOdd() field.Mask {
	return x.r.test(Node{Op: IsOdd, Args: []*Node{x.r.node(x)}})
}

// Select returns x if m holds, and y if it does not.
func (x Symbol) Select(y Symbol, m field.Mask) Symbol {
	r := cmp.Or(x.r, y.r)
	if r == nil {
		return Symbol{}
	}
	x.r, y.r = r, r
	c := r.condition(m)
	if c.negated {
		x, y = y, x
	}
	if c.node == nil {
		return y // the condition never holds
	}
	factor := 1
	if x.k == y.k && x.k != 0 {
		factor, x.k, y.k = x.k, 1, 1
	}
	return Symbol{r: r, k: factor, n: r.record(Node{Op: Select, Args: []*Node{c.node, r.node(x), r.node(y)}})}
}
