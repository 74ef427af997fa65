package h2c

// This file runs formulas on several inputs, with their roots taken together.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/maps"
)

// throughRoot runs a formula that needs one root on each of in. start goes as
// far as the radicand, the inverse roots of all inputs are taken together, and
// finish goes on from there.
func throughRoot[E field.Element[E], In, State, Out any](
	root *field.Root[E], in []In, start func(In) (State, E), finish func(State, E) Out,
) []Out {
	states, roots, out := make([]State, len(in)), make([]E, len(in)), make([]Out, len(in))
	for i := range in {
		states[i], roots[i] = start(in[i])
	}
	root.TakeInverse(roots)
	for i := range out {
		out[i] = finish(states[i], roots[i])
	}
	return out
}

// throughIcart takes the root of Icart's map for each of u, and gives finish
// the arguments of maps.Icart.Finish.
func throughIcart[E field.Element[E], Out any](
	root *field.Root[E], icart *maps.Icart[E], u []E, finish func(u, radicand, r E) Out,
) []Out {
	type state struct{ u, radicand E }
	return throughRoot(root, u,
		func(u E) (state, E) {
			radicand := icart.Radicand(u)
			return state{u, radicand}, radicand
		},
		func(s state, r E) Out { return finish(s.u, s.radicand, r) })
}

// A formula is a map or a step of package maps that takes one root. In is the type
// of its input, and State what it keeps while the root is taken.
type formula[E field.Element[E], In, State any] interface {
	Start(In) (state State, radicand E)
	Finish(state State, r E) genus2.Point[E]
}

// mapOf returns the map that runs m.
func mapOf[E field.Element[E], State any](target *Curve[E], root *field.Root[E], m formula[E, E, State]) *Map[E] {
	return &Map[E]{target: target, apply: func(u []E) ([]Point[E], error) {
		return throughRoot(root, u, m.Start, func(s State, r E) Point[E] { return m.Finish(s, r) }), nil
	}}
}

// stepOf returns the step that runs m.
func stepOf[E field.Element[E], State any](source, target *Curve[E], root *field.Root[E], m formula[E, genus2.Point[E], State]) *Step[E] {
	return &Step[E]{source: source, target: target, apply: stepImages(root, m)}
}

// stepImages returns the function that runs the step m on each of some points.
func stepImages[E field.Element[E], State any](root *field.Root[E], m formula[E, genus2.Point[E], State]) func([]Point[E]) []Point[E] {
	return func(points []Point[E]) []Point[E] {
		return throughRoot(root, points,
			func(p Point[E]) (State, E) { return m.Start(p) },
			func(s State, r E) Point[E] { return m.Finish(s, r) })
	}
}

// icartMap returns the map that runs m, to the curve with the group law g.
func icartMap[E field.Element[E]](target *Curve[E], root *field.Root[E], m maps.Icart[E], g maps.Elliptic[E]) *Map[E] {
	return &Map[E]{target: target, apply: func(u []E) ([]Point[E], error) {
		return throughIcart(root, &m, u, func(u, radicand, r E) Point[E] { return g.Point(m.Finish(u, radicand, r)) }), nil
	}}
}

// genus2Images returns the function that runs m: all the first roots, then all the second.
func genus2Images[E field.Element[E]](root *field.Root[E], m maps.Genus2[E]) images[E] {
	return func(u []E) ([]Point[E], error) {
		return throughRoot(root, throughIcart(root, &m.Icart, u, m.Start),
			func(f maps.Fibre[E]) (maps.Fibre[E], E) { return f, f.Radicand },
			func(f maps.Fibre[E], r E) Point[E] { return m.Finish(f, r) }), nil
	}
}
