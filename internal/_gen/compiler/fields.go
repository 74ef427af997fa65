package compiler

import (
	"math/big"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/j127/spec"
)

// A Field is a prime of 127 bits, and the folder of the package that has its Element.
type Field struct {
	Dir string
	P   *big.Int
}

// The fields that have compiled kernels.
var (
	J127  = Field{"internal/fields/j127field", spec.P()}
	GS127 = Field{"internal/fields/gs127field", arith.Ones(127)}
)
