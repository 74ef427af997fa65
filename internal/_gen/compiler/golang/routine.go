// Package golang writes the Go side of a package's kernels: each routine in portable
// Go, the types and tables that the kernels take, and the functions that choose
// between Go and assembly.
package golang

import (
	"fmt"
	"slices"
	"strings"

	"example.com/hash2jac/internal/_gen/compiler/words"
)

// statements spells the instructions of package words with math/bits. A register is a variable, as
// are the multiplier m and the carry c. Names in capitals are read, and those after $ are written.
var statements = map[words.Op]string{
	words.Move:            "$TO := FROM",
	words.MulWide:         "$HIGH, $TO := bits.Mul64(MULTIPLIER, FROM)",
	words.MulLow:          "$TO := FROM * SMALL",
	words.Add:             "$TO, $CARRY = bits.Add64(TO, FROM, 0)",
	words.AddCarry:        "$TO, $CARRY = bits.Add64(TO, FROM, CARRY)",
	words.Sub:             "$TO, $CARRY = bits.Sub64(TO, FROM, 0)",
	words.SubBorrow:       "$TO, $CARRY = bits.Sub64(TO, FROM, CARRY)",
	words.TakeTopBit:      "$TO, $CARRY = TO&(1<<63-1), TO>>63",
	words.TestZero:        "_, $CARRY = bits.Sub64(FROM, 1, 0)",
	words.MoveIfCarry:     "$TO ^= (TO ^ FROM) & -CARRY",
	words.MoveUnlessCarry: "$TO = FROM ^ (TO^FROM)&-CARRY",
	words.And:             "TO &= FROM",
	words.Or:              "TO |= FROM",
	words.Xor:             "TO ^= FROM",
	words.Negate:          "$TO = -TO",
	words.Repeat:          "for range FROM {",
	words.End:             "}",
}

var placeholders = []string{"TO", "HIGH", "FROM", "CARRY", "MULTIPLIER", "SMALL"}

// names returns what the placeholders stand for in one instruction.
func names(in words.Instruction, params []string) map[string]string {
	name := func(w words.Word) string {
		return map[words.Kind]string{
			words.Register: fmt.Sprint("r", w.N), words.Multiplier: "m", words.Immediate: fmt.Sprintf("%#x", w.Value),
			words.Temporary: fmt.Sprintf("w[%d]", w.N), words.Argument: w.Path,
		}[w.Kind]
	}
	from := name(in.From)
	switch {
	case in.Op == words.Repeat:
		from = params[in.From.Param]
	case in.From.IsMask, in.From.Kind == words.Immediate && in.To.Kind == words.Register && in.Op == words.Move:
		from = "uint64(" + from + ")"
	}
	return map[string]string{
		"TO": name(in.To), "HIGH": name(in.High), "FROM": from, "CARRY": "c", "MULTIPLIER": "m", "SMALL": fmt.Sprint(in.Factor),
	}
}

// body returns the statements of r.
//
// It goes backwards, so that it knows which variables are yet to be read, and writes _ for a result
// that is not, or leaves the statement out. Go refuses an unused variable, and linters an unused value.
func body(r words.Routine) string {
	first := map[words.Word]int{} // the instruction that brings each register into being
	for i, in := range slices.Backward(r.Code) {
		first[in.To], first[in.High] = i, i
	}
	lines, live := make([]string, len(r.Code)), map[string]bool{}
	for i, in := range slices.Backward(r.Code) {
		if in.Op == words.End { // the next round reads the registers from before the loop
			start := slices.IndexFunc(r.Code, func(in words.Instruction) bool { return in.Op == words.Repeat })
			for _, before := range r.Code[:start] {
				live[names(before, r.Params)["TO"]] = true
			}
		}
		line, name := statements[in.Op], names(in, r.Params)
		if in.To.IsMask {
			line = "$TO = ct.Mask(FROM)"
		}
		if in.To.Kind != words.Register || first[in.To] != i {
			line = strings.Replace(line, ":=", "=", 1)
		}
		for _, p := range placeholders {
			if !strings.Contains(line, "$"+p) {
				continue
			}
			target := name[p]
			if inMemory := p == "TO" && in.To.Kind >= words.Temporary; !live[target] && !inMemory {
				target = "_"
			}
			line, live[name[p]] = strings.Replace(line, "$"+p, target, 1), false
		}
		if targets, _, assigns := strings.Cut(line, "="); assigns && strings.Trim(targets, "_, :^") == "" {
			continue
		}
		for _, p := range placeholders {
			if strings.Contains(line, p) {
				line, live[name[p]] = strings.ReplaceAll(line, p, name[p]), true
			}
		}
		lines[i] = line + "\n"
	}

	text, declarations := strings.Join(lines, ""), ""
	for _, v := range []struct{ use, declaration string }{
		{"Mul64(m", "var m uint64\n"}, {", c = ", "var c uint64\n"}, {"w[", fmt.Sprintf("var w [%d]uint64\n", r.Temporaries)},
	} {
		if strings.Contains(text, v.use) {
			declarations += v.declaration
		}
	}
	return declarations + text
}
