package main

import (
	"cmp"
	"math/big"
	"slices"
)

// A value is what the assembly keeps in two limbs of its frame: an input, a
// constant, a condition, a selection, or
//
//	factor (sum of products) + (sum of terms) + offset.
type value struct {
	*node
	operands []*value // every value that this one reads

	factor          int
	products, terms []term
	offset          *big.Int

	bound *big.Int // the largest integer that the limbs can hold; set when emitted
	slot  int
}

// A term is k x, or k x y.
type term struct {
	k    int
	x, y *value
}

// maxRepeat is the largest factor that is applied by repeated addition.
const maxRepeat = 2

// A fuser turns nodes into values. A sum takes in each sum and product that
// nothing else uses, which then needs no reduction and no slot of its own.
type fuser struct {
	uses   map[*node]int
	values map[*node]*value
}

func (f *fuser) value(n *node) *value {
	if v := f.values[n]; v != nil {
		return v
	}
	v := &value{node: n, offset: integer(0)}
	f.values[n] = v
	if n.op != opSum && n.op != opProduct {
		for _, a := range n.args {
			v.operands = append(v.operands, f.value(a))
		}
		return v
	}
	f.expand(v, 1, n)
	f.factorOut(v)
	for _, t := range slices.Concat(v.products, v.terms) {
		v.operands = append(v.operands, t.x)
		if t.y != nil {
			v.operands = append(v.operands, t.y)
		}
	}
	return v
}

// expand adds k n to v, for a sum or a product n.
func (f *fuser) expand(v *value, k int, n *node) {
	if n.op == opProduct {
		x, y := n.args[0], n.args[1]
		if y.op == opConstant {
			x, y = y, x
		}
		if x.op == opConstant {
			x, k = symbol{k: k, n: x}.node(), 1
		}
		v.products = append(v.products, term{k, f.value(x), f.value(y)})
		return
	}
	for i, a := range n.args {
		switch k := k * n.k[i]; {
		case a.op == opConstant:
			v.offset = modP(plus(v.offset, times(integer(k), a.value)))
		case (a.op == opSum || a.op == opProduct) && f.uses[a] == 1:
			f.expand(v, k, a)
		default:
			v.addTerm(k, f.value(a))
		}
	}
}

func (v *value) addTerm(k int, x *value) {
	if i := slices.IndexFunc(v.terms, func(t term) bool { return t.x == x }); i >= 0 {
		k += v.terms[i].k
		v.terms = slices.Delete(v.terms, i, i+1)
	}
	if k != 0 {
		v.terms = append(v.terms, term{k: k, x: x})
	}
}

// factorOut leaves the products of v with factors of at most maxRepeat.
func (f *fuser) factorOut(v *value) {
	for _, t := range v.products {
		v.factor = gcd(v.factor, t.k)
	}
	for i := range v.products {
		t := &v.products[i]
		if t.k /= v.factor; abs(t.k) > maxRepeat {
			n := symbol{k: t.k, n: t.x.node}.node()
			f.uses[t.x.node]++
			t.k, t.x = 1, f.value(n)
		}
	}
	slices.SortStableFunc(v.products, byCost)
}

// byCost puts first the term that can start a sum without being copied.
func byCost(a, b term) int { return cmp.Compare(uint(a.k), uint(b.k)) }

// time estimates the cycles that v takes to issue, and until it is ready.
func (v *value) time() (issue, ready int) {
	switch n := len(v.products); {
	case v.op == opInput || v.op == opConstant:
		return 0, 0
	case n > 0:
		return 3 + 4*n + len(v.terms), 15 + 5*n + 4*len(v.terms)
	}
	return 1 + len(v.terms), 8 + 2*len(v.terms)
}

// fuse returns the results of k, and all values in an order that keeps each
// far from those that wait for it: by list scheduling, longest path first.
func fuse(k *kernel) (results, order []*value) {
	_, uses := k.live()
	f := fuser{uses, map[*node]*value{}}
	var waiting []*value
	var visit func(v *value)
	visit = func(v *value) {
		if !slices.Contains(waiting, v) {
			for _, a := range v.operands {
				visit(a)
			}
			waiting = append(waiting, v)
		}
	}
	for _, n := range k.results {
		results = append(results, f.value(n))
		visit(f.value(n))
	}

	path := map[*value]int{}
	for _, v := range slices.Backward(waiting) {
		_, ready := v.time()
		path[v] += ready
		for _, a := range v.operands {
			path[a] = max(path[a], path[v])
		}
	}

	const never = 1 << 30
	now, done := 0, map[*value]int{}
	start := func(v *value) int {
		t := now
		for _, a := range v.operands {
			ready, ok := done[a]
			if !ok {
				return never
			}
			t = max(t, ready)
		}
		return t
	}
	for len(waiting) > 0 {
		v := slices.MinFunc(waiting, func(a, b *value) int { return cmp.Or(start(a)-start(b), path[b]-path[a]) })
		issue, ready := v.time()
		now, done[v] = start(v)+issue, start(v)+ready
		order = append(order, v)
		waiting = slices.DeleteFunc(waiting, func(w *value) bool { return w == v })
	}
	return results, order
}
