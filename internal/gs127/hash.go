package gs127

import (
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/gs127/spec"
)

// A hash expands to Inputs field elements of L bytes each: candidates for the x of its Points,
// and then a sign for each of those.
const (
	L          = 32
	Points     = spec.Points
	candidates = 148
	Inputs     = candidates + Points
)

// cofactorBits says that a hash is multiplied by 2⁴.
const cofactorBits = 4

// FromUniform sets p to 16 (Q0 + Q1 + Q2 + Q3 - 2K) for the message that expands to uniform,
// which has Inputs times L bytes.
func FromUniform(p *Class, uniform []byte) {
	var (
		q [Points]Point
		u [Inputs]Element
	)
	Stages(p, q[:], u[:], uniform)
}

// Stages is [FromUniform] with the values on the way: the Inputs field elements u, and the
// Points q that the search finds among them.
func Stages(p *Class, q []Point, u []Element, uniform []byte) {
	for i := range u {
		u[i] = gs127field.FromWide((*[L]byte)(uniform[i*L:]))
	}
	var (
		values [candidates]Element
		found  spec.Found[Element]
		second Class
	)
	for i := range values {
		rightSide(&values[i], &u[i])
	}
	roots := values
	if inLanes(candidates, 0) {
		squareRootsInLanes(roots[:])
	} else {
		gs127field.Field{}.SquareRoots(roots[:])
	}
	for i := candidates - 1; i >= 0; i-- {
		push(&found, &found, &u[i], &values[i], &roots[i])
	}

	for i := range q {
		withSign(&q[i], &found.X[i], &found.Y[i], &u[candidates+i])
	}
	pair(p, &q[0], &q[1])
	pair(&second, &q[2], &q[3])
	add(p, p, &second)
	*p = Group{}.DoubleTimes(*p, cofactorBits)
}

// squareRootsInLanes is gs127field.Field.SquareRoots. It has a frame of its own, since the taint
// check loses its way in a large one.
//
//go:noinline
func squareRootsInLanes(xs []Element) {
	var (
		f gs127field.Lanes
		x lanes.Element
	)
	for len(xs) > 0 {
		copy(f.Elements[:], xs)
		f.Pack(&x)
		f.SquareRoot(&x, &x)
		xs = xs[copy(xs, f.Unpack(&x)[:]):]
	}
}

// hashing is the memory of Batch.Hash.
type hashing struct {
	x, value lanes.Element
	found    FoundLanes
	q        [Points]struct{ X, Y, Z lanes.Element }
	second   ClassLanes

	// Uniform takes the expanded messages, one after the other.
	Uniform [Lanes * Inputs * L]byte
}

// Hash sets the first n Points from the first n expansions in Uniform, which have size bytes each:
// Inputs times L. Each lane goes through all the candidates of one message.
func (b *Batch) Hash(n, size int) {
	const fewest = 24
	if !inLanes(n, fewest) {
		for i := range n {
			FromUniform(&b.Points[i], b.Uniform[i*size:][:size])
		}
		return
	}
	b.found = FoundLanes{}
	for i := candidates - 1; i >= 0; i-- {
		b.field.PackWide(&b.x, b.Uniform[i*L:], size, n)
		rightSideLanes(&b.value, &b.x)
		b.field.SquareRoot(&b.root, &b.value)
		pushLanes(&b.found, &b.found, &b.x, &b.value, &b.root)
	}

	for i := range b.q {
		b.field.PackWide(&b.x, b.Uniform[(candidates+i)*L:], size, n)
		withSignLanes(&b.q[i], &b.found.X[i], &b.found.Y[i], &b.x)
	}
	pairLanes(&b.p, &b.q[0], &b.q[1])
	pairLanes(&b.second, &b.q[2], &b.q[3])
	addLanes(&b.p, &b.p, &b.second)
	for range cofactorBits {
		doubleLanes(&b.p, &b.p)
	}
	b.unpack(&b.p)
}
