package gs127

// A multiplication has four stages, of which none has an exception:
//
//  1. Choose the base B. The ladder is wrong if a Kummer coordinate of its base is 0, and some
//     elements of order r have one. For those, B is p plus a class of order 2, and otherwise p.
//  2. Run the ladder, with an even scalar e = ±k, so that eB is ep in either case.
//  3. Lift the point of eB to a class Q, which is eB or its opposite.
//  4. If Q + B has the ladder's other point, that of (e + 1)B, then Q is eB. The points of eB + B
//     and -eB + B differ unless 2eB or 2B is the identity, and then the sign does not matter.

import (
	"encoding/binary"
	"math/bits"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/multiply"
	"example.com/hash2jac/internal/gs127/kummer"
	"example.com/hash2jac/internal/gs127/spec"
)

// evenScalar returns the even one of k and r - k, low word first, and whether that is r - k.
func evenScalar(k *Scalar) (e [4]uint64, negated ct.Mask) {
	negated = ct.FromBit(uint64(k[len(k)-1]))
	var opposite, borrow uint64
	for i := range e {
		word := binary.BigEndian.Uint64(k[24-8*i:])
		opposite, borrow = bits.Sub64(spec.Order[i], word, borrow)
		e[i] = ct.Select(opposite, word, negated)
	}
	return e, negated
}

// negateIf returns -p if m holds, and p if it does not.
func negateIf(p Class, m ct.Mask) Class { return p.Neg().Select(p, m) }

// Multiply sets out to k p, for a p of order r or 1. out may be p.
func Multiply(out *Class, k *Scalar, p *Class) {
	var (
		s       kummer.Start[Element]
		lift    genus2.Lift[Element]
		base, q Class
		agrees  ct.Mask
	)
	start(&s, p)
	detour(&base, p, &s.Usable)
	start(&s, &base)

	e, negated := evenScalar(k)
	runLadder(&s, &e)

	startLift(&lift, &s.Ladder.Double)
	root := inverseRoot(lift.Radicand)
	finishLift(&q, &lift, &root)

	add(&base, &q, &base)
	isPointOf(&agrees, &s.Ladder.Sum, &base)
	*out = negateIf(q, ^agrees^negated)
}

// multiplying is the memory of Batch.Multiply.
type multiplying struct {
	start        StartLanes
	lift         LiftLanes
	base         ClassLanes
	swap, agrees lanes.Mask
	swaps        [4][Lanes]uint64 // each word of the changes in each lane's scalar
}

// Multiply multiplies each of the first n Points by the same place in Scalars. It is the function
// [Multiply] in each lane. No lane shares anything with another.
func (b *Batch) Multiply(n int) {
	const fewest = 18
	if !inLanes(n, fewest) {
		for i := range n {
			Multiply(&b.Points[i], &b.Scalars[i], &b.Points[i])
		}
		return
	}
	s, l := &b.start, &b.start.Ladder
	b.pack(&b.base)
	startLanes(s, &b.base)
	detourLanes(&b.base, &b.base, &s.Usable)
	startLanes(s, &b.base)

	var negated [Lanes]ct.Mask
	for i := range n {
		var e [4]uint64
		e, negated[i] = evenScalar(&b.Scalars[i])
		for j, word := range changes(&e) {
			b.swaps[j][i] = word
		}
	}
	for i := spec.Bits - 1; i >= 0; i-- {
		b.swap.SetToBit(&b.swaps[i>>6], i&63)
		stepLanes(l, l, &s.Inverses, &b.swap)
	}
	clear(b.swaps[:])

	startLiftLanes(&b.lift, &l.Double)
	b.field.InverseSquareRoot(&b.root, &b.lift.Radicand)
	finishLiftLanes(&b.p, &b.lift, &b.root)

	addLanes(&b.base, &b.p, &b.base)
	isPointOfLanes(&b.agrees, &l.Sum, &b.base)
	b.unpack(&b.p)
	for i := range n {
		b.Points[i] = negateIf(b.Points[i], ^b.agrees.Get(i)^negated[i])
	}
}

// VarTimeSum returns the sum of n multiples, and takes variable time. The ladder cannot share its
// doublings, but it is so much faster than the group law that it wins for all but many.
func VarTimeSum(n int, multiple func(int) multiply.Term[Element]) (sum Class) {
	if n >= fewestToShare() {
		return multiply.VarTimeSum(Group{}, n, spec.Bits, multiple)
	}
	for i := range n {
		t := multiple(i)
		Multiply(&t.P, &t.K, &t.P)
		add(&sum, &sum, &t.P)
	}
	return sum
}

// fewestToShare returns the number of terms from which package multiply is faster than a ladder
// for each.
func fewestToShare() int {
	if cpu.IFMA {
		return 512
	}
	return 4
}
