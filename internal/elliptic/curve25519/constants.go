package curve25519

// scripts/standard.gp derives or checks every number in this file, and .ci/constants
// compares the two.

import "example.com/hash2jac/internal/elliptic/standard"

var order = standard.Order{
	Hex:          "1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed",
	LittleEndian: true,
}
