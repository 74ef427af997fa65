// Package lanes has the types in which AVX-512 IFMA works on 32 elements of a 127-bit
// field at a time. The arithmetic is in each field's package, and in compiled kernels.
//
// A lane has three limbs of 52 bits, each in a word whose top 12 bits are 0. It holds the
// element x as an integer below 2p that is x 2^156 modulo p. That leaves 28 spare bits, so
// within a kernel hardly anything is reduced but by the Montgomery steps of a product.
package lanes

import (
	"slices"

	"example.com/hash2jac/internal/ct"
)

// Count is the number of lanes.
const Count = 32

const (
	perVector = 8
	limbBits  = 52
	limbMask  = 1<<limbBits - 1
)

// Limbs is one integer, low limb first.
type Limbs [3]uint64

// An Element is an integer in each lane: four vectors, each with a register of eight
// lanes for each limb. It is fastest when aligned to 64 bytes.
type Element [Count / perVector][len(Limbs{})][perVector]uint64

// Get returns the integer in lane i, in two words.
func (x *Element) Get(i int) (lo, hi uint64) {
	v, j := &x[i/perVector], i%perVector
	return v[0][j] | v[1][j]<<limbBits, v[1][j]>>(64-limbBits) | v[2][j]<<(2*limbBits-64)
}

// Set sets the integer in lane i, from two words.
func (x *Element) Set(i int, lo, hi uint64) {
	v, j := &x[i/perVector], i%perVector
	v[0][j], v[1][j], v[2][j] = lo&limbMask, (lo>>limbBits|hi<<(64-limbBits))&limbMask, hi>>(2*limbBits-64)
}

// Filled returns an Element with n in each lane.
func Filled(n Limbs) *Element {
	x := new(Element)
	for i, limb := range n {
		x[0][i] = [perVector]uint64{limb, limb, limb, limb, limb, limb, limb, limb}
	}
	x[1], x[2], x[3] = x[0], x[0], x[0]
	return x
}

// A Mask is a secret condition in each lane, with a bit for each. It is padded to the
// shape of an Element, so that a kernel steps through both alike.
type Mask [Count / perVector]struct {
	bits uint8
	_    [len(Limbs{})*perVector*8 - 1]byte
}

// Get returns the condition of lane i.
func (m *Mask) Get(i int) ct.Mask { return ct.FromBit(uint64(m[i/perVector].bits) >> (i % perVector)) }

// SetToBit sets the condition of each lane to one bit of its word.
func (m *Mask) SetToBit(words *[Count]uint64, bit int) {
	for v := range m {
		var bits uint64
		for _, w := range slices.Backward(words[v*perVector:][:perVector]) {
			bits = 2*bits + w>>(bit&63)&1
		}
		m[v].bits = uint8(bits)
	}
}

// Set sets the condition of lane i.
func (m *Mask) Set(i int, c ct.Mask) {
	bits, bit := &m[i/perVector].bits, uint8(1)<<(i%perVector)
	*bits = *bits&^bit | uint8(c)&bit
}
