package main

import (
	"math"
	"slices"
)

// moments accumulates a mean and a variance by Welford's method.
type moments struct{ n, mean, squares float64 }

func (m *moments) add(x float64) {
	m.n++
	delta := x - m.mean
	m.mean += delta / m.n
	m.squares += delta * (x - m.mean)
}

// welch returns Welch's t for the difference of two means, or 0 if the samples
// are too few or all the same.
func welch(a, b moments) float64 {
	if a.n < 2 || b.n < 2 || a.mean == b.mean {
		return 0
	}
	return (a.mean - b.mean) / math.Sqrt(a.squares/(a.n-1)/a.n+b.squares/(b.n-1)/b.n)
}

// Interrupts and other programs give times a long tail that drowns a small
// difference. So the test is repeated on the samples below these quantiles.
var quantiles = [...]float64{0.25, 0.5, 0.75, 0.9, 0.99, 1}

// A comparison holds the times of two classes, below each cut-off.
type comparison struct {
	median  float64
	cutOffs [len(quantiles)]float64
	classes [len(quantiles)][2]moments
}

// newComparison takes its cut-offs from times that are not used again.
func newComparison(times []float64) *comparison {
	sorted := slices.Sorted(slices.Values(times))
	c := &comparison{median: sorted[len(sorted)/2]}
	sorted = append(sorted, math.Inf(1))
	for i, q := range quantiles {
		c.cutOffs[i] = sorted[int(q*float64(len(times)))]
	}
	return c
}

func (c *comparison) add(class int, time float64) {
	for i, cutOff := range c.cutOffs {
		if time <= cutOff {
			c.classes[i][class].add(time)
		}
	}
}

// fewest is the size of class below which t is too far from normal to be used.
const fewest = 100

// maxT returns the largest |t| over the cut-offs.
func (c *comparison) maxT() (t float64) {
	for _, m := range c.classes {
		if min(m[0].n, m[1].n) >= fewest {
			t = max(t, math.Abs(welch(m[0], m[1])))
		}
	}
	return t
}
