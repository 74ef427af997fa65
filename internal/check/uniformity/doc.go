// Package uniformity computes, on small Jacobians, the exact statistical distance
// between a sum of encodings and a uniform element.
//
// It consists of tests. docs/uniformity.md has the bounds for real sizes.
package uniformity
