package ifma

import (
	"log"
	"slices"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/asm"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// A compiler writes the code for the values of a program, on one vector of each
// lanes.Element. A lanes.Mask has the same shape, with eight bits where a vector starts.
type compiler struct {
	*machine
	program  *bounds.Program
	pointees []operand.Mem
	frame    operand.Mem
	kept     map[*bounds.Value]vector // the steps that stay in registers
}

// Emit adds a program that was planned for a [Format] to f.
//
// The function runs the whole formula on one vector, and then loops over the others.
// Unrolled, a large formula would not fit in the instruction cache.
func Emit(f *asm.File, p *bounds.Program) {
	var names []string
	for _, param := range p.Params {
		names = append(names, param.Name)
	}
	c := compiler{program: p, kept: map[*bounds.Value]vector{}}
	for _, param := range f.Begin(p.Name+Suffix, names...) {
		c.pointees = append(c.pointees, f.Pointee(param))
	}
	c.machine = newMachine(f, p.P)
	// Go aligns a frame to 8 bytes, and a vector is twice as slow across a cache line.
	c.frame = operand.Mem{Base: f.GP64()}
	f.LEAQ(f.AllocLocal(vectorSize*p.Slots+64).Offset(56), c.frame.Base)
	f.ANDQ(operand.I8(-64), c.frame.Base)

	end := f.Loop(f.Copy(operand.U64(vectors)))
	keep := inRegisters(p.Steps)
	for _, v := range p.Steps {
		if keep[v] {
			c.kept[v] = c.compute(v)
		} else {
			c.step(v)
		}
	}
	for i, param := range p.Params {
		if param.Rows == nil {
			f.ADDQ(operand.U32(vectorSize), c.pointees[i].Base)
		}
	}
	end()
	f.VZEROUPPER()
	f.RET()
}

// inRegisters chooses the steps that are never stored, since a vector store holds up the processor
// for two cycles. Beside the constants and the working of a sum, there are registers for five at a
// time. The steps that get them are those that need them for the shortest while, for each use.
func inRegisters(steps []*bounds.Value) map[*bounds.Value]bool {
	const room = 5
	first, last := map[*bounds.Value]int{}, map[*bounds.Value]int{}
	for i, v := range steps {
		first[v] = i
		for _, a := range v.Reads() {
			last[a] = i
		}
	}
	keep, taken := map[*bounds.Value]bool{}, make([]int, len(steps))
	for _, v := range slices.SortedStableFunc(slices.Values(steps), func(a, b *bounds.Value) int {
		return (last[a]-first[a])*(1+len(b.Users)) - (last[b]-first[b])*(1+len(a.Users))
	}) {
		if v.Max != nil && slices.Max(taken[first[v]+1:last[v]+1]) < room {
			keep[v] = true
			for i := first[v] + 1; i <= last[v]; i++ {
				taken[i]++
			}
		}
	}
	return keep
}

// step computes v, and stores it.
func (c *compiler) step(v *bounds.Value) {
	switch {
	case v.Op == bounds.Output && v.Place.IsMask:
		c.KMOVB(c.takeMask(v.Operands[0]), c.address(v))
	case v.Op == bounds.Output:
		x := c.take(v.Operands[0])
		arith.RequireAtMost(x.max, c.MaxOutput)
		c.store(vectorAt(c.address(v), nil), x)
	case v.Max == nil:
		c.KMOVB(c.mask(v), c.address(v))
	default:
		c.store(c.locate(v), c.compute(v))
	}
}

func (c *compiler) address(v *bounds.Value) operand.Mem {
	if v.Op == trace.Input || v.Op == bounds.Output {
		return c.pointees[v.Place.Param].Offset(vectors * vectorSize * v.Place.Index)
	}
	return c.frame.Offset(vectorSize * v.Slot)
}

// locate returns v where it is stored.
func (c *compiler) locate(v *bounds.Value) vector {
	switch x, isKept := c.kept[v]; {
	case isKept:
		return x
	case v.Op == trace.Constant:
		return c.constant(v.Max)
	case v.Op == trace.Input && c.program.Params[v.Place.Param].Rows != nil:
		return wordsAt(c.pointees[v.Place.Param].Offset(8*Limbs*v.Place.Index), v.Max)
	}
	return vectorAt(c.address(v), v.Max)
}

// read returns v in memory, or in registers if it is inline.
func (c *compiler) read(v *bounds.Value) vector {
	if v.Inline {
		return c.compute(v)
	}
	return c.locate(v)
}

// take returns v in registers that the caller may overwrite.
func (c *compiler) take(v *bounds.Value) vector {
	if v.Inline {
		return c.compute(v)
	}
	return c.clone(c.locate(v))
}

func (c *compiler) takeMask(v *bounds.Value) reg.Register {
	if v.Inline {
		return c.mask(v)
	}
	k := c.K()
	c.KMOVB(c.address(v), k)
	return k
}

// compute returns an element, with its limbs in the cheapest state that its users can take.
func (c *compiler) compute(v *bounds.Value) (x vector) {
	switch a := v.Operands; v.Op {
	case trace.Select:
		x, y := c.read(a[1]), c.read(a[2])
		return c.choose(c.takeMask(a[0]), x, y)
	case trace.Sum:
		t := c.sum(v)
		if staysLoose(v) {
			return vector{limbs: t, max: v.Max}
		}
		x = c.carried(t, v.Max)
	case bounds.Fold:
		x = c.fold(c.take(a[0]))
	case bounds.Canonical:
		x = c.canonical(c.take(a[0]))
	}
	if needsMasking(v) {
		c.masked(x)
	}
	return x
}

// staysLoose reports whether v is a sum that is only ever added to others, or subtracted.
func staysLoose(v *bounds.Value) bool {
	return v.Op == trace.Sum && !slices.ContainsFunc(v.Users, func(user *bounds.Value) bool {
		return user.Op != trace.Sum ||
			slices.ContainsFunc(user.Products, func(t bounds.Product) bool { return t.X == v || t.Y == v }) ||
			slices.ContainsFunc(user.Terms, func(t bounds.Term) bool { return t.X == v && !byShift(t.K) })
	})
}

// weight bounds the size of each limb of a sum before it is carried, in units of 2^52.
func weight(v *bounds.Value) int {
	// A product adds five parts to a column, each perhaps twice. The reduction adds a few more.
	w := 10*len(v.Products) + 8
	for _, t := range v.Terms {
		switch {
		case !byShift(t.K):
			w += 2
		case staysLoose(t.X):
			w += arith.Abs(t.K) * weight(t.X)
		default:
			w += arith.Abs(t.K)
		}
	}
	return w
}

// needsMasking reports whether v is used as more than a factor of products.
func needsMasking(v *bounds.Value) bool {
	return slices.ContainsFunc(v.Users, func(user *bounds.Value) bool {
		switch user.Op {
		case trace.Sum:
			return slices.ContainsFunc(user.Terms, func(t bounds.Term) bool { return t.X == v })
		case trace.Select:
			return needsMasking(user)
		}
		return true
	})
}

func (c *compiler) mask(v *bounds.Value) reg.Register {
	a, k := v.Operands, c.K()
	switch v.Op {
	case trace.IsZero:
		return c.isZero(c.take(a[0]))
	case trace.IsOdd:
		arith.RequireAtMost(a[0].Max, arith.Sub(c.P, arith.Int(1)))
		c.VPTESTMQ(c.limb(c.read(a[0]), 0), c.word(1), k)
	case trace.Not:
		c.KNOTB(c.takeMask(a[0]), k)
	case trace.And:
		c.KANDB(c.takeMask(a[0]), c.takeMask(a[1]), k)
	case trace.Or:
		c.KORB(c.takeMask(a[0]), c.takeMask(a[1]), k)
	case trace.Xor:
		c.KXORB(c.takeMask(a[0]), c.takeMask(a[1]), k)
	default:
		log.Panicf("no code for operation %d", v.Op)
	}
	return k
}

// sum returns the loose limbs of a trace.Sum.
func (c *compiler) sum(v *bounds.Value) columns {
	arith.RequireAtMost(arith.Int(weight(v)), arith.Ones(63-LimbBits))
	t := make(columns, Limbs)
	if len(v.Products) > 0 {
		t = c.reduce(c.products(v.Products), len(v.Products) == 1 && v.Products[0].K == 1)
		if v.Factor > 1 {
			reduced := c.carried(t, v.Reduced)
			t = make(columns, Limbs)
			if slices.ContainsFunc(v.Products, func(t bounds.Product) bool { return t.K < 0 }) {
				// The top limb may be negative, so it needs a signed product.
				t[2] = c.word(uint64(v.Factor))
				c.VPMULLQ(reduced.limbs[2], t[2], t[2])
				reduced.limbs[2] = nil
			}
			arith.RequireAtMost(arith.Scale(v.Factor, reduced.limbMax(2)), arith.Ones(LimbBits))
			c.addRow(t, reduced.limbs, c.word(uint64(v.Factor)), arith.Int(0))
		}
	}
	if v.Offset.Sign() > 0 {
		c.addMultiple(t, 1, c.constant(v.Offset))
	}
	for _, term := range v.Terms {
		c.addMultiple(t, term.K, c.locate(term.X))
	}
	return t
}

// products returns their sum in six columns. IFMA can only add, so this is Horner's rule
// on their factors: between groups, it doubles or negates what it has so far.
func (c *compiler) products(products []bounds.Product) columns {
	t, unit := make(columns, 2*Limbs), 0 // t counts in units of this factor
	rescale := func(to int) {
		for _, column := range t {
			if column != nil && arith.Abs(unit) > arith.Abs(to) {
				c.VPADDQ(column, column, column)
			}
			if column != nil && unit*to < 0 {
				c.VPSUBQ(column, c.word(0), column)
			}
		}
		unit = to
	}
	for _, k := range []int{2, -2, -1, 1} {
		for _, product := range products {
			if product.K != k {
				continue
			}
			if rescale(k); product.X == product.Y {
				c.addSquare(t, c.locate(product.X))
			} else {
				c.addProduct(t, c.locate(product.X), c.locate(product.Y))
			}
		}
	}
	rescale(1)
	return t
}
