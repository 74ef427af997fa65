package gs127

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/gs127/kummer"
	"example.com/hash2jac/internal/gs127/spec"
	anycurve "example.com/hash2jac/internal/maps/search"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/internal/testutil/fieldtest"
	"example.com/hash2jac/internal/testutil/kerneltest"
)

const rBits = 0

func TestKernels(t *testing.T) {
	type (
		element = kerneltest.Element
		class   = genus2.Class[element]
		point   = genus2.Point[element]
	)
	c, one := spec.Parameters(testField.Constant), testField.Constant(big.NewInt(1))
	quintic := c.Quintic(one)
	s := kummer.New(c, one, func(x element) element {
		return testField.Constant(new(big.Int).ModInverse(x.Int(), testField.Modulus()))
	})
	f := &s.Model.Inert
	kernels := map[string]kerneltest.Kernel{
		"rightSide": kerneltest.Of(func(x element) element { return spec.RightSide(&quintic, x) }, rightSide, rightSideLanes),
		"isRoot":    kerneltest.Of(spec.IsRoot[element], isRoot, isRootLanes),
		"push":      kerneltest.Of(spec.Found[element].Push, push, pushLanes),
		"withSign":  kerneltest.Of(func(x, y, sign element) point { return spec.WithSign(one, x, y, sign) }, withSign, withSignLanes),
		"pair":      kerneltest.Of(func(p, q point) class { return f.Pair(s.Model.Point(p), s.Model.Point(q)) }, pair, pairLanes),

		"start":      kerneltest.Of(s.Start, start, startLanes),
		"detour":     kerneltest.Of(func(p class, usable ct.Mask) class { return p.Select(f.Add(p, s.Detour.Class(one)), usable) }, detour, detourLanes),
		"step":       kerneltest.Of(s.Step, step, stepLanes),
		"startLift":  kerneltest.Of(s.Lift, startLift, startLiftLanes),
		"finishLift": kerneltest.Of(genus2.Lift[element].Finish, finishLift, finishLiftLanes),
		"isPointOf":  kerneltest.Of(s.IsPointOf, isPointOf, isPointOfLanes),

		"descent":    kerneltest.Of(s.Descent, descent, descentLanes),
		"areSquares": kerneltest.Of(kummer.AreSquares[element], areSquares, areSquaresLanes),
	}
	maps.Copy(kernels, commonKernels(f))
	kerneltest.Check(t, testField, kernels)
}

// addFamilies adds the four curves on which a Kummer coordinate is 0: a point of the quintic, plus the
// class of (x - a)(x - b) for a in {1, λ} and b in {μ, ν}. Its point at infinity has x = 0 here.
func addFamilies(all map[string]family) {
	c := spec.Parameters(constant)
	weierstrass := func(x Element) cantor.Class {
		return cantor.Class{U: polynomial(x.Neg(), Group{}.One()), V: polynomial(), Infinity: polynomial()}
	}
	moved := func(e Element) cantor.Class { return weierstrass(e.Sub(c.Place).Invert()) }
	for aName, a := range map[string]Element{"1": Group{}.One(), "λ": c.Lambda} {
		for bName, b := range map[string]Element{"μ": c.Mu, "ν": c.Nu} {
			all["bad curve "+aName+bName] = func(point cantor.Class, _ poly.Poly) cantor.Class {
				return oracle.Add(oracle.Add(point, weierstrass(Element{})), oracle.Add(moved(a), moved(b)))
			}
		}
	}
}

// specialFactors returns the scalars that take the operand to the ladder's other point.
func specialFactors(k *big.Int) []*big.Int {
	return []*big.Int{new(big.Int).Add(k, big.NewInt(1)), new(big.Int).Sub(k, big.NewInt(1))}
}

// specialScalars returns those next to r/2 and to each boundary between words.
func specialScalars() (scalars []*big.Int) {
	for _, k := range []*big.Int{order, big.NewInt(0).SetBit(new(big.Int), 65, 1), big.NewInt(0).SetBit(new(big.Int), 129, 1), big.NewInt(0).SetBit(new(big.Int), 193, 1)} {
		for d := range int64(4) {
			scalars = append(scalars, new(big.Int).Add(new(big.Int).Rsh(k, 1), big.NewInt(d-2)))
		}
	}
	return scalars
}

// TestBadCurves shows that the tests reach the trap: each coordinate is 0 for one special element.
func TestBadCurves(t *testing.T) {
	findSpecials(t)
	var zeros []int
	for _, p := range specials {
		var s kummer.Start[Element]
		start(&s, &p)
		i := slices.Index(s.Ladder.Sum[:], Element{})
		if require.Equal(t, i < 0, s.Usable == ct.True); i >= 0 {
			zeros = append(zeros, i)
		}
	}
	require.ElementsMatch(t, []int{0, 1, 2, 3}, zeros)
}

// TestLadder gives the ladder of each path edge-case limbs, which need not be on the surface.
func TestLadder(t *testing.T) {
	c := fieldtest.NewChecker(t, testField.Field, 0)
	for range 50 {
		var s kummer.Start[Element]
		for i := range s.Inverses {
			s.Inverses[i], _ = c.Draw()
			s.Ladder.Double[i], _ = c.Draw()
			s.Ladder.Sum[i], _ = c.Draw()
		}
		k := [4]uint64{c.Uint64() &^ 1, c.Uint64(), c.Uint64(), c.Uint64() >> 6}
		var results []kummer.Ladder[Element]
		cpu.EachPath(t, func(t *testing.T) {
			s := s
			runLadder(&s, &k)
			results = append(results, s.Ladder)
			require.Equal(t, results[0], s.Ladder)
		}, &cpu.MULX, &cpu.IFMA)
	}
}

// TestHash compares the hash with the search of any curve, on inputs that no message is known to give:
// roots of f, equal points, and fewer than four good candidates or good ones at the very end.
func TestHash(t *testing.T) {
	generic, err := anycurve.New(testField.Field, Coefficients(), Points)
	require.NoError(t, err)
	require.Equal(t, Inputs, generic.Inputs())
	c, source := spec.Parameters(constant), fieldtest.NewSource(testField.Modulus(), 0)
	var all []byte
	var want []Class
	for lane := range Lanes {
		// The Place has no point. Each lane starts with more of it than the one before.
		var u [Inputs]Element
		for i := range u {
			wide := source.Bytes(L)
			switch special := []Element{{}, c.Mu, c.Place}; {
			case i < min(candidates, []int{2 * lane, candidates + lane - Lanes + 1}[lane%2]):
				wide = append(make([]byte, L/2), polynomial(c.Place).Coefficient(0).FillBytes(make([]byte, L/2))...)
			case lane%4 == 0 && source.IntN(2) == 0:
				wide = polynomial(special[source.IntN(3)]).Coefficient(0).FillBytes(wide)
			}
			u[i], all = testField.Reduce(wide), append(all, wide...)
		}
		q, m := make([]Point, Points), Group{}.Model()
		generic.Find(q, u[:])
		pair := func(a, b Point) Class { return m.Inert.Pair(m.Point(a), m.Point(b)) }
		want = append(want, m.Inert.DoubleTimes(m.Inert.Add(pair(q[0], q[1]), pair(q[2], q[3])), 4))
	}
	eachPath(t, func(t *testing.T, b *Batch) {
		copy(b.Uniform[:], all)
		b.Hash(Lanes, Inputs*L)
		for i := range want {
			var p Class
			FromUniform(&p, all[i*Inputs*L:][:Inputs*L])
			require.Equal(t, ct.True, p.Equal(want[i]))
			require.Equal(t, ct.True, b.Points[i].Equal(want[i]))
		}
	})
}
