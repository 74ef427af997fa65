package main

import (
	"fmt"
	"log"
	"math/big"
	"math/rand/v2"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/seal"
)

type op int

const (
	opInput    op = iota
	opConstant    // value
	opSum         // k[0] args[0], plus k[1] args[1] if there is one
	opProduct     // args[0] args[1]
	opIsZero      // whether args[0] is 0
	opSelect      // args[1] if args[0], an opIsZero, holds; else args[2]
)

// A node is a value that a formula computes. Equal expressions are one node.
type node struct {
	id    int // arguments have lower ids
	op    op
	args  []*node
	k     []int
	value *big.Int // of a constant
	place place    // of an input
}

// The record of all formulas, and the meaning of each Mask that IsZero gave.
var (
	nodes      = map[string]*node{}
	conditions = map[field.Mask]*node{}
	masks      = rand.New(rand.NewPCG(0, 0))
)

func record(n node) *node {
	key := fmt.Sprint(n.op, n.k, n.value, n.place)
	for _, a := range n.args {
		key += fmt.Sprint(" ", a.id)
	}
	if nodes[key] == nil {
		n.id = len(nodes)
		nodes[key] = &n
	}
	return nodes[key]
}

// A symbol is a field element that records what is done to it. It stands for k
// times n, so signs and small factors cost nothing until a sum needs them.
type symbol struct {
	seal.Mark
	k int
	n *node // nil stands for 1
}

const smallConstant = 64

func constant(c *big.Int) symbol {
	c = modP(c)
	for _, centred := range []*big.Int{c, new(big.Int).Sub(c, p)} {
		if centred.CmpAbs(integer(smallConstant)) <= 0 {
			return symbol{k: int(centred.Int64())}
		}
	}
	return symbol{k: 1, n: record(node{op: opConstant, value: c})}
}

// known returns the value of x, or nil if it depends on an input.
func (x symbol) known() *big.Int {
	switch {
	case x.n == nil || x.k == 0:
		return integer(x.k)
	case x.n.op == opConstant:
		return times(integer(x.k), x.n.value)
	}
	return nil
}

// node returns a node with the value of x.
func (x symbol) node() *node {
	switch {
	case x.known() != nil:
		return record(node{op: opConstant, value: modP(x.known())})
	case x.k == 1:
		return x.n
	}
	return record(node{op: opSum, args: []*node{x.n}, k: []int{x.k}})
}

// term returns x with any constant in its node.
func (x symbol) term() symbol {
	if x.known() != nil {
		return symbol{k: 1, n: x.node()}
	}
	return x
}

// signed returns x with all but its sign in its node. Carried through products, a
// factor would grow, and cost more in the end.
func (x symbol) signed() symbol {
	return symbol{k: x.k / abs(x.k), n: symbol{k: abs(x.k), n: x.n}.node()}
}

func (x symbol) Add(y symbol) symbol {
	switch {
	case x.known() != nil && y.known() != nil:
		return constant(plus(x.known(), y.known()))
	case x.k == 0:
		return y
	case y.k == 0:
		return x
	case x.n == y.n:
		return symbol{k: x.k + y.k, n: x.n}
	}
	x, y = x.term(), y.term()
	if x.n.id > y.n.id {
		x, y = y, x
	}
	g := gcd(x.k, y.k)
	if x.k < 0 && y.k < 0 {
		g = -g
	}
	return symbol{k: g, n: record(node{op: opSum, args: []*node{x.n, y.n}, k: []int{x.k / g, y.k / g}})}
}

func (x symbol) Mul(y symbol) symbol {
	if y.known() != nil {
		x, y = y, x
	}
	if c := x.known(); c != nil {
		if y.known() != nil {
			return constant(times(c, y.known()))
		}
		if x = constant(times(c, integer(y.k))); x.n == nil {
			return symbol{k: x.k, n: y.n}
		}
		y.k = 1
	} else {
		x, y = x.signed(), y.signed()
	}
	if x.n.id > y.n.id {
		x, y = y, x
	}
	return symbol{k: x.k * y.k, n: record(node{op: opProduct, args: []*node{x.n, y.n}})}
}

func (x symbol) Neg() symbol         { return symbol{k: -x.k, n: x.n} }
func (x symbol) Sub(y symbol) symbol { return x.Add(y.Neg()) }
func (x symbol) Square() symbol      { return x.Mul(x) }

// IsZero returns a random Mask that names the condition.
func (x symbol) IsZero() field.Mask {
	m := field.Mask(masks.Uint64())
	conditions[m] = record(node{op: opIsZero, args: []*node{x.term().n}})
	return m
}

func (x symbol) Select(y symbol, m field.Mask) symbol {
	if conditions[m] == nil {
		log.Fatal("a formula selects by a Mask that does not come straight from IsZero")
	}
	g := 1
	if x.k == y.k && x.k != 0 {
		g, x.k, y.k = x.k, 1, 1
	}
	return symbol{k: g, n: record(node{op: opSelect, args: []*node{conditions[m], x.node(), y.node()}})}
}
