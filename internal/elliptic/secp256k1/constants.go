package secp256k1

// scripts/standard.gp derives or checks every number in this file, and .ci/constants
// compares the two.

import "example.com/hash2jac/internal/elliptic/standard"

var order = standard.Order{
	Hex: "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141",
}

// isogenous is the curve E' of RFC 9380, section 8.7, with the isogeny of degree 3 in appendix E.1.
var isogenous = standard.Isogenous{
	A: []string{"3f8731abdd661adca08a5558f0f5d272e953d363cb6f0e5d405447c01a444533"},
	B: []string{"6eb"},
	X: []string{
		"8e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38daaaaa88c",
		"534c328d23f234e6e2a413deca25caece4506144037c40314ecbd0b53d9dd262",
		"7d3d4c80bc321d5b9f315cea7fd44c5d595d2fc0bf63b92dfff1044f17c6581",
		"8e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38e38daaaaa8c7",
	},
	Y: []string{
		"2f684bda12f684bda12f684bda12f684bda12f684bda12f684bda12f38e38d84",
		"29a6194691f91a73715209ef6512e576722830a201be2018a765e85a9ecee931",
		"c75e0c32d5cb7c0fa9d0a54b12a0a6d5647ab046d686da6fdffc90fc201d71a3",
		"4bda12f684bda12f684bda12f684bda12f684bda12f684bda12f684b8e38e23c",
	},
	K: []string{"1", "76d6e37b21c1ee0efbe2596a8daa112a0369b5b20faf20dde2952b309546368a"},
}
