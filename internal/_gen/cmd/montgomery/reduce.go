package main

// This file writes the assembly that reduces a product.

import (
	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // avo code reads as assembly without the prefixes
	. "github.com/mmcloughlin/avo/reg"     //nolint:revive // avo code reads as assembly without the prefixes

	"example.com/hash2jac/internal/_gen/arith"
)

// reduce returns the product divided by R, modulo p, as a number below 2p. The low half
// of the product is in t. carry is the bit above the result, or nil if there can be none.
//
// Unless the field folds, the product must be below p R, so that its high half is below p.
func (k kernel) reduce(t []Register) (_ []Register, carry Register) {
	if k.Fold != 0 {
		return k.fold(t)
	}
	for range k.N {
		t = k.cancel(t)
	}
	Comment("Add the high half. The sum is below 2p.")
	carry = GP64()
	XORQ(carry, carry)
	for i, r := range t {
		ADCQ(k.product[k.N+i], r)
	}
	if k.Spare() > 0 {
		return t, nil
	}
	ADCQ(U8(0), carry)
	return t, carry
}

// cancel returns (t + m p)/2^64, for the m that makes that an integer.
func (k kernel) cancel(t []Register) []Register {
	Comment("Cancel the lowest limb with a multiple of p.")
	if k.NegInverse() == 1 {
		MOVQ(t[0], RDX)
	} else {
		MOVQ(U64(k.NegInverse()), RDX)
		IMULQ(t[0], RDX)
	}
	c := k.complement()
	if c == nil {
		return k.row(t, k.reducer)[1:]
	}
	// t + m p is t + m R - m c.
	t = append(t, load(RDX))
	multiple := k.row(nil, constants(c))
	for i, r := range t {
		var operand Op = U8(0)
		if i < len(multiple) {
			operand = multiple[i]
		}
		subtract(i, operand, r)
	}
	return t[1:]
}

// complement returns the limbs of c = R - p, if they are so few that multiplying by c
// is faster than by p. Otherwise it returns nil.
func (f *field) complement() []uint64 {
	c := arith.Sub(arith.Power2(64*f.N), f.P)
	if short := (c.BitLen() + 63) / 64; short <= f.N/2 {
		return f.Limbs(c)[:short]
	}
	return nil
}

// fold is reduce for a field that folds. It takes any product.
func (k kernel) fold(t []Register) (_ []Register, carry Register) {
	Comment("Fold the high half.")
	MOVQ(U64(k.Fold), RDX)
	t = k.row(t, k.product[k.N:])
	t, top := t[:k.N], t[k.N] // top is at most Fold
	if k.Spare() == 1 {
		Comment("Fold what is left, with the bit that p does not use.")
		arith.RequireAtMost(arith.Int(int(k.Fold)), arith.Ones(31))
		SHLQ(U8(1), t[k.N-1], top)
		ANDQ(load(U64(1<<63-1)), t[k.N-1])
		IMUL3Q(U32(k.Fold/2), top, top)
		add(t, top)
		return t, nil
	}
	Comment("Fold what is left.")
	hi, carry := GP64(), GP64()
	MULXQ(top, top, hi)
	XORQ(carry, carry)
	add(t, top, hi)
	ADCQ(U8(0), carry)
	return t, carry
}

// foldCarry folds the carry of fold into t. If there is one, t has wrapped around to
// less than Fold², so the sum stays within two limbs.
func (k kernel) foldCarry(t []Register, carry Register) {
	NEGQ(carry)
	ANDQ(RDX, carry) // fold has left Fold in DX
	add(t[:2], carry)
}

// add adds a shorter number to t.
func add(t []Register, x ...Op) {
	for i, r := range t {
		if i < len(x) {
			addLimb(i, x[i], r)
		} else {
			addLimb(i, U8(0), r)
		}
	}
}

// addLimb is the instruction for limb i of an addition.
func addLimb(i int, operand Op, r Register) {
	if i == 0 {
		ADDQ(operand, r)
	} else {
		ADCQ(operand, r)
	}
}

// subtract is the instruction for limb i of a subtraction.
func subtract(i int, operand Op, r Register) {
	if i == 0 {
		SUBQ(operand, r)
	} else {
		SBBQ(operand, r)
	}
}

// finish stores a result of reduce in z, below p, and returns from the kernel.
func (k kernel) finish(t []Register, carry Register) {
	Comment("Subtract p, unless that borrows.")
	before := make([]Op, k.N)
	for i, r := range t {
		if k.N <= 4 {
			before[i] = load(r)
		} else {
			before[i] = k.product[i]
			MOVQ(r, before[i])
		}
	}
	for i, p := range k.Limbs(k.P) {
		var operand Op = k.zero // MOVQ $0 could become XOR, and change the flags
		if p != 0 {
			operand = load(U64(p))
		}
		subtract(i, operand, t[i])
	}
	if carry != nil {
		SBBQ(U8(0), carry)
	}
	z := pointer("z")
	for i, r := range t {
		CMOVQCS(before[i], r)
		MOVQ(r, limb(z, i))
	}
	RET()
}
