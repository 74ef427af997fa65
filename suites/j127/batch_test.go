package j127

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
)

// sizes has batches that end below, at and above a whole number of lanes and of shared inversions.
var sizes = []int{0, 1, 2, 31, 32, 33, 64 + 25, 129}

func (s source) points(n int) (points []Point) {
	for range n {
		points = append(points, *s.point())
	}
	return points
}

// scalars has a 0 in about every eighth place.
func (s source) scalars(n int) (scalars []Scalar) {
	for range n {
		scalars = append(scalars, *s.scalar().Select(NewScalar(), s.scalar(), s.IntN(8)/7))
	}
	return scalars
}

func eachSize(t *testing.T, test func(t *testing.T, s source, n int)) {
	cpu.EachPath(t, func(t *testing.T) {
		for _, n := range sizes {
			if n <= 33 || cpu.IFMA || !testing.Short() {
				test(t, newSource(t), n)
			}
		}
	}, &cpu.IFMA)
}

func TestScalarMultBatch(t *testing.T) {
	eachSize(t, func(t *testing.T, s source, n int) {
		for _, scalars := range [][]Scalar{s.scalars(n), {*s.scalarOf(big.NewInt(-12345))}} {
			points, out := s.points(n), make([]Point, n)
			var want []byte
			for i := range points {
				want = append(want, new(Point).ScalarMult(&scalars[min(i, len(scalars)-1)], &points[i]).Bytes()...)
			}
			require.NoError(t, ScalarMultBatch(out, scalars, points))
			require.Equal(t, want, AppendBatch(nil, out))
			require.NoError(t, ScalarMultBatch(points, scalars, points))
			require.Equal(t, want, AppendBatch(nil, points))
		}
	})
}

func TestDecodeBatch(t *testing.T) {
	eachSize(t, func(t *testing.T, s source, n int) {
		encoded, before := AppendBatch(nil, s.points(n)), s.points(n)
		points := slices.Clone(before)
		require.NoError(t, DecodeBatch(points, encoded))
		require.Equal(t, encoded, AppendBatch(nil, points))
		if n == 0 {
			return
		}

		// The first bad encoding is named. The points before it are set, and no others.
		for _, first := range []int{0, n / 2, n - 1} {
			spoilt, points := slices.Clone(encoded), slices.Clone(before)
			copy(spoilt[(n-1)*PointSize:], make([]byte, PointSize))
			copy(spoilt[first*PointSize:], append(bytes.Repeat([]byte{0xff}, 16), 0))
			require.ErrorContains(t, DecodeBatch(points, spoilt), fmt.Sprintf("%s: point %d: a coordinate is not below p", name, first))
			require.Equal(t, slices.Concat(encoded[:first*PointSize], AppendBatch(nil, before[first:])), AppendBatch(nil, points))
		}
	})
}

func TestInvertBatch(t *testing.T) {
	s := newSource(t)
	for _, n := range sizes {
		scalars, out := s.scalars(n), make([]Scalar, n)
		require.NoError(t, InvertBatch(out, scalars))
		for i := range scalars {
			want := new(big.Int).Exp(integer(&scalars[i]), new(big.Int).Sub(order, big.NewInt(2)), order)
			require.Zero(t, want.Cmp(integer(&out[i])))
		}
		require.NoError(t, InvertBatch(scalars, scalars))
		for i := range scalars {
			require.Equal(t, 1, scalars[i].Equal(&out[i]))
		}
	}
}

func TestBatchesRefuseBadShapes(t *testing.T) {
	s := newSource(t)
	points, scalars := s.points(8), s.scalars(8)
	encoded, scalarsBefore := AppendBatch(nil, points), slices.Clone(scalars)
	for cause, errs := range map[string][]error{
		"scalars for": {
			ScalarMultBatch(points, scalars[:7], points), ScalarMultBatch(points, nil, points),
			ScalarMultBatch(points[:1], scalars, points[:1]), ScalarMultBatch(nil, scalars, nil),
		},
		"has room for": {
			ScalarMultBatch(points[:3], scalars[:1], points[4:]), ScalarMultBatch(points, scalars[:1], nil),
			InvertBatch(scalars[:3], scalars[4:]), InvertBatch(nil, scalars),
		},
		"overlaps": {
			ScalarMultBatch(points[3:7], scalars[:1], points[:4]), ScalarMultBatch(points[:4], scalars[:1], points[3:7]),
			InvertBatch(scalars[1:], scalars[:7]), InvertBatch(scalars[:7], scalars[1:]),
		},
		"bytes for": {
			DecodeBatch(points, encoded[1:]), DecodeBatch(points, encoded[PointSize:]),
			DecodeBatch(points[:7], encoded[1:]), DecodeBatch(nil, encoded), DecodeBatch(points, nil),
		},
		"messages": {HashBatch(points, nil, testTag)},
		"is empty": {HashBatch(points, make([][]byte, len(points)), nil)},
	} {
		for _, err := range errs {
			require.ErrorContains(t, err, cause)
		}
	}
	require.Equal(t, encoded, AppendBatch(nil, points))
	for i := range scalars {
		require.Equal(t, 1, scalars[i].Equal(&scalarsBefore[i]))
	}
	require.NoError(t, ScalarMultBatch(points[:4], scalars[:1], points[4:]), "neighbours do not overlap")
}

func TestHashBatch(t *testing.T) {
	eachSize(t, func(t *testing.T, s source, n int) {
		msgs, points := make([][]byte, n), make([]Point, n)
		var want []byte
		for i := range msgs {
			msgs[i] = s.Bytes(3 * i)
			want = append(want, must(Hash(msgs[i], testTag)).Bytes()...)
		}
		require.NoError(t, HashBatch(points, msgs, testTag))
		require.Equal(t, want, AppendBatch(nil, points))
		clear(points)
		require.NoError(t, must(NewHasher(SHA256RO, testTag)).HashBatch(points, msgs))
		require.Equal(t, want, AppendBatch(nil, points))
	})
}

// TestBatchesDoNotAllocate takes the least of a few runs, since a pool may drop what it holds.
func TestBatchesDoNotAllocate(t *testing.T) {
	s := newSource(t)
	points, scalars, msgs := s.points(33), s.scalars(33), make([][]byte, 33)
	encoded, least := AppendBatch(nil, points), 1.0
	for i := 0; i < 50 && least > 0; i++ {
		least = min(least, testing.AllocsPerRun(1, func() {
			if errors.Join(HashBatch(points, msgs, testTag), InvertBatch(scalars, scalars), ScalarMultBatch(points, scalars, points),
				DecodeBatch(points, AppendBatch(encoded[:0], points))) != nil {
				t.Fail()
			}
			if p, err := Hash(nil, testTag); err != nil || p.Equal(&points[0]) == 1 {
				t.Fail()
			}
		}))
	}
	require.Zero(t, least)
}
