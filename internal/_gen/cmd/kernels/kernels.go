package main

import (
	"reflect"
	"slices"
	"strings"

	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/maps"
)

// traceKernels lists the kernels of package j127.
func traceKernels() []*kernel {
	type (
		class = genus2.Class[symbol]
		point = genus2.Point[symbol]
		fibre = maps.Fibre[symbol]
	)
	curve, m := spec.Curve(constant), spec.Map(constant)
	return []*kernel{
		trace("radicand", "maps.Icart.Radicand", func(k *kernel) symbol {
			return m.Icart.Radicand(input[symbol](k, "u"))
		}),
		trace("start", "maps.Genus2.Start", func(k *kernel) fibre {
			return m.Start(input[symbol](k, "u"), input[symbol](k, "radicand"), input[symbol](k, "r"))
		}),
		trace("finish", "maps.Genus2.Finish", func(k *kernel) point {
			return m.Finish(input[fibre](k, "f"), input[symbol](k, "r"))
		}),
		trace("pair", "genus2.Curve.Pair", func(k *kernel) class {
			return curve.Pair(input[point](k, "p"), input[point](k, "q"))
		}),
		trace("add", "genus2.Curve.Add", func(k *kernel) class {
			return curve.Add(input[class](k, "p"), input[class](k, "q"))
		}),
		trace("double", "genus2.Curve.Double", func(k *kernel) class {
			return curve.Double(input[class](k, "p"))
		}),
		trace("compress", "genus2.Class.Compress", func(k *kernel) genus2.Compressed[symbol] {
			k.scalarOnly = true
			return input[class](k, "p").Compress(input[symbol](k, "inverse"))
		}),
	}
}

// A kernel is a function from pointers to its inputs to a pointer to its
// output. The output may alias any input.
type kernel struct {
	name, formula string
	params        []param // the output first
	results       []*node // for each place of the output
	scalarOnly    bool    // no batch needs it in lanes
}

// A param is an element, or a struct of elements.
type param struct {
	name, typ string
	places    []place
}

// A place is one element of a param.
type place struct {
	param, field string // field is empty if the param is an element
	index        int    // in memory order
}

func trace[T comparable](name, formula string, run func(*kernel) T) *kernel {
	k := &kernel{name: name, formula: formula}
	result := run(k)
	out := newParam("out", &result, func(_ place, x *symbol) { k.results = append(k.results, x.node()) })
	k.params = slices.Insert(k.params, 0, out)
	return k
}

// input declares the next parameter of k.
func input[T comparable](k *kernel, name string) (value T) {
	k.params = append(k.params, newParam(name, &value, func(at place, x *symbol) {
		*x = symbol{k: 1, n: record(node{op: opInput, place: at})}
	}))
	return value
}

// newParam describes value, and visits the symbols in it.
func newParam[T comparable](name string, value *T, visit func(place, *symbol)) param {
	typ, _, _ := strings.Cut(reflect.TypeFor[T]().Name(), "[")
	if reflect.TypeFor[T]() == reflect.TypeFor[genus2.Point[symbol]]() {
		typ = "Point" // an alias, of which reflect knows no name
	}
	result := param{name: name, typ: strings.Replace(typ, "symbol", "Element", 1)}
	var walk func(v reflect.Value, field string)
	walk = func(v reflect.Value, field string) {
		if x, ok := reflect.TypeAssert[*symbol](v.Addr()); ok {
			result.places = append(result.places, place{name, field, len(result.places)})
			visit(result.places[len(result.places)-1], x)
			return
		}
		for i := range v.NumField() {
			walk(v.Field(i), v.Type().Field(i).Name)
		}
	}
	walk(reflect.ValueOf(value).Elem(), "")
	return result
}

func (k *kernel) names() (names []string) {
	for _, a := range k.params {
		names = append(names, a.name)
	}
	return names
}

// signature returns the Go parameters of k, for one value or for lanes.
func (k *kernel) signature(inLanes bool) string {
	var list []string
	for _, a := range k.params {
		if inLanes {
			a.typ = strings.ToLower(a.typ) + "Lanes"
		}
		list = append(list, a.name+" *"+a.typ)
	}
	return "(" + strings.Join(list, ", ") + ")"
}

// live returns the nodes that the results need, each after its arguments, and
// how often each is used.
func (k *kernel) live() (order []*node, uses map[*node]int) {
	uses = map[*node]int{}
	var visit func(n *node)
	visit = func(n *node) {
		if uses[n]++; uses[n] == 1 {
			for _, a := range n.args {
				visit(a)
			}
			order = append(order, n)
		}
	}
	for _, n := range k.results {
		visit(n)
	}
	slices.SortFunc(order, func(a, b *node) int { return a.id - b.id })
	return order, uses
}

// slots hands out numbered temporaries, lowest first.
type slots struct{ taken []bool }

func (s *slots) take() int {
	i := slices.Index(s.taken, false)
	if i < 0 {
		i, s.taken = len(s.taken), append(s.taken, false)
	}
	s.taken[i] = true
	return i
}

func (s *slots) free(i int) { s.taken[i] = false }
