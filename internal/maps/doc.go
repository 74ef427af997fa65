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
// Most maps solve a cubic, and share these words:
//
//   - A cover is a curve seen through a function z that takes each value three
//     times. The x of the points above one z are the roots of a cubic.
//   - delta is the square root in Cardan's formula for that cubic.
//   - The resolvent is the curve of the pairs (z, delta). A point of it supplies
//     the square root, which leaves one cube root between it and the cover.
//   - The pole is the point of the cover at which z is infinite.
//   - A step goes from a curve to a curve, where a map starts from the field.
//   - A form is a polynomial in x made homogeneous in (X, Z), so that it can be
//     evaluated at x = X/Z with no division.
//
// Costs count multiplications (M) and squarings (S), and a test checks them.
// The rule on masks in package genus2 holds here too.
package maps
