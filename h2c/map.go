package h2c

import (
	"errors"
	"fmt"

	"example.com/hash2jac/field"
)

// A Map takes every element of a field to a point of a curve.
type Map[E field.Element[E]] struct {
	target *Curve[E]
	// apply returns the images of u in a new slice, and leaves u as it is.
	apply images[E]
	// sample, unless nil, tells a Hasher how to get n points when that is not
	// by one apply each: it hashes to count elements and gives them to pick.
	sample func(n int) (count int, pick images[E])
	// recipe, unless nil, lets a Hasher record the map.
	recipe recipe
}

// An images function takes field elements to points. Only a search can fail,
// which hashes its input, and then only if the crypto back end does.
type images[E field.Element[E]] func(u []E) ([]Point[E], error)

// then returns first followed by a step.
func (first images[E]) then(step func([]Point[E]) []Point[E]) images[E] {
	return func(u []E) ([]Point[E], error) {
		points, err := first(u)
		if err != nil {
			return nil, err
		}
		return step(points), nil
	}
}

// A Step takes every point of one curve to a point of another.
type Step[E field.Element[E]] struct {
	source, target *Curve[E]
	// apply returns the images of points of source in a new slice.
	apply func(p []Point[E]) []Point[E]
	// recipe, unless nil, lets a Hasher record the step.
	recipe stepRecipe
}

var (
	errNoMap  = errors.New("h2c: the map is nil, or was not made by a constructor")
	errNoStep = errors.New("h2c: the step is nil, or was not made by a constructor")
)

// Target returns the curve that m maps to.
func (m *Map[E]) Target() *Curve[E] {
	if m == nil {
		return nil
	}
	return m.target
}

// Apply returns the image of each of u. Some fields take several roots for
// little more than the price of one, so pass inputs together. No element of the
// map's field is refused.
func (m *Map[E]) Apply(u ...E) ([]Point[E], error) {
	if m.Target() == nil {
		return nil, errNoMap
	}
	if err := m.target.field.Check(u...); err != nil {
		return nil, fmt.Errorf("h2c: %w", err)
	}
	return m.apply(u)
}

// Then returns the map that is m followed by each of steps (section 6.5). The
// source of each step must have the field and the equation of the target before
// it: an isomorphic curve will not do.
func (m *Map[E]) Then(steps ...*Step[E]) (*Map[E], error) {
	if m.Target() == nil {
		return nil, errNoMap
	}
	for i, s := range steps {
		if s.Source() == nil {
			return nil, errNoStep
		}
		if from, to := s.source.String(), m.target.String(); from != to {
			return nil, fmt.Errorf("h2c: step %d starts from %s, but the map before it ends on %s", i+1, from, to)
		}
		m = m.then(s)
	}
	return m, nil
}

// then returns m followed by s, which starts from its target.
func (m *Map[E]) then(s *Step[E]) *Map[E] {
	next := &Map[E]{target: s.target, apply: m.apply.then(s.apply), recipe: m.recipe.then(s.recipe)}
	if m.sample != nil {
		next.sample = func(n int) (int, images[E]) {
			count, pick := m.sample(n)
			return count, pick.then(s.apply)
		}
	}
	return next
}

// Source returns the curve that s starts from.
func (s *Step[E]) Source() *Curve[E] {
	if s == nil {
		return nil
	}
	return s.source
}

// Target returns the curve that s maps to.
func (s *Step[E]) Target() *Curve[E] {
	if s == nil {
		return nil
	}
	return s.target
}

// Apply returns the image of each of points. It refuses a point that is not on
// the source, and no other.
func (s *Step[E]) Apply(points ...Point[E]) ([]Point[E], error) {
	if s.Source() == nil {
		return nil, errNoStep
	}
	for _, p := range points {
		if err := s.source.check(p); err != nil {
			return nil, err
		}
	}
	return s.apply(points), nil
}
