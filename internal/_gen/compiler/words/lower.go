package words

import (
	"cmp"
	"log"
	"slices"
	"strings"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// A lowerer writes the code for the values of a program. In memory an element is two
// words, and a mask is one.
type lowerer struct {
	builder
	params []trace.Param
}

// Lower returns the instructions for a program that was planned for a [Format].
func Lower(p *bounds.Program) Routine {
	l := lowerer{builder{Routine: Routine{Name: p.Name, Temporaries: 2 * p.Slots}, Format: p.Format}, p.Params}
	for _, param := range p.Params {
		l.Params = append(l.Params, param.Name)
	}
	for _, v := range p.Steps {
		x := l.compute(v)
		if v.Op == bounds.Output && x.max != nil {
			arith.RequireAtMost(x.max, p.MaxOutput)
		}
		l.store(l.locate(v).limbs, x.limbs)
	}
	return l.Routine
}

// locate returns v where it is stored.
func (l *lowerer) locate(v *bounds.Value) integer {
	switch v.Op {
	case trace.Constant:
		return constant(v.Max)
	case trace.Input, bounds.Output:
		return integer{l.argument(v.Place), v.Max}
	}
	if v.Max == nil {
		return integer{limbs: temporary(v.Slot)[:1]}
	}
	arith.RequireAtMost(v.Max, l.Capacity)
	return integer{temporary(v.Slot), v.Max}
}

func temporary(slot int) []Word {
	return []Word{{Kind: Temporary, N: 2 * slot}, {Kind: Temporary, N: 2*slot + 1}}
}

func (l *lowerer) argument(at trace.Place) []Word {
	offset := 2 * at.Index
	for _, earlier := range l.params[at.Param].Places[:at.Index] {
		if earlier.IsMask {
			offset--
		}
	}
	if !at.IsMask {
		return element(at.Param, offset, at.Path)
	}
	if !strings.ContainsAny(at.Path, ".[") {
		at.Path = "*" + at.Path
	}
	return []Word{{Kind: Argument, Param: at.Param, N: offset, Path: at.Path, IsMask: true}}
}

// element returns the limbs of an element that starts at a word of a parameter.
func element(param, offset int, path string) []Word {
	return []Word{
		{Kind: Argument, Param: param, N: offset, Path: path + ".Lo"},
		{Kind: Argument, Param: param, N: offset + 1, Path: path + ".Hi"},
	}
}

// take returns v in registers that the caller may overwrite.
func (l *lowerer) take(v *bounds.Value) integer {
	if v.Inline {
		return l.compute(v)
	}
	return l.load(l.locate(v))
}

// read returns v in registers or in memory, but not as immediates.
func (l *lowerer) read(v *bounds.Value) integer {
	if v.Inline || v.Op == trace.Constant {
		return l.take(v)
	}
	return l.locate(v)
}

func (l *lowerer) compute(v *bounds.Value) integer {
	x := l.operation(v)
	if v.Max != nil {
		arith.RequireAtMost(x.max, v.Max)
	}
	return x
}

func (l *lowerer) operation(v *bounds.Value) integer {
	a := v.Operands
	switch v.Op {
	case trace.Sum:
		return l.sum(v)
	case trace.Select:
		return l.choose(a[0], a[1], a[2])
	case bounds.Fold:
		return l.fold(l.take(a[0]))
	case bounds.Canonical:
		return l.canonical(l.take(a[0]))
	case bounds.Output:
		return l.take(a[0])
	}
	return integer{limbs: []Word{l.mask(v.Op, a)}}
}

// mask returns a register that is all ones or 0.
func (l *lowerer) mask(op trace.Op, a []*bounds.Value) Word {
	if len(a) == 2 && a[1].Inline {
		a = []*bounds.Value{a[1], a[0]}
	}
	x := l.take(a[0])
	m := x.limbs[0]
	switch op {
	case trace.IsZero:
		l.canonical(x)
		l.emit(Or, m, x.limbs[1])
		l.emit(TestZero, Word{}, m)
		m = l.copyOf(immediate(0))
		l.emit(SubBorrow, m, immediate(0))
	case trace.IsOdd:
		arith.RequireAtMost(x.max, l.MaxOutput)
		l.emit(And, m, immediate(1))
		l.emit(Negate, m, Word{})
	case trace.Not:
		l.emit(Xor, m, immediate(1<<64-1))
	case trace.And, trace.Or, trace.Xor:
		l.emit(map[trace.Op]Op{trace.And: And, trace.Or: Or, trace.Xor: Xor}[op], m, l.locate(a[1]).limbs[0])
	default:
		log.Panicf("no code for operation %d", op)
	}
	return m
}

// choose returns x if the mask holds, and y if not.
func (l *lowerer) choose(mask, x, y *bounds.Value) integer {
	replace := MoveIfCarry
	if y.Inline || y.Op == trace.Constant && !x.Inline {
		x, y, replace = y, x, MoveUnlessCarry
	}
	t, other := l.take(x), l.read(y)
	if l.tested != mask {
		l.emit(TestZero, Word{}, l.locate(mask).limbs[0])
		l.tested = mask
	}
	for i := range t.limbs {
		l.emit(replace, t.limbs[i], other.limbs[i])
	}
	return integer{t.limbs, arith.Max(t.max, other.max)}
}

// maxRepeat is the largest factor that is applied by repeated addition.
const maxRepeat = 2

// sum returns a trace.Sum. The offset comes before the negative terms, so that no
// partial sum is negative, and the positive ones come last, so that the sum grows
// a third limb as late as it can.
func (l *lowerer) sum(v *bounds.Value) (t integer) {
	if len(v.Products) > 0 {
		if t = l.reduce(l.products(v.Products)); v.Factor > maxRepeat {
			t = l.scale(v.Factor, t)
		} else if v.Factor == 2 {
			t = l.add(t, t)
		}
	}
	add := func(x integer) {
		switch {
		case t.limbs != nil:
			t = l.add(t, x)
		case x.limbs[0].Kind == Register:
			t = x
		default:
			t = l.load(x)
		}
	}
	if v.Offset.Sign() > 0 {
		add(constant(v.Offset))
	}
	room := v.Offset
	for _, term := range slices.SortedStableFunc(slices.Values(v.Terms), func(a, b bounds.Term) int { return cmp.Compare(a.K, b.K) }) {
		x, repeats := l.locate(term.X), arith.Abs(term.K)
		if repeats > maxRepeat {
			x, repeats = l.scale(repeats, x), 1
		}
		for range repeats {
			if term.K > 0 {
				add(x)
				continue
			}
			arith.RequireAtMost(x.max, room)
			room = arith.Sub(room, x.max)
			l.subtract(t.limbs, x)
		}
	}
	return t
}

// products returns their sum, unreduced.
func (l *lowerer) products(products []bounds.Product) (sum integer) {
	for _, t := range products {
		part, repeats := l.product(t)
		if sum.limbs == nil {
			if sum = part; repeats == 2 {
				sum = l.add(sum, sum)
			}
			continue
		}
		for range repeats {
			sum = l.add(sum, part)
		}
	}
	return sum
}

// product returns a part of t, and how many of them make t. A sign or a factor 2 goes
// into the first operand, if that has room for it.
func (l *lowerer) product(t bounds.Product) (part integer, repeats int) {
	x, y, repeats := l.locate(t.X), l.locate(t.Y), arith.Abs(t.K)
	switch {
	case t.Minuend != nil:
		return l.multiply(l.negated(t.Minuend, x), y), repeats
	case t.X == t.Y:
		return l.square(x), repeats
	case t.K == 2 && x.max.BitLen() <= 127:
		return l.multiply(l.doubled(x), y), 1
	}
	return l.multiply(l.plain(x), y), repeats
}
