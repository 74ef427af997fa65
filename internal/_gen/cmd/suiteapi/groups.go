package main

const atInfinity = " The identity has none, and gives zeros, which no other result does."

var groups = []group{
	{Package: "nist", Prefix: "P256", Name: "P-256", Maps: []string{"SSWU"}},
	{Package: "nist", Prefix: "P384", Name: "P-384", Maps: []string{"SSWU", "Icart"}},
	{Package: "nist", Prefix: "P521", Name: "P-521", Maps: []string{"SSWU"}},
	{
		Package: "secp256k1", Name: "secp256k1", Maps: []string{"SSWU"},
		Core: "secp256k1", Method: "Method", Element: "Element",
		Encoding: "p in the compressed form of SEC 1. That is 33 bytes, or one zero byte for the identity, " +
			"so whether p is the identity is no secret from this method.",
		Coordinates: "each as 32 big-endian bytes." + atInfinity,
	},
	{
		Package: "curve25519", Name: "curve25519", Maps: []string{"ELL2"},
		Core: "curve25519", Method: "Montgomery", Element: "Element",
		Encoding:    "the u-coordinate of p in 32 bytes, as X25519 takes it (RFC 7748). The identity gives zeros.",
		Coordinates: "which RFC 7748 calls u and v, each as 32 little-endian bytes." + atInfinity,
	},
	{
		Package: "edwards25519", Name: "edwards25519", Maps: []string{"ELL2"},
		Core: "curve25519", Method: "Edwards", Element: "Element",
		Encoding:    "the 32 bytes that encode p in RFC 8032, section 5.1.2.",
		Coordinates: "each as 32 little-endian bytes.",
	},
	{
		Package: "ristretto255", Name: "ristretto255", Maps: []string{"R255MAP"},
		Core: "curve25519", Method: "Ristretto", Element: "Element",
		Encoding: "the 32 bytes that encode p in RFC 9496, section 4.3.2.",
	},
	{
		Package: "curve448", Name: "curve448", Maps: []string{"ELL2"},
		Core: "curve448", Method: "Montgomery", Element: "Element",
		Encoding:    "the u-coordinate of p in 56 bytes, as X448 takes it (RFC 7748). The identity gives zeros.",
		Coordinates: "which RFC 7748 calls u and v, each as 56 little-endian bytes." + atInfinity,
	},
	{
		Package: "edwards448", Name: "edwards448", Maps: []string{"ELL2"},
		Core: "curve448", Method: "Edwards", Element: "Element",
		Encoding:    "the 57 bytes that encode p in RFC 8032, section 5.2.2.",
		Coordinates: "each as 56 little-endian bytes.",
	},
	{
		Package: "decaf448", Name: "decaf448", Maps: []string{"D448MAP"},
		Core: "curve448", Method: "Decaf", Element: "Element",
		Encoding: "the 56 bytes that encode p in RFC 9496, section 5.3.2.",
	},
	{
		Package: "bls12381", Prefix: "G1", Name: "G1", Maps: []string{"SSWU"},
		Core: "bls12381", Method: "G1", Element: "Element",
		Encoding:    "p in ZCash's compressed form, which has 48 bytes.",
		Coordinates: "each as 48 big-endian bytes." + atInfinity,
	},
	{
		Package: "bls12381", Prefix: "G2", Name: "G2", Maps: []string{"SSWU"},
		Core: "bls12381", Method: "G2", Element: "Quadratic",
		Encoding: "p in ZCash's compressed form, which has 96 bytes.",
		Coordinates: "each in 96 bytes as ZCash's forms have it: for c0 + c1 i, " +
			"first c1 and then c0, both big-endian." + atInfinity,
	},
}
