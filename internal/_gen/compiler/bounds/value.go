// Package bounds is the compiler's second pass. It turns the arithmetic modulo p
// of a traced kernel into arithmetic on integers, proves an upper bound for each
// of them, and reduces one only where its bound requires that.
//
// It knows a processor only through a [Format], and leaves to the back ends
// nothing but the choice of instructions. The steps are in three files:
//
//	fuse.go      gathers sums of products, to be reduced once each;
//	bound.go     proves the bounds, and inserts reductions;
//	schedule.go  puts the values in order, and gives them slots.
package bounds

import (
	"math/big"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// A Program is a kernel, planned for one Format.
type Program struct {
	*trace.Kernel
	Format
	Steps []*Value // to be computed in this order
	Slots int      // the number of temporaries
}

// Plan returns the program that computes k in the format f.
func Plan(k *trace.Kernel, f Format) *Program {
	p := &Program{Kernel: k, Format: f}
	p.schedule(p.bound(fuse(k, f.P)))
	return p
}

// The operations that a Value has beside those of package trace. A trace.Product
// is always part of a trace.Sum.
const (
	// Fold gives Format.Folded of its operand: a smaller integer in the same class.
	Fold trace.Op = iota + trace.Not + 1
	// Canonical gives the integer below p in the class of its operand, which is
	// below 2p.
	Canonical
	// Output stores its operand at Place.
	Output
)

// A Value is an integer from 0 to Max, or a mask, whose Max is nil.
//
// The operands are those of package trace, with two promises: that of a
// trace.IsZero is below 2p, and a trace.IsOdd has only to read the lowest bit.
// A trace.Sum is
//
//	Factor × reduce(sum of Products) + sum of Terms + Offset,
//
// where Offset takes in the multiple of p that keeps it from being negative.
type Value struct {
	Op       trace.Op
	Operands []*Value // every value that this one reads
	Place    trace.Place
	Max      *big.Int // of a constant, its value

	Products []Product
	Reduced  *big.Int // the bound on their reduced sum
	Factor   int
	Terms    []Term
	Offset   *big.Int

	// Inline values are no Steps. Their one user computes them, in registers.
	Inline bool
	Slot   int // of a Step that is no Output
	Users  []*Value
}

// A Term is K X.
type Term struct {
	K int
	X *Value
}

// A Product is K X Y, with K from -2 to 2. If it has a Minuend, a multiple of p
// that is at least X, then it is |K| (Minuend - X) Y, which is in the same class.
type Product struct {
	K       int
	X, Y    *Value
	Minuend *big.Int
}

// Size returns the bound on the size of t.
func (t Product) Size() *big.Int {
	x := t.X.Max
	if t.Minuend != nil {
		x = t.Minuend
	}
	return arith.Scale(arith.Abs(t.K), arith.Mul(x, t.Y.Max))
}

// IsStep reports whether v has a place of its own in the order of a Program.
func (v *Value) IsStep() bool { return !v.Inline && v.Op != trace.Input && v.Op != trace.Constant }

// Reads returns the values that the code for v reads from memory: its operands, with
// those that are inline replaced by what they read.
func (v *Value) Reads() (reads []*Value) {
	for _, a := range v.Operands {
		if a.Inline {
			reads = append(reads, a.Reads()...)
		} else {
			reads = append(reads, a)
		}
	}
	return reads
}
