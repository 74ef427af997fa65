// Package spec holds the constants that define GS127, as docs/gs127.md prints them, over any
// representation of its field, and the formulas of its hash. The generator compiles them into
// the kernels.
package spec

import (
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/gs127/kummer"
)

// Parameters returns those of the curve of Gaudry and Schost ("Genus 2 point counting over prime
// fields", 2012), given a way to make constants.
func Parameters[E field.Element[E]](constant func(*big.Int) E) *kummer.Parameters[E] {
	small := func(ns ...int64) (k [4]E) {
		for i, n := range ns {
			k[i] = constant(big.NewInt(n))
		}
		return k
	}
	wide := func(hi, lo uint64) E {
		n := new(big.Int).SetUint64(hi)
		return constant(n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(lo)))
	}
	return &kummer.Parameters[E]{
		Lambda: wide(0x1555555555555555, 0x5555555555555552),
		Mu:     wide(0x73e334fbb315130e, 0x05a505c31919a746),
		Nu:     wide(0x552ab1b63bf79971, 0x6b5806482d2d21f3),
		// The least x for which f(x) is not a square. The encoding of points depends on it.
		Place:            constant(big.NewInt(3)),
		Identity:         small(-11, 22, 19, 3),
		IdentityInverses: small(-114, 57, 66, 418),  // 1254 over each of those
		DualInverses:     small(DualInverses[:]...), // -27489 over each of 33, -11, -17 and -49
	}
}

// DualInverses holds those of [Parameters].
var DualInverses = [4]int64{-833, 2499, 1617, 561}

// Bits is the length of the order r of the group.
const Bits = 250

// Order is r, low word first. The Jacobian has 16r elements.
var Order = [4]uint64{0xb88cf4b47bf3fa43, 0x2d3d8036065eab00, 0xfccb2967df38ad6b, 0x03ffffffffffffff}
