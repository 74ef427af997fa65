package gs127

import (
	"example.com/hash2jac/internal/ct"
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
	var q [Points]Point
	Stages(p, q[:], nil, uniform)
}

// Stages is [FromUniform] with the values on the way: the field elements u, as many as it has room
// for, and the Points q that the search finds.
func Stages(p *Class, q []Point, u []Element, uniform []byte) {
	for i := range u {
		u[i] = input(uniform, i)
	}
	var found spec.Found[Element]
	if inLanes(candidates, 0) {
		searchInLanes(&found, uniform)
	} else {
		search(&found, uniform)
	}
	for i := range q {
		sign := input(uniform, candidates+i)
		withSign(&q[i], &found.X[i], &found.Y[i], &sign)
	}

	var second Class
	pair(p, &q[0], &q[1])
	pair(&second, &q[2], &q[3])
	add(p, p, &second)
	*p = Group{}.DoubleTimes(*p, cofactorBits)
}

func input(uniform []byte, i int) Element { return gs127field.FromWide((*[L]byte)(uniform[i*L:])) }

// search pushes every candidate into found.
func search(found *spec.Found[Element], uniform []byte) {
	var xs, values [candidates]Element
	for i := range xs {
		xs[i] = input(uniform, i)
		rightSide(&values[i], &xs[i])
	}
	ys := values
	gs127field.Field{}.SquareRoots(ys[:])
	for i := candidates - 1; i >= 0; i-- {
		var good ct.Mask
		isRoot(&good, &ys[i], &values[i])
		push(found, found, &xs[i], &ys[i], &good)
	}
}

// A trial is 32 candidates.
type trial struct {
	x, value, y lanes.Element
	good        lanes.Mask
}

// run tries the first n candidates that start at multiples of stride in uniform.
func (t *trial) run(f *gs127field.Lanes, uniform []byte, stride, n int) {
	f.PackWide(&t.x, uniform, stride, n)
	rightSideLanes(&t.value, &t.x)
	f.SquareRoot(&t.y, &t.value)
	isRootLanes(&t.good, &t.y, &t.value)
}

// searchInLanes is search with a candidate in each lane.
func searchInLanes(found *spec.Found[Element], uniform []byte) {
	var (
		f gs127field.Lanes
		t trial
	)
	for first := (candidates - 1) / Lanes * Lanes; first >= 0; first -= Lanes {
		n := min(Lanes, candidates-first)
		t.run(&f, uniform[first*L:], L, n)
		xs := *f.Unpack(&t.x)
		ys := f.Unpack(&t.y)
		for i := n - 1; i >= 0; i-- {
			good := t.good.Get(i)
			push(found, found, &xs[i], &ys[i], &good)
		}
	}
}

// hashing is the memory of Batch.Hash.
type hashing struct {
	trial  trial
	found  FoundLanes
	q      [Points]struct{ X, Y, Z lanes.Element }
	second ClassLanes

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
	t := &b.trial
	b.found = FoundLanes{}
	for i := candidates - 1; i >= 0; i-- {
		t.run(&b.field, b.Uniform[i*L:], size, n)
		pushLanes(&b.found, &b.found, &t.x, &t.y, &t.good)
	}

	for i := range b.q {
		b.field.PackWide(&t.x, b.Uniform[(candidates+i)*L:], size, n)
		withSignLanes(&b.q[i], &b.found.X[i], &b.found.Y[i], &t.x)
	}
	pairLanes(&b.p, &b.q[0], &b.q[1])
	pairLanes(&b.second, &b.q[2], &b.q[3])
	addLanes(&b.p, &b.p, &b.second)
	for range cofactorBits {
		doubleLanes(&b.p, &b.p)
	}
	b.unpack(&b.p)
}
