// Package maps holds the constant-time half of every map to a curve: the
// straight-line formulas, over any field. Package setup/derive computes their
// constants, in variable time, and docs/maps.md derives them. Section numbers
// are those of Couveignes and Lercier, "The geometry of some parameterizations
// and encodings".
//
// A formula takes no root itself. Start goes as far as a radicand, and Finish
// goes on from the inverse of its root, so the caller can take the roots of
// several inputs together. The inverse cube root r = x^((p-2)/3), for one, gives
// both x^(1/3) = x r² and its inverse for one exponentiation. Values are
// fractions throughout, so no formula inverts.
//
// Costs count multiplications (M) and squarings (S), and a test checks them.
// The rule on masks in package genus2 holds here too.
package maps
