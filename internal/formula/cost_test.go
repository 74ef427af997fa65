package formula_test

// Packages derive and h2c test the values of the formulas.

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/formula"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/radical"
	"example.com/hash2jac/internal/setup/derive"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

type element = fieldtest.Counted

func TestCosts(t *testing.T) {
	var (
		x       element
		point   genus2.Point[element]
		plane   radical.Plane[element]
		fibre   radical.Fibre[element]
		quintic formula.Quintic[element]

		group formula.Elliptic[element]
		flex  formula.Flex[element]
		slope formula.Slope[element]
		pole  formula.Pole[element]
	)

	// What the other steps cost depends on the degrees of their forms, so those
	// come from package derive, as they do outside tests.
	f := fieldtest.CountingField(t, 83)
	n := poly.New(f.Modulus()).Ints
	fifth := func(curve derive.Torsion5, err error) *formula.Fifth[element] {
		require.NoError(t, err)
		step, _ := derive.FifthStep(f, curve)
		return step
	}
	lines := fifth(derive.Family61(n(1), n(2), n(3)))
	conics := fifth(derive.Family621(n(1), n(2), n(3)))
	noModel := formula.Fifth[element]{Model: func(formula.Quintic[element]) genus2.Point[element] { return point }}

	var klein derive.PlaneQuartic // X³Y + Y³Z + Z³X
	for i := range klein {
		for j := range klein[i] {
			klein[i][j] = n()
		}
	}
	klein[3][1], klein[0][3], klein[1][0] = n(1), n(1), n(1)
	projection, _, err := derive.Project(f, &klein, derive.Vector{n(1), n(), n()})
	require.NoError(t, err)

	fieldtest.CheckCosts(t, map[string]func(){
		"Elliptic.Point":    func() { group.Point(plane) },
		"Plane":             func() { formula.Plane(point) },
		"Elliptic.Add":      func() { group.Add(plane, plane) },
		"Flex.Start":        func() { flex.Start(x) },
		"Flex.Finish":       func() { flex.Finish(fibre, x) },
		"Slope.Start":       func() { slope.Start(point) },
		"Slope.Finish":      func() { slope.Finish(fibre, x) },
		"Pole.Start":        func() { pole.Start(point) },
		"Pole.Finish":       func() { pole.Finish(fibre, x) },
		"Projection.Start":  func() { projection.Start(point) },
		"Projection.Finish": func() { projection.Finish(formula.Ray[element]{}, x) },
		"Fifth.Start":       func() { lines.Start(point) },
		"Fifth.Finish":      func() { noModel.Finish(quintic, x) },
		"Lines.Apply":       func() { lines.Model(quintic) },
		"Conics.Apply":      func() { conics.Model(quintic) },
	})
}
