package main

// Arithmetic modulo p on 32 lanes with AVX-512 IFMA. Package lanes describes
// the representation, and has a Go twin of each kernel. The only branch is the
// loop over a public count, and every address is an argument plus a constant.

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

const (
	limbBits    = 52
	laneLimbs   = 3
	laneBits    = limbBits * laneLimbs // the length of R
	laneVectors = 4                    // of 8 lanes each
)

// A vector is eight integers, with a register for each limb.
type vector []operand.Op

// vectorAt returns the i-th vector of a lanes.Element.
func vectorAt(element operand.Mem, i int) (v vector) {
	for j := range laneLimbs {
		v = append(v, element.Offset(64*(laneLimbs*i+j)))
	}
	return v
}

func loadVector(x vector) (v vector) {
	for _, from := range x {
		r := asm.ZMM()
		asm.VMOVDQU64(from, r)
		v = append(v, r)
	}
	return v
}

func storeVector(to, x vector) {
	for i := range to {
		asm.VMOVDQU64(x[i], to[i])
	}
}

func zeroVector(n int) (v vector) {
	for range n {
		// Spelled out, or avo would take r for an input too.
		r := asm.ZMM()
		asm.Instruction(&ir.Instruction{Opcode: "VPXORQ", Operands: vector{r, r, r}, Outputs: vector{r}})
		v = append(v, r)
	}
	return v
}

func broadcast(x operand.Op) operand.Op {
	if operand.IsIMM64(x) {
		x = copyOf(x)
	}
	r := asm.ZMM()
	asm.VPBROADCASTQ(x, r)
	return r
}

// multiplyAdd adds the 104-bit product of the low 52 bits of x and y to the
// first two limbs of t, or only its low half if t has one limb.
func multiplyAdd(t vector, x, y operand.Op) {
	asm.VPMADD52LUQ(x, y, t[0])
	if len(t) > 1 {
		asm.VPMADD52HUQ(x, y, t[1])
	}
}

// carry adds the signed excess of t[0] to t[1], and leaves t[0] as it is.
func carry(t vector) {
	excess := asm.ZMM()
	asm.VPSRAQ(operand.U8(limbBits), t[0], excess)
	asm.VPADDQ(excess, t[1], t[1])
}

// A reducer holds the upper limbs of p + 1, whose lowest is 0, and 2^52 - 1.
type reducer struct {
	upper vector
	mask  operand.Op
}

func newReducer() (r reducer) {
	for i := 1; i < laneLimbs; i++ {
		r.upper = append(r.upper, broadcast(operand.U64(limb(plus(p, integer(1)), i, limbBits))))
	}
	r.mask = broadcast(operand.U64(1<<limbBits - 1))
	return r
}

// reduce returns t/R, for six limbs. Since p = -1 mod 2^52, a step drops the
// low 52 bits m of t and adds m (p + 1). The result's limbs have been carried
// but not masked, which is all that IFMA needs: it ignores the top 12 bits.
func (r reducer) reduce(t vector) vector {
	for ; len(t) > laneLimbs; t = t[1:] {
		carry(t)
		multiplyAdd(t[1:], t[0], r.upper[0])
		multiplyAdd(t[2:], t[0], r.upper[1])
	}
	carry(t)
	carry(t[1:])
	return t
}

// storeMasked stores a carried vector with limbs of 52 bits.
func (r reducer) storeMasked(to, t vector) {
	asm.VPANDQ(r.mask, t[0], t[0])
	asm.VPANDQ(r.mask, t[1], t[1])
	storeVector(to, t)
}

func multiplyVectors(x, y vector) vector {
	t := zeroVector(2 * laneLimbs)
	for i := range x {
		for j := range y {
			multiplyAdd(t[i+j:], x[i], y[j])
		}
	}
	return t
}

// squareVector returns x², for x below 2^129: the top limb's square has no
// high half, and its double still fits in a limb.
func squareVector(x vector) vector {
	t, top := zeroVector(2*laneLimbs), asm.ZMM()
	multiplyAdd(t[1:], x[0], x[1])
	asm.VPADDQ(t[1], t[1], t[1])
	asm.VPADDQ(t[2], t[2], t[2])
	asm.VPADDQ(x[2], x[2], top)
	multiplyAdd(t, x[0], x[0])
	multiplyAdd(t[2:], x[1], x[1])
	multiplyAdd(t[2:], x[0], top)
	multiplyAdd(t[3:], x[1], top)
	multiplyAdd(t[4:5], x[2], x[2])
	return t
}

// ifmaKernel emits a function. Its body gets what the arguments point to.
func ifmaKernel(name string, arguments []string, body func(a []operand.Mem)) {
	a := function(name+"IFMA", arguments...)
	asm.Attributes(attr.NOSPLIT)
	for i := range a {
		a[i] = pointee(a[i])
	}
	body(a)
	asm.VZEROUPPER()
	asm.RET()
}

func ifmaKernels() {
	ifmaKernel("mul", []string{"z", "x", "y"}, func(a []operand.Mem) {
		r := newReducer()
		for i := range laneVectors {
			t := multiplyVectors(loadVector(vectorAt(a[1], i)), loadVector(vectorAt(a[2], i)))
			r.storeMasked(vectorAt(a[0], i), r.reduce(t))
		}
	})

	ifmaKernel("squarings", []string{"z", "x", "n"}, func(a []operand.Mem) {
		r, powers := newReducer(), make([]vector, laneVectors)
		for i := range powers {
			powers[i] = loadVector(vectorAt(a[1], i))
		}
		repeat("square", a[2].Base, func() {
			for _, power := range powers {
				storeVector(power, r.reduce(squareVector(power)))
			}
		})
		for i, power := range powers {
			r.storeMasked(vectorAt(a[0], i), power)
		}
	})

	ifmaKernel("combine", []string{"z", "x", "y", "c"}, func(a []operand.Mem) {
		r := reducer{mask: broadcast(operand.U64(1<<limbBits - 1))}
		var c vector // the factors of x and y, then the limbs of the offset
		for i := range 2 + laneLimbs {
			c = append(c, broadcast(a[3].Offset(8*i)))
		}
		for i := range laneVectors {
			t, y := loadVector(vectorAt(a[1], i)), loadVector(vectorAt(a[2], i))
			for j := range t {
				asm.VPMULLQ(c[0], t[j], t[j])
				asm.VPMULLQ(c[1], y[j], y[j])
				asm.VPADDQ(y[j], t[j], t[j])
				asm.VPADDQ(c[2+j], t[j], t[j])
			}
			carry(t)
			carry(t[1:])
			r.storeMasked(vectorAt(a[0], i), t)
		}
	})

	ifmaKernel("fill", []string{"z", "c"}, func(a []operand.Mem) {
		c := vector{broadcast(a[1]), broadcast(a[1].Offset(8)), broadcast(a[1].Offset(16))}
		for i := range laneVectors {
			storeVector(vectorAt(a[0], i), c)
		}
	})

	ifmaKernel("selectZero", []string{"z", "c", "x", "y"}, func(a []operand.Mem) {
		var modulus vector
		for j := range laneLimbs {
			modulus = append(modulus, broadcast(operand.U64(limb(p, j, limbBits))))
		}
		for i := range laneVectors {
			// Below 2p, only 0 and p are 0. Both values are always loaded:
			// the mask applies between registers.
			c, differs := loadVector(vectorAt(a[1], i)), zeroVector(2)
			for j := range c {
				asm.VPORQ(c[j], differs[0], differs[0])
				asm.VPXORQ(modulus[j], c[j], c[j])
				asm.VPORQ(c[j], differs[1], differs[1])
			}
			asm.VPMINUQ(differs[0], differs[1], differs[1])
			asm.VPTESTMQ(differs[1], differs[1], reg.K1)
			x, y := loadVector(vectorAt(a[2], i)), loadVector(vectorAt(a[3], i))
			for j := range x {
				asm.VPBLENDMQ(y[j], x[j], reg.K1, x[j])
			}
			storeVector(vectorAt(a[0], i), x)
		}
	})
}
