package trace

import (
	"fmt"
	"log"
	"math/big"
	"reflect"
	"slices"

	"example.com/hash2jac/field"
)

// A Kernel is a function from pointers to its inputs to a pointer to its output.
// The output may be the same variable as an input.
type Kernel struct {
	Name    string
	Formula string  // the generic function that it computes, for its comment
	Params  []Param // the output first
	Results []*Node // one for each place of the output
}

// A Param is an element, a mask, or a struct or an array of such things.
type Param struct {
	Name   string
	Type   reflect.Type // with Symbol as its element
	Places []Place      // in the order of memory
	// Rows makes the parameter a row of a constant table, which callers choose by
	// a public index. A row has a value for each place.
	Rows [][]*big.Int
}

// A Place is one element or mask of a parameter.
type Place struct {
	Param  int    // the index in Kernel.Params
	Index  int    // the index in Param.Places
	Path   string // the Go expression, such as "p.U1" or "t[3].V0"
	IsMask bool
}

// A Recorder watches the runs of one formula.
type Recorder struct {
	p      *big.Int
	run    int
	last   bool
	tables []truthTable // for each use of a mask; mask.go explains

	// These start afresh in each run.
	params     []Param
	nodes      map[string]*Node
	conditions []condition
	uses       int
}

// Record returns the kernel that computes a formula modulo p. The function run
// declares the inputs, with In and Row, and returns the output.
func Record[T any](p *big.Int, name, formula string, run func(*Recorder) T) *Kernel {
	for r := (&Recorder{p: p}); ; r.run++ {
		r.last = r.run > 0 && 64*r.run >= 1<<len(r.conditions)
		r.params, r.nodes, r.conditions, r.uses = nil, map[string]*Node{}, nil, 0
		out := declare[T](r, "out")
		result := run(r)
		var results []*Node
		walk(reflect.ValueOf(&result).Elem(), "out", out,
			func(_ Place, x *Symbol) { results = append(results, r.node(*x)) },
			func(_ Place, m *field.Mask) { results = append(results, r.mask(r.condition(*m))) })
		if r.last {
			return &Kernel{Name: name, Formula: formula, Params: r.params, Results: results}
		}
	}
}

// In declares the next parameter, and returns its value.
func In[T any](r *Recorder, name string) (value T) {
	walk(reflect.ValueOf(&value).Elem(), name, declare[T](r, name),
		func(at Place, x *Symbol) { *x = Symbol{r: r, k: 1, n: r.record(Node{Op: Input, Place: at})} },
		func(at Place, m *field.Mask) { *m = r.test(Node{Op: Input, Place: at}) })
	return value
}

// Row declares the next parameter as any one of rows, which are made of constants, and
// returns its value. One kernel then serves for all of them. The parameter is an array
// of the elements in which they differ; the others stay constants.
func Row[T any](r *Recorder, name string, rows []T) T {
	elements := make([][]*Symbol, len(rows))
	for i := range rows {
		walk(reflect.ValueOf(&rows[i]).Elem(), name, func(string, bool) Place { return Place{} },
			func(_ Place, x *Symbol) { elements[i] = append(elements[i], x) }, nil)
	}
	place, table := declare[T](r, name), make([][]*big.Int, len(rows))
	for j, first := range elements[0] {
		if !slices.ContainsFunc(elements, func(row []*Symbol) bool { return r.node(*row[j]) != r.node(*first) }) {
			continue
		}
		at := place(fmt.Sprintf("%s[%d]", name, len(table[0])), false)
		for i, row := range elements {
			table[i] = append(table[i], r.node(*row[j]).Value)
		}
		*first = Symbol{r: r, k: 1, n: r.record(Node{Op: Input, Place: at})}
	}
	param := &r.params[len(r.params)-1]
	param.Type, param.Rows = reflect.ArrayOf(len(table[0]), reflect.TypeFor[Symbol]()), table
	return rows[0]
}

// declare adds a parameter, and returns the function that gives it its places.
func declare[T any](r *Recorder, name string) func(path string, isMask bool) Place {
	i := len(r.params)
	r.params = append(r.params, Param{Name: name, Type: reflect.TypeFor[T]()})
	return func(path string, isMask bool) Place {
		at := Place{Param: i, Index: len(r.params[i].Places), Path: path, IsMask: isMask}
		r.params[i].Places = append(r.params[i].Places, at)
		return at
	}
}

// walk visits the elements and masks in v, whose Go expression is path.
func walk(v reflect.Value, path string, place func(string, bool) Place, element func(Place, *Symbol), mask func(Place, *field.Mask)) {
	if x, ok := reflect.TypeAssert[*Symbol](v.Addr()); ok {
		element(place(path, false), x)
		return
	}
	if m, ok := reflect.TypeAssert[*field.Mask](v.Addr()); ok {
		mask(place(path, true), m)
		return
	}
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if f := v.Type().Field(i); f.Anonymous {
				walk(v.Field(i), path, place, element, mask)
			} else {
				walk(v.Field(i), path+"."+f.Name, place, element, mask)
			}
		}
	case reflect.Array:
		for i := range v.Len() {
			walk(v.Index(i), fmt.Sprintf("%s[%d]", path, i), place, element, mask)
		}
	default:
		log.Panicf("%s is a %s, which no kernel can take", path, v.Type())
	}
}

// Uses returns how often the results need each node, directly or through others.
// A node that they do not need is left out.
func (k *Kernel) Uses() map[*Node]int {
	uses := map[*Node]int{}
	var visit func(nodes []*Node)
	visit = func(nodes []*Node) {
		for _, n := range nodes {
			if uses[n]++; uses[n] == 1 {
				visit(n.Args)
			}
		}
	}
	visit(k.Results)
	return uses
}

// Cost returns the multiplications and squarings of k, as in "7M + 12S". Those by
// small constants do not count.
func (k *Kernel) Cost() string {
	var products, squares int
	for n := range k.Uses() {
		switch {
		case n.Op != Product:
		case n.Args[0] == n.Args[1]:
			squares++
		default:
			products++
		}
	}
	return fmt.Sprintf("%dM + %dS", products, squares)
}
