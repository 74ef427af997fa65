package program

// A formula combines masks with Go's own operators, which no method can watch. But those act
// on each bit alone, so a mask can be the truth table of a function of six conditions: bit j
// is its value when condition i is bit i of j. Whatever the formula does to its masks, the
// word that arrives at a Select is then the table of what selects there.
//
// The conditions take the six places in turn. So a formula must have used a mask for the
// last time before six more conditions have arisen than the oldest one in it. That depends
// on the text of the formula alone, and each one that is recorded has a test that compares
// its program with its run on residues.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/mont"
)

// A table is a mask, read as a truth table. It is public.
type table uint64

const never, always table = 0, 1<<64 - 1

// places holds the table of each condition by itself.
var places = [...]table{
	0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0,
	0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
}

// conditions are the last six that arose.
type conditions struct {
	masks [len(places)]ref
	count int
}

// condition returns the table of the mask that n computes.
func (r *Recorder) condition(n node) field.Mask {
	c := &r.conditions
	i := c.count % len(places)
	c.masks[i], c.count = r.record(n), c.count+1
	return field.Mask(places[i])
}

// mask returns a node that computes the mask with the table t.
func (r *Recorder) mask(t table) ref {
	for i, place := range places {
		// These are the functions that remain if condition i holds, and if it does not.
		with, without := t&place, t&^place
		with, without = with|with>>(1<<i), without|without<<(1<<i)
		switch {
		case with == without:
		case t == place:
			return r.conditions.masks[i]
		default:
			return r.record(node{op: mont.Select, u: r.conditions.masks[i], x: r.mask(with), y: r.mask(without)})
		}
	}
	return r.constant(mont.Limbs{uint64(t)}) // never or always
}

// choose returns the node that is x where t holds, and y elsewhere.
func (r *Recorder) choose(t table, x, y ref) ref {
	// Of a mask and its negation, compute only the one that fails when all conditions do.
	if t&1 == 1 {
		t, x, y = always^t, y, x
	}
	if t == never || x == y {
		return y
	}
	return r.record(node{op: mont.Select, u: r.mask(t), x: x, y: y})
}
