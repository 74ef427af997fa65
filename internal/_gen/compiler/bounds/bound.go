package bounds

import (
	"math/big"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// A bounder gives each value its bound, and wraps it in reductions where its users
// need a smaller one.
type bounder struct {
	Format
	bounded map[*Value]*Value // what stands for each value that fuse made
	folds   map[*Value]*Value
}

// bound returns an Output for each result.
func (p *Program) bound(results []*Value) (outputs []*Value) {
	b := bounder{p.Format, map[*Value]*Value{}, map[*Value]*Value{}}
	for i, v := range results {
		if v = b.value(v); v.Max != nil {
			v = b.atMost(v, p.MaxOutput)
		}
		outputs = append(outputs, &Value{Op: Output, Operands: []*Value{v}, Place: p.Params[0].Places[i]})
	}
	return outputs
}

// value returns what stands for v: a mask, or an integer that fits in a temporary.
func (b *bounder) value(v *Value) *Value {
	if b.bounded[v] == nil {
		b.prove(v)
		if b.bounded[v] = v; v.Max != nil {
			b.bounded[v] = b.atMost(v, b.Capacity)
		}
	}
	return b.bounded[v]
}

// atMost returns a value in the class of v that is at most limit.
func (b *bounder) atMost(v *Value, limit *big.Int) *Value {
	for v.Max.Cmp(limit) > 0 {
		if limit.Cmp(b.P) < 0 && v.Max.Cmp(arith.Scale(2, b.P)) < 0 {
			return &Value{Op: Canonical, Operands: []*Value{v}, Max: arith.Sub(b.P, arith.Int(1))}
		}
		if b.folds[v] == nil {
			b.folds[v] = &Value{Op: Fold, Operands: []*Value{v}, Max: b.Folded(v.Max)}
			arith.RequireAtMost(b.folds[v].Max, arith.Sub(v.Max, arith.Int(1)))
		}
		v = b.folds[v]
	}
	return v
}

// prove sets the bound of v, and replaces its operands by bounded ones.
func (b *bounder) prove(v *Value) {
	if v.Op == trace.IsOdd {
		// The parity is that of x, and not of x R. A product with the element 1/R,
		// which is held as 1, divides by R.
		x := v.Operands[0]
		if b.RBits > 0 {
			one := &Value{Op: trace.Constant, Max: arith.Inverse(arith.Power2(b.RBits), b.P)}
			x = &Value{Op: trace.Sum, Products: []Product{{K: 1, X: one, Y: x}}, Factor: 1, Offset: arith.Int(0)}
		}
		v.Operands[0] = b.atMost(b.value(x), arith.Sub(b.P, arith.Int(1)))
		return
	}
	for i, a := range v.Operands {
		v.Operands[i] = b.value(a)
	}
	switch v.Op {
	case trace.Input:
		if !v.Place.IsMask {
			v.Max = b.MaxInput
		}
	case trace.Constant:
		v.Max = b.Held(v.Max)
	case trace.Select:
		v.Max = arith.Max(v.Operands[1].Max, v.Operands[2].Max)
	case trace.IsZero:
		v.Operands[0] = b.atMost(v.Operands[0], arith.Sub(arith.Scale(2, b.P), arith.Int(1)))
	case trace.Sum:
		b.proveSum(v)
	}
}

func (b *bounder) proveSum(v *Value) {
	// Without its offset, the sum is from -below to above.
	above, below := arith.Int(0), arith.Int(0)
	if len(v.Products) > 0 {
		positive, negative := arith.Int(0), arith.Int(0)
		for i := range v.Products {
			t := &v.Products[i]
			if b.proveProduct(t); t.K > 0 || t.Minuend != nil {
				positive = arith.Add(positive, t.Size())
			} else {
				negative = arith.Add(negative, t.Size())
			}
			v.Operands = append(v.Operands, t.X, t.Y)
		}
		v.Reduced = b.AfterReduction(positive)
		above = arith.Scale(v.Factor, v.Reduced)
		if negative.Sign() > 0 {
			below = arith.Scale(v.Factor, arith.Add(arith.Shr(negative, b.RBits), arith.Int(1)))
		}
	}
	for i := range v.Terms {
		t := &v.Terms[i]
		if t.X = b.value(t.X); t.K > 0 {
			above = arith.Add(above, arith.Scale(t.K, t.X.Max))
		} else {
			below = arith.Add(below, arith.Scale(-t.K, t.X.Max))
		}
		v.Operands = append(v.Operands, t.X)
	}
	offset := b.Held(v.Offset)
	v.Offset = arith.Add(offset, arith.RoundUp(arith.Sub(below, offset), b.P))
	v.Max = arith.Add(above, v.Offset)
}

// proveProduct puts first the operand that a back end can double or negate at
// least cost: a constant, or else the smaller one.
func (b *bounder) proveProduct(t *Product) {
	t.X, t.Y = b.value(t.X), b.value(t.Y)
	if t.X.Op != trace.Constant && t.Y.Max.Cmp(t.X.Max) < 0 {
		t.X, t.Y = t.Y, t.X
	}
	if t.K < 0 && !b.Signed {
		t.X = b.atMost(t.X, arith.Sub(b.Capacity, arith.Mod(b.Capacity, b.P)))
		t.Minuend = arith.RoundUp(t.X.Max, b.P)
	}
}
