package radical_test

import (
	"testing"

	"example.com/hash2jac/internal/radical"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

func TestCosts(t *testing.T) {
	type E = fieldtest.Counted
	var (
		x E
		m radical.Genus2[E]
	)
	fieldtest.CheckCosts(t, map[string]func(){
		"Icart.Radicand": func() { m.Icart.Radicand(x) },
		"Icart.Finish":   func() { m.Icart.Finish(x, x, x) },
		"Quartic.Apply":  func() { m.Resolvent.Apply(radical.Plane[E]{}) },
		"Cubic.Start":    func() { radical.Cubic[E]{}.Start(x, x) },
		"Cardan.Finish":  func() { radical.Cardan[E]{}.Finish(x) },
		"Cover.Start":    func() { m.Cover.Start(x, x, x) },
		"Cover.Finish":   func() { m.Cover.Finish(radical.Fibre[E]{}, x) },
	})
}
