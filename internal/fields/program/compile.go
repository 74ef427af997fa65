package program

// This file turns a record into steps: it joins products in pairs, puts the nodes in order,
// and gives them registers.

import (
	"slices"

	"example.com/hash2jac/internal/fields/mont"
)

func (n *node) operands() [4]ref { return [...]ref{n.x, n.y, n.u, n.v} }

// uses returns how often the outputs need each node, directly or through others.
func (r *Recorder) uses() []int32 {
	uses := make([]int32, len(r.nodes))
	for _, x := range r.outputs {
		uses[x]++
	}
	for x := len(r.nodes) - 1; x > 0; x-- {
		if uses[x] > 0 {
			for _, operand := range r.nodes[x].operands() {
				uses[operand]++
			}
		}
	}
	return uses
}

// fuse makes one step of each sum or difference of two products that nothing else needs.
func (r *Recorder) fuse() {
	uses := r.uses()
	isLoneProduct := func(x ref) bool {
		return uses[x] == 1 && (r.nodes[x].op == mont.Mul || r.nodes[x].op == mont.Square)
	}
	fused := func(x, y ref, subtract bool) node {
		n := node{op: mont.MulAdd, x: r.nodes[x].x, y: r.nodes[x].y, u: r.nodes[y].x, v: r.nodes[y].y}
		if subtract {
			n.op = mont.MulSub
		}
		return n
	}
	isSum := func(n node) bool { return n.op == mont.Add || n.op == mont.Sub }
	for i, n := range r.nodes {
		if uses[i] == 0 || !isSum(n) {
			continue
		}
		if n.op == mont.Add && isLoneProduct(n.x) {
			n.x, n.y = n.y, n.x
		}
		if !isLoneProduct(n.y) {
			continue
		}
		inner := r.nodes[n.x]
		if inner.op == mont.Add && isLoneProduct(inner.x) {
			inner.x, inner.y = inner.y, inner.x
		}
		switch {
		case isLoneProduct(n.x):
			r.nodes[i] = fused(n.x, n.y, n.op == mont.Sub)
		case uses[n.x] == 1 && isSum(inner) && isLoneProduct(inner.y):
			// (t ± a) ± b is t ± (a ± b). The pair takes the place of whichever of the inner
			// sum and b is later, so that operands still come before their users.
			pair := max(n.x, n.y)
			r.nodes[pair] = fused(inner.y, n.y, inner.op != n.op)
			r.nodes[i] = node{op: inner.op, x: inner.x, y: pair}
		}
	}
}

// A slot is the place of a node in the order. From the top, its bits are
//
//	the phase: the most exponentiations that the node waits for, one after another;
//	the level: the same for steps, within the phase;
//	the operation;
//	the node.
//
// A power has a level above all steps, and one for each exponent.
type slot uint64

const (
	refBits, opBits = 20, 4 // the number of nodes bounds each field but the operation

	levelShift = refBits + opBits
	phaseShift = levelShift + refBits
	powerLevel = 1 << (refBits - 1)
)

func (s slot) ref() ref   { return ref(s & (1<<refBits - 1)) }
func (s slot) phase() int { return int(s >> phaseShift) }

// order returns the steps and powers that the outputs need. Those of a level do not wait for
// each other, so the processor overlaps them. Within a level like steps are neighbours, which
// makes the machine's dispatch cheap.
func (r *Recorder) order(uses []int32) []slot {
	order := make([]slot, 0, len(r.nodes))
	ready := make([]slot, len(r.nodes)) // the first phase and level that can use each node
	for i, n := range r.nodes {
		if uses[i] == 0 || n.op == opInput || n.op == opConstant {
			continue
		}
		s := max(ready[n.x], ready[n.y], ready[n.u], ready[n.v])
		if n.op == opPower {
			phase := slot(s.phase()) << phaseShift
			ready[i], s = phase+1<<phaseShift, phase|(powerLevel+slot(n.index))<<levelShift
		} else {
			ready[i], s = s+1<<levelShift, s|slot(n.op)<<refBits
		}
		order = append(order, s|slot(i))
	}
	slices.Sort(order)
	return order
}

// An allocator gives registers to the nodes of a Program.
type allocator struct {
	p       *Program
	uses    []int32  // that are still to come
	at      []uint32 // the register of each node
	placed  []bool
	recycle []bool // whether the register is free after the node's last use
	free    []uint32
}

// fresh returns a register after all the others.
func (a *allocator) fresh() uint32 {
	a.p.limbs += a.p.m.Limbs()
	return uint32(a.p.limbs - a.p.m.Limbs())
}

func (a *allocator) place(x ref, register uint32) { a.at[x], a.placed[x] = register, true }

// use returns the register of an operand.
func (a *allocator) use(x ref) uint32 {
	if a.uses[x]--; a.uses[x] == 0 && a.recycle[x] {
		a.free = append(a.free, a.at[x])
	}
	return a.at[x]
}

// result returns the register for x, which may be that of one of its operands.
func (a *allocator) result(x ref) uint32 {
	if !a.placed[x] {
		if len(a.free) == 0 {
			a.free = append(a.free, a.fresh())
		}
		last := len(a.free) - 1
		a.at[x], a.free, a.recycle[x] = a.free[last], a.free[:last], true
	}
	return a.at[x]
}

// move returns a step that copies a register: both of its choices are the same.
func move(to, from uint32) mont.Step {
	return mont.Step{Op: mont.Select, Z: to, X: from, Y: from, U: from}
}

// addPowers adds to a phase the powers of several numbers by one exponent.
func (r *Recorder) addPowers(a *allocator, to *phase, powers []slot, e []byte) {
	// The results are a row of new registers. Exp works in place, but steps need more rows.
	n, first := r.m.Limbs(), a.p.limbs
	row, bases, bySteps := len(powers)*n, first, r.m.SuitsSteps(len(powers), e)
	if a.p.limbs += row; bySteps {
		bases, a.p.limbs = first+row, first+mont.ExpRows(e)*row
	}
	for i, s := range powers {
		a.place(s.ref(), uint32(first+i*n))
		to.steps = append(to.steps, move(uint32(bases+i*n), a.use(r.nodes[s.ref()].x)))
	}
	if bySteps {
		to.steps = slices.AppendSeq(to.steps, r.m.ExpSteps(first, row, e))
	} else {
		to.powers = append(to.powers, power{first, first + row, e})
	}
}

func (r *Recorder) compile() *Program {
	if r.m.Fuses() {
		r.fuse()
	}
	n, count := r.m.Limbs(), len(r.nodes)
	p := &Program{m: r.m, inputs: n * int(r.inputs), outputs: n * len(r.outputs), phases: make([]phase, 1)}
	p.limbs = p.inputs + p.outputs
	a := allocator{p: p, uses: r.uses(), at: make([]uint32, count), placed: make([]bool, count), recycle: make([]bool, count)}
	order := r.order(a.uses)

	for x, node := range r.nodes {
		switch {
		case node.op == opInput:
			a.place(ref(x), uint32(n*int(node.index)))
		case node.op == opConstant && a.uses[x] > 0:
			a.place(ref(x), a.fresh())
			p.constants = append(p.constants, r.constants[node.index][:n]...)
		}
	}
	// A step writes its output in place.
	output := func(i int) uint32 { return uint32(p.inputs + i*n) }
	for i, x := range r.outputs {
		if !a.placed[x] && r.nodes[x].op != opPower {
			a.place(x, output(i))
		}
	}

	for len(order) > 0 {
		s, node := order[0], r.nodes[order[0].ref()]
		if s.phase() == len(p.phases) {
			p.phases = append(p.phases, phase{})
		}
		phase := &p.phases[s.phase()]
		if node.op != opPower {
			step := mont.Step{Op: node.op, X: a.use(node.x), Y: a.use(node.y), U: a.use(node.u), V: a.use(node.v)}
			step.Z = a.result(s.ref())
			phase.steps, order = append(phase.steps, step), order[1:]
			continue
		}
		count := 1 // of the powers by this exponent
		for count < len(order) && order[count]>>refBits == s>>refBits {
			count++
		}
		r.addPowers(&a, phase, order[:count], r.exponents[node.index])
		order = order[count:]
	}

	// The other outputs are copied at the very end.
	if len(p.phases[len(p.phases)-1].powers) > 0 {
		p.phases = append(p.phases, phase{})
	}
	last := &p.phases[len(p.phases)-1]
	for i, x := range r.outputs {
		if a.at[x] != output(i) {
			last.steps = append(last.steps, move(output(i), a.at[x]))
		}
	}
	for i := range p.phases {
		p.phases[i].steps = append(p.phases[i].steps, mont.Step{Op: mont.End})
	}
	return p
}
