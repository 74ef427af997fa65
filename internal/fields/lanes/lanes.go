// Package lanes computes in J127's field on 32 elements at a time, with AVX-512
// IFMA.
//
// An integer has three limbs of 52 bits, and stands for itself over R = 2^156
// modulo p. That leaves 29 spare bits, so nothing is reduced but by the
// Montgomery step of a product. Callers keep track of bounds; in j127 the
// generator proves them. The output of a function may alias its inputs, unless
// it says otherwise.
package lanes

//go:generate go -C ../../_gen run ./cmd/kernels lanes

import (
	"encoding/binary"

	"example.com/hash2jac/internal/fields/j127field"
)

// Count is the number of lanes.
const Count = 32

const (
	limbBits = 52
	limbMask = 1<<limbBits - 1
)

// Limbs is one integer, low limb first.
type Limbs [3]uint64

// An Element is an integer in each lane: four vectors, each with a register of
// eight lanes for each limb. It is fastest when aligned to 64 bytes.
type Element [Count / 8][3][8]uint64

// A Combination is the map from x and y to X x + Y y + Offset. The factors add
// up to less than 2^10 in size, and the result must be in [0, R).
type Combination struct {
	X, Y   int64
	Offset Limbs
}

// Constants modulo p.
var (
	one      = Limbs{0x20000000, 0x5ee0000000000, 0x7b7}         // R
	rSquared = Limbs{0xdfb03f6d6e5de, 0xd727532404c56, 0x116fe3} // R²
	shift128 = Limbs{0xed2c56dfb03f, 0xf116e3da3a512, 0x36b72e}  // 2^128 R
	scalarR  = Limbs{0xf6ebdc, 0x8a89076946000, 0x3b}            // 2^192, the R of package j127field
)

func (x *Element) lane(i int) Limbs {
	v := &x[i/8]
	return Limbs{v[0][i%8], v[1][i%8], v[2][i%8]}
}

func (x *Element) setLane(i int, l Limbs) {
	v := &x[i/8]
	v[0][i%8], v[1][i%8], v[2][i%8] = l[0], l[1], l[2]
}

// Reduce sets z to x, below 2p. They must not alias.
func Reduce(z, x *Element) {
	Fill(z, &one)
	Mul(z, z, x)
}

// Scratch holds the temporaries of the functions below.
type Scratch [j127field.Slots + 1]Element

// Load sets lane i of z, below 2p, to the 32-byte big-endian integer at
// b[i*stride:], for each i below n. The other lanes get some value below 2p.
func (t *Scratch) Load(z *Element, b []byte, stride, n int) {
	split := func(b []byte) Limbs {
		hi, lo := binary.BigEndian.Uint64(b), binary.BigEndian.Uint64(b[8:])
		return Limbs{lo & limbMask, (lo>>limbBits | hi<<(64-limbBits)) & limbMask, hi >> (2*limbBits - 64)}
	}
	high, low, factor := &t[0], &t[1], &t[2]
	*high, *low = Element{}, Element{}
	for i := range n {
		wide := b[i*stride:][:32]
		high.setLane(i, split(wide))
		low.setLane(i, split(wide[16:]))
	}
	Fill(factor, &shift128)
	Mul(high, high, factor)
	Combine(z, high, low, &Combination{X: 1, Y: 1})
	Fill(factor, &rSquared)
	Mul(z, z, factor)
}

// Export prepares x for At. It is no use for arithmetic afterwards.
func (t *Scratch) Export(x *Element) {
	Fill(&t[0], &scalarR)
	Mul(x, x, &t[0])
}

// At returns lane i of an exported x.
func (x *Element) At(i int) j127field.Element {
	l := x.lane(i)
	return j127field.FromLimbs(l[0]|l[1]<<limbBits, l[1]>>(64-limbBits)|l[2]<<(2*limbBits-64))
}

// InverseCubeRoot sets z to x^(-1/3). Both are below 2p.
func (t *Scratch) InverseCubeRoot(z, x *Element) {
	t[0] = *x
	power := &t[j127field.Slots]
	for _, s := range &j127field.Chain {
		Squarings(power, &t[s.From], int(s.Squarings))
		Mul(&t[s.To], power, &t[s.By])
	}
	*z = t[1]
}
