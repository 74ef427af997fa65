package curve448

// scripts/standard.gp derives or checks every number in this file, and .ci/constants
// compares the two.

import "example.com/hash2jac/internal/elliptic/standard"

var order = standard.Order{
	Hex:          "3fffffffffffffffffffffffffffffffffffffffffffffffffffffff7cca23e9c44edb49aed63690216cc2728dc58f552378c292ab5844f3",
	LittleEndian: true,
}
