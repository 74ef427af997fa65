package trace

// A formula combines masks with Go's own operators, which no method can watch.
// But those act on each bit alone, so a mask can be a row of a truth table.
//
// Number the conditions of a formula as they arise. In the table of n of them,
// column j has bit i of j as the value of condition i. A mask holds 64 columns,
// so the formula runs 2^n/64 times. Whatever it does to its masks, the words that
// arrive at one Select then spell out the truth table of what selects there. A
// last run turns each table back into an expression.

import (
	"math/bits"
	"slices"

	"example.com/hash2jac/field"
)

// A truthTable is a function of the conditions, with an entry for each column.
type truthTable []bool

// A condition is a mask in the graph, or its negation. A nil node never holds.
type condition struct {
	node    *Node
	negated bool
}

func (c condition) not() condition { return condition{c.node, !c.negated} }

// test is newMask for the condition that n computes.
func (r *Recorder) test(n Node) field.Mask { return r.newMask(condition{node: r.record(n)}) }

// newMask gives c the next number, and returns its columns for this run.
func (r *Recorder) newMask(c condition) (m field.Mask) {
	i := len(r.conditions)
	r.conditions = append(r.conditions, c)
	for bit := range 64 {
		m |= field.Mask((64*r.run+bit)>>i&1) << bit
	}
	return m
}

// condition returns what m stands for. Before the last run that is not known, and
// it only notes the columns that m holds.
func (r *Recorder) condition(m field.Mask) condition {
	use := r.uses
	r.uses++
	if r.last {
		return r.expression(r.tables[use])
	}
	if r.run == 0 {
		r.tables = append(r.tables, nil)
	}
	for bit := range 64 {
		r.tables[use] = append(r.tables[use], m>>bit&1 == 1)
	}
	// A stand-in will do, so long as it depends on an input.
	return condition{node: r.record(Node{Op: Input, K: []int{use}})}
}

// expression returns a condition with the truth table t. It splits t on its last
// condition x, into the functions that remain if x fails and if x holds.
func (r *Recorder) expression(t truthTable) condition {
	if !slices.Contains(t, !t[0]) {
		return condition{negated: t[0]}
	}
	half := len(t) / 2
	without, with := r.expression(t[:half]), r.expression(t[half:])
	if without == with {
		return with
	}
	x := r.conditions[bits.TrailingZeros(uint(half))]
	switch {
	case without.node == nil && without.negated:
		return r.and(x, with.not()).not()
	case with.node == nil && with.negated:
		return r.and(x.not(), without.not()).not()
	case without == with.not() && x.node != nil:
		return condition{r.record(Node{Op: Xor, Args: []*Node{x.node, without.node}}), without.negated}
	}
	return r.and(r.and(x, with).not(), r.and(x.not(), without).not()).not()
}

// and returns the condition that both a and b hold.
func (r *Recorder) and(a, b condition) condition {
	switch {
	case b.node == nil && b.negated:
		return a
	case a.node == nil && a.negated:
		return b
	case a.node == nil || b.node == nil:
		return condition{}
	case a.negated && b.negated:
		return condition{r.record(Node{Op: Or, Args: []*Node{a.node, b.node}}), true}
	}
	return condition{node: r.record(Node{Op: And, Args: []*Node{r.mask(a), r.mask(b)}})}
}

// mask returns a node that computes c, which must depend on an input.
func (r *Recorder) mask(c condition) *Node {
	if c.negated {
		return r.record(Node{Op: Not, Args: []*Node{c.node}})
	}
	return c.node
}
