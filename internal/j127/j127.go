// Package j127 computes in J127's Jacobian, and maps field elements into it.
//
// The files kernels* are generic formulas, compiled with the constants of package spec into
// Go, into MULX assembly, and into IFMA assembly for 32 lanes. The files group.go and batch.go
// hold nothing that is special to this curve, and package gs127 gets a copy of them.
package j127

//go:generate go -C ../_gen run ./cmd/groups j127

import "example.com/hash2jac/internal/fields/lanes"

// A workspace is the part of a Batch that only this curve needs.
type workspace struct {
	hashing
	multiplying
	checking
}

// pointLanes holds a Point in each lane.
type pointLanes = struct{ X, Y, Z lanes.Element }
