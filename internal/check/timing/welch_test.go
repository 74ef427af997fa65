package main

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestWelch(t *testing.T) {
	// The means are 3 and 6 and the variances 5/2 and 16, so t = -3/√(1/2 + 16/3).
	var a, b moments
	for _, x := range []float64{1, 2, 3, 4, 5} {
		a.add(x)
	}
	for _, x := range []float64{2, 6, 10} {
		b.add(x)
	}
	assert.InDelta(t, -1.242118006816, welch(a, b), 1e-11)
	assert.Zero(t, welch(a, moments{}))
}

// A shift of a tenth of the noise must show through rare, huge outliers, and
// equal classes must pass.
func TestCutOffs(t *testing.T) {
	for _, shift := range []float64{0, 1} {
		r := rand.New(rand.NewPCG(1, 2))
		times := make([]float64, 100_000)
		for i := range times {
			times[i] = 1000 + 10*r.NormFloat64() + shift*float64(i%2)
			if r.IntN(200) == 0 {
				times[i] += 1e6
			}
		}
		c := newComparison(times[:batch])
		for i, time := range times[batch:] {
			c.add(i%2, time)
		}
		assert.Equal(t, shift > 0, c.maxT() > threshold, "shift %v gave t = %v", shift, c.maxT())
	}
}
