// Package golang writes the Go side of a package's kernels: each routine in portable
// Go, the types and tables that the kernels take, and the functions that choose
// between Go and assembly.
package golang

import (
	"fmt"
	"strings"

	"example.com/hash2jac/internal/_gen/compiler/words"
)

// A printer spells the instructions of package words with math/bits. A register is a
// variable, as are the multiplier m and the carry c.
type printer struct {
	strings.Builder
	read, declared map[int]bool // of registers
}

// body returns the statements of r.
func body(r words.Routine) string {
	p := printer{read: map[int]bool{}, declared: map[int]bool{}}
	for _, in := range r.Code {
		if in.From.Kind == words.Register {
			p.read[in.From.N] = true
		}
		if in.To.Kind == words.Register && in.Op > words.MulLow { // these update To
			p.read[in.To.N] = true
		}
	}
	for _, in := range r.Code {
		p.instruction(in, r.Params)
		p.WriteByte('\n')
	}
	text, declarations := p.String(), ""
	for _, v := range []struct{ use, declaration string }{
		{"Mul64(m", "var m uint64\n"}, {", c = ", "var c uint64\n"}, {"w[", fmt.Sprintf("var w [%d]uint64\n", r.Temporaries)},
	} {
		if strings.Contains(text, v.use) {
			declarations += v.declaration
		}
	}
	return declarations + text
}

func (p *printer) name(w words.Word) string {
	switch w.Kind {
	case words.Register:
		if !p.read[w.N] {
			return "_"
		}
		return fmt.Sprint("r", w.N)
	case words.Multiplier:
		return "m"
	case words.Immediate:
		return fmt.Sprintf("%#x", w.Value)
	case words.Temporary:
		return fmt.Sprintf("w[%d]", w.N)
	}
	return w.Path
}

// assign returns the operator that gives the words their values: ":=" if that brings
// a variable into being.
func (p *printer) assign(targets ...words.Word) string {
	operator := "="
	for _, w := range targets {
		if w.Kind == words.Register && p.read[w.N] && !p.declared[w.N] {
			operator, p.declared[w.N] = ":=", true
		}
	}
	return operator
}

func (p *printer) instruction(in words.Instruction, params []string) {
	to, from := p.name(in.To), p.name(in.From)
	if in.From.IsMask || in.From.Kind == words.Immediate && in.Op == words.Move {
		from = "uint64(" + from + ")"
	}
	switch in.Op {
	case words.Move:
		if in.To.IsMask {
			from = "ct.Mask(" + from + ")"
		}
		fmt.Fprint(p, to, p.assign(in.To), from)
	case words.MulWide:
		fmt.Fprintf(p, "%s, %s %s bits.Mul64(m, %s)", p.name(in.High), to, p.assign(in.High, in.To), from)
	case words.MulLow:
		fmt.Fprintf(p, "%s %s %s * %d", to, p.assign(in.To), from, in.Factor)
	case words.Repeat:
		fmt.Fprintf(p, "for range %s {", params[in.From.Param])
	case words.End:
		fmt.Fprint(p, "}")
	default:
		p.WriteString(strings.NewReplacer("TO", to, "FROM", from).Replace(statements[in.Op]))
	}
}

var statements = map[words.Op]string{
	words.Add:             "TO, c = bits.Add64(TO, FROM, 0)",
	words.AddCarry:        "TO, c = bits.Add64(TO, FROM, c)",
	words.Sub:             "TO, c = bits.Sub64(TO, FROM, 0)",
	words.SubBorrow:       "TO, c = bits.Sub64(TO, FROM, c)",
	words.TakeTopBit:      "TO, c = TO&(1<<63-1), TO>>63",
	words.TestZero:        "_, c = bits.Sub64(FROM, 1, 0)",
	words.MoveIfCarry:     "TO ^= (TO ^ FROM) & -c",
	words.MoveUnlessCarry: "TO = FROM ^ (TO^FROM)&-c",
	words.And:             "TO &= FROM",
	words.Or:              "TO |= FROM",
	words.Xor:             "TO ^= FROM",
	words.Negate:          "TO = -TO",
}
