// Package formula holds the constant-time formulas of the maps that package
// radical does not: sections 3, 5 and 6 of Couveignes and Lercier, and the group
// law of an elliptic curve. Package derive computes their constants, and
// docs/maps.md derives them.
//
// As in package radical, Start goes as far as a radicand, and Finish goes on
// from the inverse of its root. Costs count multiplications (M) and squarings
// (S).
package formula
