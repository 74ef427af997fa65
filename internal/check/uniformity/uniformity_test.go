package uniformity

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/maps/search"
	"example.com/hash2jac/jacobian"
)

type (
	residue = field.Residue
	class   = jacobian.Class[residue]
)

// An image is a point, with the number of inputs that give it.
type image struct {
	point  jacobian.Point[residue]
	weight int64
}

func TestFourEncodingsSufficeWhereTwoDoNot(t *testing.T) {
	// The orders are from PARI/GP's hyperellcharpoly. They are square-free, so the
	// groups are cyclic.
	for i, c := range []struct {
		name  string
		build func(*testing.T) *h2c.Map[residue]
		order int
	}{
		{"small cardan", found(h2c.MethodCardan, 53, 44, 13, 26, 43, 3, 6, 12), 2706},
		{"cardan", found(h2c.MethodCardan, 509, 190, 180, 329, 320, 10, 137, 1), 263190},
		{"trigonal", found(h2c.MethodTrigonal, 509, 400, 108, 252, 230, 384, 201, 1), 257745},
		{"fifth root", fifthRootChain, 261899},
		{"search", found(h2c.MethodSearch, 509, 245, 59, 374, 35, 239, 131, 1), 249910},
	} {
		if i > 0 && testing.Short() {
			break
		}
		t.Run(c.name, func(t *testing.T) {
			m := c.build(t)
			images := mapImages(t, m)
			if c.name == string(h2c.MethodSearch) {
				images = searchImages(t, m.Target())
			}
			curve, err := m.Target().Jacobian()
			require.NoError(t, err)
			j := newGroup(t, m.Target().Field(), curve, images, c.order)
			d, p := j.distances(images), float64(j.f.Modulus().Int64())
			t.Logf("p = %v, %d elements: two %.3f, three %.3f, four %.4f = %.1f/p", p, c.order, d[2], d[3], d[4], d[4]*p)

			// Two points reach about half the group at best, as their order is lost.
			assert.Greater(t, d[2], 0.45)
			// The proved bounds say nothing at this size. But were the averages of the
			// characters normal, with the variance c that Parseval's identity gives them,
			// the eighth moment would be 24 c⁴. The maps must do as well as that.
			collision := j.collision(images)
			assert.Less(t, d[4], math.Sqrt(24*float64(c.order))*collision*collision/2)
			if p > 500 {
				assert.Less(t, d[4], 0.1)
			}
			if i == 0 {
				assert.InDelta(t, j.distanceOfPairs(images), d[2], 1e-12, "the convolution disagrees with the group law")
			}
		})
	}
}

// found returns the map that h2c.Find chooses, which must have the given method.
func found(method h2c.Method, p int64, f ...int64) func(*testing.T) *h2c.Map[residue] {
	return func(t *testing.T) *h2c.Map[residue] {
		coefficients := make([]*big.Int, len(f))
		for i, n := range f {
			coefficients[i] = big.NewInt(n)
		}
		params, err := h2c.Find(big.NewInt(p), coefficients)
		require.NoError(t, err)
		require.Equal(t, method, params.Method())
		return params.Map()
	}
}

// fifthRootChain is Icart's map, Cardan's formula and a fifth root.
func fifthRootChain(t *testing.T) *h2c.Map[residue] {
	m := found(h2c.MethodCardan, 509, 216, 193, 386, 476, 254, 135, 1)(t)
	f := m.Target().Field()
	step, err := h2c.NewFamily63(f, field.Int(f, 3), field.Int(f, 3), field.Int(f, 14), field.Int(f, 1))
	require.NoError(t, err)
	m, err = m.Then(step)
	require.NoError(t, err)
	return m
}

// mapImages applies m to every element of its field.
func mapImages(t *testing.T, m *h2c.Map[residue]) (images []image) {
	f := m.Target().Field()
	for u := range f.Modulus().Int64() {
		q, err := m.Apply(field.Int(f, u))
		require.NoError(t, err)
		images = append(images, image{q[0], 1})
	}
	return images
}

// searchImages returns the distribution of one point of a Hasher's search, given
// that it succeeds: every first candidate that it keeps, with every sign.
func searchImages(t *testing.T, c *h2c.Curve[residue]) (images []image) {
	f := c.Field()
	s, err := search.New(f, c.Coefficients(), 1)
	require.NoError(t, err)
	p, u := f.Modulus().Int64(), make([]residue, s.Inputs())
	for x := range p {
		for parity := range int64(2) {
			var q [1]genus2.Point[residue]
			u[0], u[s.Candidates()] = field.Int(f, x), field.Int(f, parity)
			if s.Find(q[:], u); q[0].X.Sub(u[0]).IsZero() != 0 {
				images = append(images, image{q[0], (p+1)/2 - parity})
			}
		}
	}
	return images
}
