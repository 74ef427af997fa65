package main

// A row of the timing test shows nothing unless its classes are what its name
// says. These tests check that, and use no clock.

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	j127core "example.com/hash2jac/internal/j127"
	"example.com/hash2jac/suites/j127"
)

// inputs returns n inputs of a class, as measure draws them.
func inputs(n, size int, draw func([]byte, int), class int) [][]byte {
	source, all := rand.NewChaCha8([32]byte{}), make([][]byte, n)
	for i := range all {
		all[i] = make([]byte, size)
		must(source.Read(all[i]))
		draw(all[i], class)
	}
	return all
}

// isFixedPoint reports whether p is (xi, a (xi - x0)³) of docs/j127.md, where the
// map sends its exceptional inputs. The y is from PARI/GP.
func isFixedPoint[E field.Element[E]](f field.Field[E], p genus2.Point[E]) bool {
	x := field.VarTimeFromBigInt(f, number("129989160125462477263741823217362272671"))
	y := field.VarTimeFromBigInt(f, number("18758123393448947517242684132807062453"))
	sameX, sameY := p.X.Sub(x.Mul(p.Z)).IsZero(), p.Y.Sub(y.Mul(p.Z).Mul(p.Z.Square())).IsZero()
	return sameX&sameY&^p.Z.IsZero() == ct.True
}

func TestExceptionalElements(t *testing.T) {
	custom := j127AsCustom()
	f := custom.Target().Field()
	for class, wantDistinct := range []int{len(exceptional), 20} {
		distinct := map[string]bool{}
		for _, input := range inputs(5, j127core.RandomOracleSize, exceptionalElements(), class) {
			for ; len(input) > 0; input = input[j127core.L:] {
				u := input[:j127core.L]
				distinct[string(u)] = true

				var q [1]j127core.Point
				j127core.Map(q[:], []j127field.Element{j127field.Field{}.Reduce(u)})
				require.Equal(t, class == 0, isFixedPoint(j127field.Field{}, q[0]), "J127's map of %x", u)

				images, err := custom.Apply(f.Reduce(u))
				require.NoError(t, err)
				require.Equal(t, class == 0, isFixedPoint(f, genus2.Point[field.Residue](images[0])), "the custom map of %x", u)
			}
		}
		require.Len(t, distinct, wantDistinct, "class %d", class)
	}
}

func TestExceptionalSums(t *testing.T) {
	pool, identity := pointPool(), j127.NewIdentityPoint()
	kind := func(p, q *j127.Point) int {
		switch {
		case p.Equal(identity)&q.Equal(identity) == 1:
			return twoIdentities
		case p.Equal(identity)|q.Equal(identity) == 1:
			return oneIdentity
		case p.Equal(q) == 1:
			return doubling
		case p.Equal(new(j127.Point).Negate(q)) == 1:
			return opposites
		}
		return ordinary
	}
	for class, want := range []map[int]bool{
		{doubling: true, opposites: true, oneIdentity: true, twoIdentities: true},
		{ordinary: true},
	} {
		got := map[int]bool{}
		for _, input := range inputs(1000, 3, drawSum, class) {
			pair := addends(pool, input)
			got[kind(&pair[0], &pair[1])] = true
		}
		require.Equal(t, want, got, "class %d", class)
	}
}

// Each row must run on both classes, and they must differ.
func TestClassesDiffer(t *testing.T) {
	for _, row := range append(targets(), control()) {
		first, second := inputs(1, row.size, row.draw, 0)[0], inputs(1, row.size, row.draw, 1)[0]
		require.NotEqual(t, first, second, row.name)
		row.prepare(first)()
		row.prepare(second)()
	}
}
