package uniformity

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/jacobian"
)

// A group is a small cyclic Jacobian with discrete logarithms, which turn the
// distribution of a sum into a convolution.
type group struct {
	t     *testing.T
	f     field.Field[residue]
	curve *jacobian.Curve[residue]
	order int
	baby  map[string]int // the first multiples of a generator
	giant class          // minus the multiple after those
}

// newGroup finds a generator among the pairs of images, and prepares to take a
// logarithm for each image.
func newGroup(t *testing.T, f field.Field[residue], curve *jacobian.Curve[residue], images []image, order int) *group {
	j := &group{t: t, f: f, curve: curve, order: order, baby: map[string]int{}}
	for _, other := range images {
		if g := j.pair(images[1], other); j.generates(g) {
			c := curve.Identity()
			for i := range min(order, int(math.Sqrt(float64(order)*float64(len(images))/2))) {
				j.baby[j.key(c)], c = i, c.Add(g)
			}
			j.giant = c.Neg()
			return j
		}
	}
	t.Fatalf("found no element of order %d", order)
	return nil
}

func (j *group) generates(g class) bool {
	kills := func(n int) bool { return g.ScalarMult(big.NewInt(int64(n)).Bytes()).IsIdentity() != 0 }
	for q := 2; q <= j.order; q++ {
		if j.order%q == 0 && kills(j.order/q) {
			return false
		}
	}
	return kills(j.order)
}

func (j *group) pair(p, q image) class {
	c, err := j.curve.Sum(p.point, q.point)
	require.NoError(j.t, err)
	return c
}

func (j *group) key(c class) (key string) {
	m, err := c.Mumford()
	require.NoError(j.t, err)
	for _, x := range []residue{m.U[0], m.U[1], m.U[2], m.V[0], m.V[1], m.Infinity} {
		b, err := j.f.Encode(x)
		require.NoError(j.t, err)
		key += string(b)
	}
	return key
}

// log is Shanks's method.
func (j *group) log(c class) int {
	for n := 0; n < j.order; n, c = n+len(j.baby), c.Add(j.giant) {
		if i, ok := j.baby[j.key(c)]; ok {
			return n + i
		}
	}
	j.t.Fatal("a class lies outside the group")
	return 0
}

// distances returns, at each n up to 4, the distance from uniform of the sum of
// n independent images. Any fixed point can stand for half the canonical class:
// that only translates the sum.
func (j *group) distances(images []image) (d [5]float64) {
	weights := map[int]int64{}
	for _, im := range images {
		weights[j.log(j.pair(images[0], im))] += im.weight
	}
	counts := make([]int64, j.order)
	counts[0] = 1
	for n := 1; n < len(d); n++ {
		next := make([]int64, j.order)
		for shift, weight := range weights {
			for i, count := range counts[:j.order-shift] {
				next[shift+i] += count * weight
			}
			for i, count := range counts[j.order-shift:] {
				next[i] += count * weight
			}
		}
		counts, d[n] = next, distance(next)
	}
	return d
}

// collision returns the probability that two independent images are one point.
func (j *group) collision(images []image) float64 {
	var squares, total int64
	weights := map[string]int64{}
	for _, im := range images {
		weights[j.key(j.pair(images[0], im))] += im.weight
	}
	for _, weight := range weights {
		squares, total = squares+weight*weight, total+weight
	}
	return float64(squares) / float64(total*total)
}

// distanceOfPairs is the distance for two images, with no logarithm.
func (j *group) distanceOfPairs(images []image) float64 {
	places, counts := map[string]int{}, make([]int64, j.order)
	for _, p := range images {
		for _, q := range images {
			key := j.key(j.pair(p, q))
			if _, ok := places[key]; !ok {
				places[key] = len(places)
			}
			counts[places[key]] += p.weight * q.weight
		}
	}
	return distance(counts)
}

// distance returns half the sum of |Pr[x] - 1/N|. The counts are exact, so only
// this last step rounds.
func distance(counts []int64) (d float64) {
	var total float64
	for _, count := range counts {
		total += float64(count)
	}
	for _, count := range counts {
		d += math.Abs(float64(count)/total-1/float64(len(counts))) / 2
	}
	return d
}
