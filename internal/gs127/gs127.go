// Package gs127 computes in the Jacobian of the Gaudry-Schost curve over 2^127 - 1, and finds
// points on the curve for GS127.
//
// The files kernels* are generic formulas, compiled with the constants of package spec into Go,
// into MULX assembly, and into IFMA assembly for 32 lanes. The files group.go and batch.go are
// copies of package j127's.
package gs127

//go:generate go -C ../_gen run ./cmd/groups gs127

// A workspace is the part of a Batch that only this curve needs.
type workspace struct {
	hashing
	multiplying
	checking
}
