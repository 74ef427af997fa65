package program

// A formula combines masks with Go's own operators, which no method can watch. But those act
// on each bit alone, so a mask can be the truth table of a function of six conditions: bit j
// is its value when condition i is bit i of j. Whatever the formula does to its masks, the
// word that arrives at a Select is then the table of what selects there.
//
// The conditions take the six places in turn, and the seventh takes that of the first. So a
// mask may only be used while all its conditions are among the last six. Later it is stale:
// its table would be read as a function of the newer conditions. A condition on a constant
// takes no place, so one formula can keep this rule on one curve and break it on another.
//
// No table shows that it is stale. So Record runs the formula a second time, and then gives
// each condition a probe for its mask: 64 random bits, which no other condition has. Each
// word that arrives at a Select must be what its table from the first run makes of the
// probes of the last six conditions. That is 64 random trials. A stale mask passes them
// with probability 2^-64 if it is one condition, and more often the more it combines: about
// one time in three for a conjunction of six. So this is a guard and no proof, and each
// recorded formula also has a test that compares its program with its run on residues.

import (
	"math/rand/v2"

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

	// tables has each mask that the formula used. The first run fills it, and the second
	// empties it.
	tables []table
	random *rand.PCG // the source of the probes; nil in the first run
	probes [len(places)]uint64
}

const staleMask = "program: the formula uses a mask after six newer conditions have arisen"

// checkMasks makes the second run of formula, and panics if it finds a stale mask. That run
// adds nothing to the record, which has all its nodes already.
func (r *Recorder) checkMasks(formula func(*Recorder)) {
	if r.conditions.count <= len(places) {
		return // no place was taken twice
	}
	r.inputs, r.outputs = 0, nil
	r.conditions = conditions{tables: r.conditions.tables, random: rand.NewPCG(1, 2)}
	if formula(r); len(r.conditions.tables) > 0 {
		panic(staleMask)
	}
}

// read returns the table of a mask that the formula uses, given the word that arrived.
func (c *conditions) read(word table) table {
	if c.random == nil {
		c.tables = append(c.tables, word)
		return word
	}
	if len(c.tables) == 0 || c.tables[0].apply(c.probes[:]) != uint64(word) {
		panic(staleMask)
	}
	t := c.tables[0]
	c.tables = c.tables[1:]
	return t
}

// apply evaluates t at each of the 64 bits of the probes. Its low 2^len(probes) bits count.
func (t table) apply(probes []uint64) uint64 {
	if len(probes) == 0 {
		return -uint64(t & 1)
	}
	// The upper half of the table is for where the last condition holds.
	last := len(probes) - 1
	half := 1 << last
	with, without := t>>half&(1<<half-1), t&(1<<half-1)
	if with == without {
		return with.apply(probes[:last])
	}
	return with.apply(probes[:last])&probes[last] | without.apply(probes[:last])&^probes[last]
}

// condition returns the mask for the condition that n computes: its table, or its probe.
func (r *Recorder) condition(n node) field.Mask {
	c := &r.conditions
	i := c.count % len(places)
	c.masks[i], c.count = r.record(n), c.count+1
	if c.random == nil {
		return field.Mask(places[i])
	}
	c.probes[i] = c.random.Uint64()
	return field.Mask(c.probes[i])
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
