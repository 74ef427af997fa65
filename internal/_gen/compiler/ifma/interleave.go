package ifma

// One value's instructions mostly wait for each other, four cycles at a time, and
// they would fill the processor's scheduler before it saw those of the next. So the
// instructions of neighbouring values are shuffled together.

import (
	"slices"
	"strings"

	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/asm"
)

const (
	// window is how many blocks may be under way.
	window = 4
	// Of the 32 vector registers, three hold constants and 12 must be left for the
	// oldest block, so that it can always finish. Mask registers are scarcer.
	spareVectors, spareMasks = 17, 3
)

// A block is the instructions of one value that have not been placed yet.
type block struct {
	code []*ir.Instruction
	live map[reg.ID]bool // its own registers that have been written, and will be read
}

// capture returns the instructions that emit adds to a function, and takes them out again.
func capture(function *ir.Function, emit func()) []*ir.Instruction {
	start := len(function.Nodes)
	emit()
	code := (&ir.Function{Nodes: function.Nodes[start:]}).Instructions()
	function.Nodes = function.Nodes[:start]
	return code
}

// inPairs calls emit for each vector. The calls must add equally many instructions, and those of
// two vectors then take turns. That keeps both vector units busy, in as few registers as can.
func inPairs(f *asm.File, emit func(vector int)) {
	function := f.Current()
	for i := 0; i < vectors; i += 2 {
		first, second := capture(function, func() { emit(i) }), capture(function, func() { emit(i + 1) })
		for j := range first {
			function.Nodes = append(function.Nodes, first[j], second[j])
		}
	}
}

// interleave calls emit for each of n blocks, and then merges their instructions.
//
// A block starts only when those that it reads have ended. It stores only when all
// earlier ones have ended, since they may still read what it overwrites.
func interleave(f *asm.File, n int, emit func(i int), reads func(i, earlier int) bool) {
	function, blocks := f.Current(), make([]block, n)
	for i := range blocks {
		blocks[i] = block{capture(function, func() { emit(i) }), map[reg.ID]bool{}}
	}

	// Time is in half cycles, since two instructions can start in each.
	now, ready := 0, map[reg.ID]int{}
	begin := func(b *block) int {
		t := now
		for _, r := range b.code[0].InputRegisters() {
			t = max(t, ready[r.ID()])
		}
		return t
	}
	for oldest := 0; oldest < n; {
		best, younger := &blocks[oldest], blocks[oldest+1:min(n, oldest+window)]
		for j := range younger {
			waits := slices.ContainsFunc(younger[j].code[0].Outputs, operand.IsMem) || crowded(younger, younger[j].code[0])
			for earlier := oldest; earlier <= oldest+j; earlier++ {
				waits = waits || reads(oldest+1+j, earlier)
			}
			if !waits && begin(&younger[j]) < begin(best) {
				best = &younger[j]
			}
		}
		in := best.code[0]
		issue, latency := cost(in)
		now = begin(best) + issue
		for _, r := range in.OutputRegisters() {
			ready[r.ID()] = now + latency
		}
		function.Nodes = append(function.Nodes, in)
		if best.advance(); len(best.code) == 0 {
			oldest++
		}
	}
}

// cost returns the half cycles for which an instruction holds a vector unit, and
// those until its result is ready. Loads run ahead, on units of their own.
func cost(in *ir.Instruction) (issue, latency int) {
	switch {
	case strings.HasPrefix(in.Opcode, "VPMADD52"):
		return 1, 7
	case strings.Contains(in.Opcode, "MOV"), in.Opcode == "VPBROADCASTQ", len(in.Inputs) == 0:
		return 0, 0
	}
	return 1, 1
}

// advance drops the first instruction of b, and updates its live registers.
func (b *block) advance() {
	in := b.code[0]
	b.code = b.code[1:]
	for _, r := range in.OutputRegisters() {
		b.live[r.ID()] = true
	}
	for id := range b.live {
		reads := func(in *ir.Instruction) bool {
			return slices.ContainsFunc(in.InputRegisters(), func(r reg.Register) bool { return r.ID() == id })
		}
		if !slices.ContainsFunc(b.code, reads) {
			delete(b.live, id)
		}
	}
}

// crowded reports whether in needs a new register, and the blocks have none to spare.
func crowded(blocks []block, in *ir.Instruction) bool {
	taken := map[reg.Kind]int{}
	for _, b := range blocks {
		for id := range b.live {
			if slices.ContainsFunc(in.OutputRegisters(), func(r reg.Register) bool { return r.ID() == id }) {
				return false
			}
			taken[id.Kind()]++
		}
	}
	return taken[reg.KindVector] >= spareVectors || taken[reg.KindOpmask] >= spareMasks
}
