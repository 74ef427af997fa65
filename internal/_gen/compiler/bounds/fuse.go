package bounds

import (
	"math/big"
	"slices"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/trace"
)

// A fuser turns nodes into values. A sum takes in each sum and product that nothing
// else uses, which then needs no reduction and no slot of its own.
//
// Its values have no bounds yet: a constant's Max and an Offset are field elements.
type fuser struct {
	p      *big.Int
	uses   map[*trace.Node]int
	values map[*trace.Node]*Value
}

// fuse returns a value for each result of k.
func fuse(k *trace.Kernel, p *big.Int) (results []*Value) {
	f := fuser{p, k.Uses(), map[*trace.Node]*Value{}}
	for _, n := range k.Results {
		results = append(results, f.value(n))
	}
	return results
}

func (f *fuser) value(n *trace.Node) *Value {
	if v := f.values[n]; v != nil {
		return v
	}
	v := &Value{Op: n.Op, Place: n.Place, Max: n.Value}
	f.values[n] = v
	if n.Op != trace.Sum && n.Op != trace.Product {
		for _, a := range n.Args {
			v.Operands = append(v.Operands, f.value(a))
		}
		return v
	}
	v.Op, v.Offset = trace.Sum, arith.Int(0)
	f.absorb(v, 1, n)
	factorOut(v)
	return v
}

// absorb adds k n to v, for a sum or a product n.
func (f *fuser) absorb(v *Value, k int, n *trace.Node) {
	if n.Op == trace.Product {
		x, y := f.value(n.Args[0]), f.value(n.Args[1])
		if y.Op == trace.Constant {
			x, y = y, x
		}
		if x.Op == trace.Constant { // which takes in the factor for nothing
			x, k = &Value{Op: trace.Constant, Max: arith.Mod(arith.Scale(k, x.Max), f.p)}, 1
		}
		v.Products = append(v.Products, Product{K: k, X: x, Y: y})
		return
	}
	for i, a := range n.Args {
		switch k := k * n.K[i]; {
		case a.Op == trace.Constant:
			v.Offset = arith.Add(v.Offset, arith.Scale(k, a.Value))
		case (a.Op == trace.Sum || a.Op == trace.Product) && f.uses[a] == 1:
			f.absorb(v, k, a)
		default:
			v.addTerm(k, f.value(a))
		}
	}
}

func (v *Value) addTerm(k int, x *Value) {
	if i := slices.IndexFunc(v.Terms, func(t Term) bool { return t.X == x }); i >= 0 {
		k += v.Terms[i].K
		v.Terms = slices.Delete(v.Terms, i, i+1)
	}
	if k != 0 {
		v.Terms = append(v.Terms, Term{k, x})
	}
}

// factorOut leaves the products of v with factors from -2 to 2. What they share
// becomes its Factor, and any larger rest goes into an operand.
func factorOut(v *Value) {
	for _, t := range v.Products {
		v.Factor = arith.GCD(v.Factor, t.K)
	}
	for i := range v.Products {
		t := &v.Products[i]
		if t.K /= v.Factor; arith.Abs(t.K) > 2 {
			t.K, t.X = 1, multiple(t.K, t.X)
		}
	}
}

// multiple returns a new value for k x.
func multiple(k int, x *Value) *Value {
	return &Value{Op: trace.Sum, Terms: []Term{{k, x}}, Offset: arith.Int(0)}
}
