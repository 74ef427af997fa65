package bounds

import (
	"cmp"
	"log"
	"slices"

	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// schedule sets the Steps and Slots of p, given its outputs.
func (p *Program) schedule(outputs []*Value) {
	values := collect(outputs)
	for _, v := range values {
		p.inlineOperand(v)
	}
	p.order(slices.DeleteFunc(values, func(v *Value) bool { return !v.IsStep() }))
	p.assignSlots()
}

// collect returns all that the outputs need, each value after its operands, and
// tells each its Users.
func collect(outputs []*Value) (values []*Value) {
	var visit func(v *Value)
	visit = func(v *Value) {
		for _, a := range v.Operands {
			if a.Users = append(a.Users, v); len(a.Users) == 1 {
				visit(a)
			}
		}
		values = append(values, v)
	}
	for _, v := range outputs {
		visit(v)
	}
	return values
}

// inlineOperand lets a cheap operation take one operand straight from the
// registers that it is computed in, if nothing else needs it.
func (p *Program) inlineOperand(v *Value) {
	candidates := v.Operands
	switch v.Op {
	case trace.Sum:
		return
	case trace.Select:
		candidates = candidates[1:] // not the mask
	}
	for _, a := range candidates {
		// Two outputs that each read what the other may overwrite would have no order.
		readsOther := func(x *Value) bool { return p.mayBeOutput(x) && x.Place.Index != v.Place.Index }
		if a.IsStep() && len(a.Users) == 1 && (v.Op != Output || !slices.ContainsFunc(a.Reads(), readsOther)) {
			a.Inline = true
			return
		}
	}
}

// mayBeOutput reports whether x is part of an input that the caller may pass as the
// output too.
func (p *Program) mayBeOutput(x *Value) bool {
	return x.Op == trace.Input && p.Params[x.Place.Param].Type == p.Params[0].Type
}

// before returns those of steps that must come before v: what it reads, and for an
// output, all others that read what it may overwrite.
func (p *Program) before(v *Value, steps []*Value) (before []*Value) {
	reads := v.Reads()
	overwritten := func(x *Value) bool { return p.mayBeOutput(x) && x.Place.Index == v.Place.Index }
	for _, w := range steps {
		if slices.Contains(reads, w) || v.Op == Output && w != v && slices.ContainsFunc(w.Reads(), overwritten) {
			before = append(before, w)
		}
	}
	return before
}

// time is Format.Time for a step, with all that it computes inline.
func (p *Program) time(v *Value) (issue, ready int) {
	issue, ready = p.Time(v)
	for _, a := range v.Operands {
		if a.Inline {
			i, r := p.time(a)
			issue, ready = issue+i, ready+r
		}
	}
	return issue, ready
}

// order sets Steps to an order that keeps each step far from those that wait for it,
// so that the processor has other work meanwhile. This is list scheduling: of the
// steps that can start first, take the one with the longest path still ahead.
func (p *Program) order(waiting []*Value) {
	before, path := map[*Value][]*Value{}, map[*Value]int{}
	for _, v := range waiting {
		before[v] = p.before(v, waiting)
	}
	for _, v := range slices.Backward(waiting) {
		_, ready := p.time(v)
		path[v] += ready
		for _, a := range before[v] {
			path[a] = max(path[a], path[v])
		}
	}

	const never = 1 << 30
	now, done := 0, map[*Value]int{}
	start := func(v *Value) int {
		t := now
		for _, a := range before[v] {
			ready, ok := done[a]
			if !ok {
				return never
			}
			t = max(t, ready)
		}
		return t
	}
	for len(waiting) > 0 {
		v := slices.MinFunc(waiting, func(a, b *Value) int { return cmp.Or(start(a)-start(b), path[b]-path[a]) })
		if start(v) == never {
			log.Panicf("%s only moves inputs to other places, which its output may overwrite", p.Name)
		}
		issue, ready := p.time(v)
		now, done[v] = start(v)+issue, start(v)+ready
		p.Steps = append(p.Steps, v)
		waiting = slices.DeleteFunc(waiting, func(w *Value) bool { return w == v })
	}
}

// assignSlots gives each step the lowest temporary whose value is read no more. That
// may be one of its own operands, so a step must read all before it writes.
func (p *Program) assignSlots() {
	lastRead := map[*Value]int{}
	for i, v := range p.Steps {
		for _, a := range v.Reads() {
			lastRead[a] = i
		}
	}
	var holders []*Value
	for i, v := range p.Steps {
		if v.Op == Output {
			continue
		}
		if v.Slot = slices.IndexFunc(holders, func(w *Value) bool { return lastRead[w] <= i }); v.Slot < 0 {
			v.Slot, holders = len(holders), append(holders, nil)
		}
		holders[v.Slot] = v
	}
	p.Slots = len(holders)
}
