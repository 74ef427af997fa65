package ifma

import (
	"github.com/mmcloughlin/avo/ir"

	"example.com/hash2jac/internal/_gen/asm"
)

// inPairs calls emit for each vector. The calls must add equally many instructions, and those of
// two vectors then take turns. One vector's instructions mostly wait for each other, four cycles at
// a time, and two are enough to keep the processor busy.
func inPairs(f *asm.File, emit func(vector int)) {
	function := f.Current()
	capture := func(vector int) []*ir.Instruction {
		start := len(function.Nodes)
		emit(vector)
		code := (&ir.Function{Nodes: function.Nodes[start:]}).Instructions()
		function.Nodes = function.Nodes[:start]
		return code
	}
	for i := 0; i < vectors; i += 2 {
		first, second := capture(i), capture(i+1)
		for j := range first {
			function.Nodes = append(function.Nodes, first[j], second[j])
		}
	}
}
