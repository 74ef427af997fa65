package standard

import (
	"slices"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/maps"
)

// A Field is what the maps need of a field, beyond the methods of its elements.
type Field[E Element[E]] struct {
	Modulus string // the characteristic p, big-endian
	Degree  int    // over the prime field: 1 or 2

	// Reduce reads Degree big-endian integers of one length, the constant term first, as
	// hash_to_field does. Bytes writes them as encodings do, with the constant term last.
	Reduce func([]byte) E
	Bytes  func(E) []byte

	// InverseRoots replaces each w, of one or two, by an r for which w r² is 1 if w is a
	// square, and NonSquare if it is not. 0 stays 0. maps.Squares calls NonSquare ν.
	InverseRoots   func([]E)
	One, NonSquare E
}

// LittleEndian returns x with its least significant byte first.
func (f *Field[E]) LittleEndian(x E) []byte {
	b := f.Bytes(x)
	slices.Reverse(b)
	return b
}

// inverseRoot is InverseRoots for one element.
func (f *Field[E]) inverseRoot(x E) E {
	r := []E{x}
	f.InverseRoots(r)
	return r[0]
}

// Sqrt returns the even square root of x, which must be a square.
func (f *Field[E]) Sqrt(x E) E {
	root := x.Mul(f.inverseRoot(x))
	return root.Neg().Select(root, root.IsOdd())
}

// squares returns the constants of a map whose non-square is z.
func (f *Field[E]) squares(z E) maps.Squares[E] {
	return maps.Squares[E]{One: f.One, Z: z, Root: f.Sqrt(z.Mul(f.NonSquare.Invert())), IsOdd: IsOdd[E]}
}

// IsOdd is the method of that name, as package maps takes it.
func IsOdd[E Element[E]](x E) ct.Mask { return x.IsOdd() }

// radicands runs the first half of a map on one or two elements, and takes the inverse
// roots together, which is faster than in turn.
func radicands[E Element[E], State any](f *Field[E], start func(E) (State, E), u []E) (states [maxElements]State, roots []E) {
	roots = make([]E, len(u))
	for i := range u {
		states[i], roots[i] = start(u[i])
	}
	f.InverseRoots(roots)
	return states, roots
}
