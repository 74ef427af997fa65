package audit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// An instruction is a line of the compiler's listing (-gcflags=-S).
type instruction struct {
	offset   int
	source   position // the innermost, if inlined
	op, args string
}

// A function is a symbol of the listing.
type function []instruction

var listingLine = regexp.MustCompile(`^\t0x[0-9a-f]+ (\d+) \((.*):(\d+)\)\t(\S+)\t?(.*)`)

// moduleVersion matches what -trimpath adds to the path of a dependency.
var moduleVersion = regexp.MustCompile(`@[^/]+`)

func parseListing(t *testing.T, listing string) (functions []function) {
	t.Helper()
	for line := range strings.Lines(listing) {
		m := listingLine.FindStringSubmatch(line)
		if m == nil || m[4] == "PCDATA" || m[4] == "FUNCDATA" || m[4] == "NOP" {
			continue
		}
		if m[4] == "TEXT" {
			functions = append(functions, nil)
		}
		offset, err := strconv.Atoi(m[1])
		require.NoError(t, err)
		number, err := strconv.Atoi(m[3])
		require.NoError(t, err)
		if strings.Contains(m[2], "@") {
			m[2] = moduleVersion.ReplaceAllString(m[2], "")
		}
		f := &functions[len(functions)-1]
		*f = append(*f, instruction{offset, position{m[2], number}, m[4], m[5]})
	}
	return functions
}

// These patterns serve amd64, arm64, 386 and riscv64 alike.
var (
	conditionalJump = regexp.MustCompile(`^(J(EQ|NE|CS|CC|MI|PL|OS|OC|PS|PC|HI|LS|GE|LT|GT|LE|CXZ[LQ])|B(EQ|NE|CS|CC|HS|LO|MI|PL|VS|VC|HI|LS|GE|LT|GT|LE)[UZ]?|[CT]BN?ZW?)$`)
	conditionalMove = regexp.MustCompile(`^(CMOV|SET)`) // amd64 only
	divide          = regexp.MustCompile(`^([ISUF]?DIV|U?REM|F?SQRT)`)
	dividingCall    = regexp.MustCompile(`^(runtime\.u?int64(div|mod)|math/bits\.(Div|Rem))`)
	branchingCall   = regexp.MustCompile(`^(math/bits\.(Len|Leading|Trailing|OnesCount)|runtime\.(memequal|cmpstring)|slices\.M(ax|in))`)
	selectingCall   = regexp.MustCompile(`^slices\.M(ax|in)`)
	runtimeCall     = regexp.MustCompile(`^runtime\.(panic|gopanic|goPanic|morestack|gcWriteBarrier|wbMove|wbZero)`)
	plainMove       = regexp.MustCompile(`^(F?MOV|F?LDP|F?STP|ADD|SUB|CMP|DEC|LEA|L[BHWD]U?$|S[BHWD]$)`)
)

func (in instruction) calls(pattern *regexp.Regexp) bool {
	return (in.op == "CALL" || in.op == "JAL") && pattern.MatchString(in.lastArgument())
}

func (in instruction) lastArgument() string { return in.args[strings.LastIndex(in.args, " ")+1:] }

func (in instruction) divides() bool { return divide.MatchString(in.op) || in.calls(dividingCall) }

// target returns the index of the instruction that f[i] jumps to, or -1.
func (f function) target(i int) int {
	text, relative := strings.CutPrefix(f[i].lastArgument(), "$")
	offset, err := strconv.Atoi(text)
	if err != nil {
		return -1
	}
	if relative { // riscv64
		offset += f[i].offset
	}
	j, _ := slices.BinarySearchFunc(f, offset, func(in instruction, offset int) int { return in.offset - offset })
	return j
}

// branches reports whether f[i] is a branch that comes from the source. The
// compiler's own do not count: checks of bounds, of the stack and of the write
// barrier, and loops that copy or clear a value of fixed size.
func (f function) branches(i int) bool {
	if !conditionalJump.MatchString(f[i].op) {
		return f[i].calls(branchingCall)
	}
	j := f.target(i)
	if f.entersRuntime(j) || f.entersRuntime(i+1) {
		return false
	}
	return j < 0 || j > i || slices.ContainsFunc(f[j:i], func(in instruction) bool {
		return in.source != f[i].source || !plainMove.MatchString(in.op)
	})
}

// entersRuntime reports whether the code from f[i] on goes straight to a panic,
// to stack growth or to the write barrier.
func (f function) entersRuntime(i int) bool {
	for steps := 0; i >= 0 && i < len(f) && steps < 64; steps++ {
		switch in := f[i]; {
		case in.calls(runtimeCall):
			return true
		case in.op == "JMP" || in.op == "JAL" && strings.HasPrefix(in.args, "X0,"):
			i = f.target(i)
		case in.op == "CALL" || in.op == "RET" || strings.HasPrefix(in.op, "JAL") || conditionalJump.MatchString(in.op):
			return false
		default:
			i++
		}
	}
	return false
}
