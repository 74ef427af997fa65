package h2c_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/h2c"
)

// The primes reach from where the Hasse-Weil bound promises no point in genus
// 3, to one with 2⁵ dividing p - 1.
func TestSearchEveryInput(t *testing.T) {
	primes := []int{97, 29, 43, 103}
	if testing.Short() {
		primes = primes[:1]
	}
	for _, p := range primes {
		a := newArena(t, p)
		for degree := 5; degree <= 8; degree++ {
			f := a.draw(degree)
			for f.Degree() != degree || !f.IsSquareFree() {
				f = a.draw(degree)
			}
			m, err := h2c.NewSearch(must(h2c.NewCurve(a.f, a.elements(f))))
			require.NoError(t, err)
			image := map[string]bool{}
			for _, name := range a.images(m, a.inputs()...) {
				image[name] = true
			}
			// A random function reaches about 63% of the points.
			require.Greater(t, len(image), min(p, len(a.points(equation{f: f})))*2/5, "%v mod %d", f, p)
		}
	}
}

// Each point of a hash is uniform, but for the double weight of a point with
// y = 0, and its sign tells nothing of the next one's.
func TestSearchIsUniform(t *testing.T) {
	a := newArena(t, 61)
	params := must(h2c.Find(a.p, bigInts(0, 3, 0, 1, 0, 1)))
	h, e := must(params.NewHasher(customConfig)), a.equationOf(params.Map().Target())
	hashes := rounds(400)
	seen, sameSign := map[string]float64{}, 0
	for i := range hashes {
		q := must(h.Stages(big.NewInt(int64(i)).Bytes())).Q
		for _, name := range a.names(e, q) {
			seen[name]++
		}
		sameSign += (^(a.f.IsOdd(q[0].Y) ^ a.f.IsOdd(q[1].Y))).Bit()
	}
	weights, total := map[string]float64{}, 0.0
	for _, name := range a.names(e, a.points(e)) {
		if strings.HasSuffix(name, " 1)") {
			weights[name] = float64(1 + strings.Count(name, " 0,"))
			total += weights[name]
		}
	}
	chiSquare, freedom := 0.0, float64(len(weights)-1)
	for name, weight := range weights {
		expected := 4 * float64(hashes) * weight / total
		chiSquare += (seen[name] - expected) * (seen[name] - expected) / expected
	}
	require.InDelta(t, freedom, chiSquare, 4*math.Sqrt(2*freedom))
	require.InDelta(t, hashes/2, sameSign, 2*math.Sqrt(float64(hashes)))
}

// A hash through a step after the search still shares one list of candidates.
func TestSearchComposes(t *testing.T) {
	a := newArena(t, 1013)
	f := a.ints(1, 2, 0, 3, 0, 1)
	step := must(h2c.NewTrigonal(must(h2c.NewCurve(a.f, a.elements(f))), curvePoint{X: a.int(0), Y: a.int(1), Z: a.int(1)}))
	m := must(must(h2c.NewSearch(step.Source())).Then(step))
	for nonUniform, points := range map[bool]int{false: 4, true: 2} {
		h := must(h2c.NewJacobianHasher(m, h2c.Config{Expander: must(h2c.XOF(h2c.SHAKE128, 128)), DST: customConfig.DST, NonUniform: nonUniform}))
		stages := must(h.Stages(nil))
		require.Len(t, a.names(equation{f: f}, stages.Q), points)
		require.InDelta(t, 175, len(stages.U), 15)
	}
}

func TestSearchRefuses(t *testing.T) {
	a := newArena(t, 7)
	for want, c := range map[string]*h2c.Curve[residue]{
		"curve is nil":              nil,
		"not made by a constructor": {},
		"of genus 2 or 3":           must(h2c.NewEllipticCurve(a.f, a.int(1), a.int(1))),
		"no affine point":           must(h2c.NewCurve(a.f, a.elements(a.ints(3, 0, 0, 0, 0, 0, 3)))),
	} {
		_, err := h2c.NewSearch(c)
		require.ErrorContains(t, err, want)
	}
}
