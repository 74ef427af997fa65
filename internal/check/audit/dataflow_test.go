package audit

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// This file follows secrets through a function in Go's amd64 assembly.
//
// Public are constants, the addresses of symbols, read-only tables, arguments
// that are pointers, slices, ints or uintptrs, and what is computed from those
// alone. So is what is loaded through an argument whose name starts with "public",
// such as a list of instructions. All else is secret: every other load from memory
// and every vector.

// A statement is an instruction of an assembly file.
type statement struct {
	line     int
	op       string
	operands []string // the destination comes last
}

// A routine is a TEXT block.
type routine struct {
	name   string
	public map[string]bool // arguments, as in "x_len", and symbols
	labels map[string]int
	code   []statement
}

var (
	signature = regexp.MustCompile(`^// func \w+\((.*?)\)`)
	readOnly  = regexp.MustCompile(`(?m)^GLOBL ([^(]+)\(SB\), RODATA`)
)

// parseAssembly reads a file as avo writes it, with a signature above each TEXT.
// publicSymbols are variables of Go that hold no secret.
func parseAssembly(source string, publicSymbols ...string) (routines []*routine) {
	public := map[string]bool{}
	for i, line := range strings.Split(source, "\n") {
		if m := signature.FindStringSubmatch(line); m != nil {
			for argument := range strings.SplitSeq(m[1], ", ") {
				name, kind, _ := strings.Cut(argument, " ")
				public[name] = kind == "int" || kind == "uintptr" || strings.HasPrefix(kind, "*")
				for _, part := range []string{"_base", "_len", "_cap"} {
					public[name+part] = strings.HasPrefix(kind, "[]")
				}
			}
		}
		line, _, _ = strings.Cut(line, "//")
		op, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		operands := strings.FieldsFunc(rest, func(r rune) bool { return r == ',' || r == ' ' })
		switch {
		case op == "TEXT":
			for _, m := range readOnly.FindAllStringSubmatch(source, -1) {
				public[m[1]] = true
			}
			for _, symbol := range publicSymbols {
				public[symbol] = true
			}
			routines = append(routines, &routine{name: operands[0], public: public, labels: map[string]int{}})
			public = map[string]bool{}
		case op == "" || op == "DATA" || op == "GLOBL" || op == "#include":
		case strings.HasSuffix(op, ":"):
			r := routines[len(routines)-1]
			r.labels[strings.TrimSuffix(op, ":")] = len(r.code)
		default:
			r := routines[len(routines)-1]
			r.code = append(r.code, statement{i + 1, op, operands})
		}
	}
	return routines
}

// A state holds the places known to be public: general and mask registers,
// slots such as "8(SP)" and "8(FP)", the carry, and the other flags. It has a place
// with a star in front, as in "*AX", if what that points to is public too.
type state map[string]bool

const carry, flags = "carry", "flags"

var (
	register  = regexp.MustCompile(`^([ABCD]X|[SD]I|[BS]P|R\d+|K\d)$`)
	partial   = regexp.MustCompile(`^(?:([ABCD])[LH]|([SD]I|BP|R\d+)B)$`)
	addressed = regexp.MustCompile(`\((\w+)`)
	pointee   = regexp.MustCompile(`^\d*\((\w+)\)$`)
	stackSlot = regexp.MustCompile(`^(?:\w+\+)?(\d*)(\([SF]P\))$`)

	// What an instruction does to its last operand and to the flags. Any other
	// instruction is refused, not guessed at.
	overwrites = regexp.MustCompile(`^(MOV[LQ]|MOV[BWL][LQ][ZS]X|MOVBE[LQ]|(RORX|SH[LR]X|SARX|PDEP|PEXT)[LQ]|K(MOV|SHIFT[LR]|NOT|AND|ANDN|OR|XOR|XNOR|ADD)[BWDQ]|KUNPCK(BW|WD|DQ))$`)
	computes   = regexp.MustCompile(`^(ADD|SUB|AND|OR|XOR|NEG)[LQ]$`)                       // sets every flag
	counts     = regexp.MustCompile(`^(INC|DEC)[LQ]$`)                                      // keeps the carry
	updates    = regexp.MustCompile(`^(SH[LR]|SAR|RO[LR]|ANDN|BZHI|BT[RSC]|IMUL3?)[BWLQ]$`) // may keep any flag
	carries    = regexp.MustCompile(`^(ADC|SBB|ADCX|ADOX|RC[LR])[LQ]$`)                     // reads the flags too
	merges     = regexp.MustCompile(`^(MOV[BW]|(NOT|BSWAP)[LQ])$`)                          // keeps the flags
	selects    = regexp.MustCompile(`^(CMOV[LQ]\w\w|SET\w\w)$`)                             // reads the flags and keeps them
	compares   = regexp.MustCompile(`^((CMP|TEST|BT)[BWLQ]|K(OR)?TEST[BWDQ]|V?PTEST)$`)

	ignoresCarry = regexp.MustCompile(`^J(EQ|E|Z|NE|NZ|GT?|GE|LT?|LE|MI|PL)$`)
)

// vectors are the instructions that write their last operand and nothing else, in a
// time that depends on no operand. To add one, add a pattern for its name, less any
// suffix such as .Z or .BCST. Leave out those that set flags or a second register,
// and masked moves such as VPMASKMOVQ, whose mask is a vector.
var vectors = regexp.MustCompile(`^(` + strings.Join([]string{
	// Moves and broadcasts. A gather's index is a vector, and so a secret address.
	`MOVOU?`, `MOVUPS`, `VMOV[DQ]`, `VMOVDQ[AU]\d*`, `VPMOV[SZ]X[BWD][WDQ]`, `VPMOVM2[BWDQ]`, `VPMOV[BWDQ]2M`,
	`VPBROADCAST[BWDQ]`, `VBROADCASTI\w+`, `VPGATHER[DQ][DQ]`,
	// Shuffles.
	`V?PSHUF[BDL]`, `VSHUFPS`, `VSHUFI(32X4|64X2)`, `V?PUNPCK[LH](BW|WD|DQ|LQ|QDQ)`, `V?PALIGNR`, `VALIGN[DQ]`,
	`VPERM([IT]2)?[BWDQ]`, `VPERM2I128`, `V?P(EXTR|INSR)[BWDQ]`, `V(EXTRACT|INSERT)I\w+`, `VPBLENDM?[BWDQ]`,
	// Arithmetic.
	`V?P(ADD|SUB|MULL|ABS|M(IN|AX)[SU])[BWDLQ]`, `V?PMULU?DQ`, `VPMADD52[HL]UQ`, `SHA256(MSG[12]|RNDS2)`,
	// Bits and comparisons.
	`V?P(ANDN?|OR|XOR)[DQ]?`, `VPTERNLOG[DQ]`, `V?P(SLL|SRL|SRA|RO[LR]|SH[LR]D)V?[WDLQ]`, `VPS[LR]LDQ`,
	`V?PCMP(EQ|GT|U)?[BWDLQ]`, `VPTESTN?M[BWDQ]`,
}, "|") + `)$`)

// slot returns the offset and the base of an operand such as x+8(FP).
func slot(operand string) (offset int, base string, ok bool) {
	m := stackSlot.FindStringSubmatch(operand)
	if m == nil {
		return 0, "", false
	}
	offset, err := strconv.Atoi("0" + m[1])
	return offset, m[2], err == nil
}

// place returns the name under which an operand is tracked, or "".
func place(operand string) string {
	if m := partial.FindStringSubmatch(operand); m != nil {
		if m[1] != "" {
			return m[1] + "X"
		}
		return m[2]
	}
	if offset, base, ok := slot(operand); ok {
		return fmt.Sprint(offset, base)
	}
	if register.MatchString(operand) {
		return operand
	}
	return ""
}

// publicAddress reports whether no secret goes into the address of an operand.
func (s state) publicAddress(operand string) bool {
	for _, m := range addressed.FindAllStringSubmatch(operand, -1) {
		if m[1] != "SP" && m[1] != "SB" && m[1] != "FP" && !s[m[1]] {
			return false
		}
	}
	return true
}

func (r *routine) publicValues(s state, operands ...string) bool {
	for _, operand := range operands {
		name, _, _ := strings.Cut(operand, "+")
		table := strings.HasSuffix(operand, "(SB)") && r.public[name]
		if operand[0] != '$' && operand != "SP" && !s[place(operand)] && !table && !s.publicPointee(operand) {
			return false
		}
	}
	return true
}

// publicPointee reports whether an operand such as 8(AX) is memory that holds no secret.
func (s state) publicPointee(operand string) bool {
	m := pointee.FindStringSubmatch(operand)
	return m != nil && s.pointsToPublic(m[1])
}

func (s state) pointsToPublic(operand string) bool { return s[place(operand)] && s["*"+place(operand)] }

func (s state) set(operand string, public bool) {
	s.mark(place(operand), public)
	s.forget("*" + place(operand))
}

func (s state) mark(name string, public bool) {
	if public && name != "" {
		s[name] = true
	} else {
		delete(s, name)
	}
}

func (s state) forget(names ...string) {
	for _, name := range names {
		delete(s, name)
	}
}

// step applies one statement to s, and returns what is wrong with it, if anything.
func (r *routine) step(s state, st statement) (problem string) {
	op, _, _ := strings.Cut(st.op, ".")
	switch {
	case op == "RET" || op == "VZEROUPPER" || op == "PCALIGN":
		return ""
	case op == "CPUID" || op == "XGETBV":
		s.forget("AX", "BX", "CX", "DX")
		return ""
	case len(st.operands) == 0:
		return "unknown instruction"
	}
	sources, last := st.operands[:len(st.operands)-1], st.operands[len(st.operands)-1]
	if op[0] == 'J' {
		if _, ok := r.labels[last]; !ok || len(sources) > 0 || strings.HasPrefix(op, "JCXZ") {
			return "jump that cannot be followed"
		} else if op != "JMP" && (!s[flags] || !s[carry] && !ignoresCarry.MatchString(op)) {
			return "secret branch"
		}
		return ""
	}
	if op == "LEAQ" || op == "LEAL" {
		s.set(last, s.publicAddress(sources[0]))
		return ""
	}

	for _, operand := range st.operands {
		if !s.publicAddress(operand) {
			problem = "secret address"
		}
		masks := func(k string) bool { return k[0] == 'K' && !s[k] }
		if op[0] == 'V' && strings.Contains(operand, "(") && slices.ContainsFunc(sources, masks) {
			problem = "secret mask on a memory access"
		}
	}
	inputs, all := r.publicValues(s, sources...), r.publicValues(s, st.operands...)
	clears := len(sources) > 0 && !slices.ContainsFunc(sources, func(o string) bool { return o != last }) &&
		(strings.HasPrefix(op, "XOR") || strings.HasPrefix(op, "KXOR") || strings.HasPrefix(op, "KXNOR"))
	flagsPublic := s[flags] && s[carry]
	setFlags := func(public bool) { s.mark(flags, public); s.mark(carry, public) }
	// A pointer to public memory stays one if it is copied, or advanced by a constant.
	if op == "MOVQ" && s.pointsToPublic(sources[0]) || op == "ADDQ" && sources[0][0] == '$' && s.pointsToPublic(last) {
		defer s.mark("*"+place(last), place(last) != "")
	}
	if s.publicPointee(last) && !compares.MatchString(op) {
		problem = "store to public memory"
	}
	s.clobber(last, op)
	switch {
	case strings.Contains(op, "DIV") || strings.Contains(op, "SQRT"):
		return "division"
	case compares.MatchString(op):
		setFlags(all && (flagsPublic || !strings.HasPrefix(op, "BT")))
	case op == "MULXQ":
		s.forget(st.operands[1], last)
	case op == "MULQ" || op == "IMULQ" && len(sources) == 0:
		s.forget("AX", "DX", flags, carry)
	case vectors.MatchString(op):
		s.set(last, false)
	case overwrites.MatchString(op):
		s.set(last, (inputs || clears) && (op == "MOVQ" || register.MatchString(last)))
	case computes.MatchString(op):
		s.set(last, all || clears)
		setFlags(all || clears)
	case counts.MatchString(op):
		s.set(last, all)
		s.mark(flags, all)
	case updates.MatchString(op) && len(sources) > 0:
		s.set(last, all || inputs && len(sources) == 2 && op[0] != 'S')
		setFlags(r.publicValues(s, last) && flagsPublic)
	case carries.MatchString(op):
		setFlags(all && flagsPublic)
		s.set(last, all && flagsPublic)
	case selects.MatchString(op):
		s.set(last, all && flagsPublic)
	case merges.MatchString(op):
		s.set(last, all)
	default:
		return "unknown instruction"
	}
	return problem
}

// clobber forgets the slots that a store to operand may overlap.
func (s state) clobber(operand, op string) {
	offset, base, ok := slot(operand)
	if !ok || compares.MatchString(op) {
		return
	}
	width := 8
	if op[0] == 'V' || strings.HasPrefix(op, "MOVO") || strings.HasPrefix(op, "MOVU") {
		width = 64
	}
	for i := offset - 7; i < offset+width; i++ {
		delete(s, fmt.Sprint(i, base))
	}
}

// entry returns the state at the start of r: its public arguments.
func (r *routine) entry() state {
	s := state{}
	for _, st := range r.code {
		for _, operand := range st.operands {
			if name, _, _ := strings.Cut(operand, "+"); strings.HasSuffix(operand, "(FP)") && r.public[name] {
				s.set(operand, true)
				s.mark("*"+place(operand), strings.HasPrefix(name, "public"))
			}
		}
	}
	return s
}

// leaks returns what is wrong on each line, along any path through r. A place is
// public at a statement only if it is public on every path to it.
func (r *routine) leaks() map[int]string {
	problems, before := map[int]string{}, map[int]state{0: r.entry()}
	for work := []int{0}; len(work) > 0; work = work[1:] {
		i := work[0]
		st, s := r.code[i], maps.Clone(before[i])
		if problem := r.step(s, st); problem != "" {
			problems[st.line] = problem
		}
		var next []int
		if st.op != "RET" && st.op != "JMP" {
			next = append(next, i+1)
		}
		if st.op[0] == 'J' {
			if target, ok := r.labels[st.operands[0]]; ok {
				next = append(next, target)
			}
		}
		for _, j := range next {
			old, visited := before[j]
			if !visited {
				old = maps.Clone(s)
			}
			size := len(old)
			maps.DeleteFunc(old, func(name string, _ bool) bool { return !s[name] })
			if before[j] = old; j < len(r.code) && (!visited || len(old) < size) {
				work = append(work, j)
			}
		}
	}
	return problems
}
