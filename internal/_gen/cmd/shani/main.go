// This program generates the amd64 kernel of expand_message_xmd with SHA-256.
//
// The compressions of one expansion form a single chain, so their latency is
// the whole cost. The kernel keeps each b_i in registers, as words, from one
// compression to the next.
package main

import (
	"crypto/sha256"
	"math/big"

	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo reads like assembly this way
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // avo reads like assembly this way
	. "github.com/mmcloughlin/avo/reg"     //nolint:revive // avo reads like assembly this way
)

func main() {
	ConstraintExpr("!purego")
	xmd()
	Generate()
}

func xmd() {
	TEXT("xmdSHANI", NOSPLIT, "func(out, head, tail, template []byte)")
	k := kernel{
		constants: table("roundConstants", roundConstants()...),
		swap:      table("byteSwap", 0x00010203, 0x04050607, 0x08090a0b, 0x0c0d0e0f),
		abef:      XMM(),
		cdgh:      XMM(),
	}
	// SHA-256's initial value (FIPS 180-4, section 5.3.3), and what Z_pad, one
	// block of zeros, makes of it. The kernel's tests check both by their results.
	initial := chainingValue("initial", [8]uint32{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19})
	afterZeros := chainingValue("afterZeros", [8]uint32{0xda5698be, 0x17b9b469, 0x62335799, 0x779fbeca, 0x8ce5d491, 0xc0d26243, 0xbafef9ea, 0x1837a9d8})
	one := table("counterStep", 1<<24, 0, 0, 0)

	Comment("b_0 = H(Z_pad || head || tail)")
	k.start(afterZeros)
	k.blocks("head", 0)
	k.blocks("tail", 0)
	b0 := k.digest()

	Comment("The first block for b_i: b_0 xor b_(i-1), then i and the start of the tag")
	template := Mem{Base: Load(Param("template").Base(), GP64())}
	first := [4]VecVirtual{clone(b0[0]), clone(b0[1]), k.load(template.Offset(32)), k.load(template.Offset(48))}
	out := Load(Param("out").Base(), GP64())
	left := Load(Param("out").Len(), GP64())

	Label("next")
	VPADDD(one, first[2], first[2])
	k.start(initial)
	k.compress([4]VecVirtual{clone(first[0]), clone(first[1]), clone(first[2]), clone(first[3])})
	k.blocks("template", sha256.BlockSize)
	for i, half := range k.digest() {
		VPXOR(b0[i], half, first[i])
		VPSHUFB(k.swap, half, half)
		VMOVDQU(half, Mem{Base: out})
		ADDQ(U8(16), out)
		SUBQ(U8(16), left)
		JLE(LabelRef("done"))
	}
	JMP(LabelRef("next"))
	Label("done")
	RET()
}

// A kernel holds SHA-256's eight working variables in the order that
// SHA256RNDS2 wants, the first of each name in the highest lane.
type kernel struct {
	constants, swap Mem
	abef, cdgh      VecVirtual
}

func (k kernel) start(value Mem) {
	VMOVDQU(value, k.abef)
	VMOVDQU(value.Offset(16), k.cdgh)
}

// load reads four big-endian words.
func (k kernel) load(m Mem) VecVirtual {
	w := clone(m)
	VPSHUFB(k.swap, w, w)
	return w
}

// blocks compresses the slice parameter of that name, from an offset on.
func (k kernel) blocks(name string, offset uint8) {
	p := Load(Param(name).Base(), GP64())
	end := Load(Param(name).Len(), GP64())
	ADDQ(p, end)
	if offset != 0 {
		ADDQ(U8(offset), p)
	}
	Label(name + "_loop")
	CMPQ(p, end)
	JCC(LabelRef(name + "_done"))
	var w [4]VecVirtual
	for i := range w {
		w[i] = k.load(Mem{Base: p, Disp: 16 * i})
	}
	k.compress(w)
	ADDQ(U8(sha256.BlockSize), p)
	JMP(LabelRef(name + "_loop"))
	Label(name + "_done")
}

// compress is FIPS 180-4, section 6.2.2, four rounds at a time. It overwrites
// w with the message schedule.
func (k kernel) compress(w [4]VecVirtual) {
	abef, cdgh := clone(k.abef), clone(k.cdgh)
	for i := range 16 {
		VPADDD(k.constants.Offset(16*i), w[0], X0)
		SHA256RNDS2(X0, k.abef, k.cdgh)
		VPSHUFD(U8(0x0e), X0, X0)
		SHA256RNDS2(X0, k.cdgh, k.abef)
		if i < 12 {
			back7 := XMM()
			VPALIGNR(U8(4), w[2], w[3], back7)
			SHA256MSG1(w[1], w[0])
			VPADDD(back7, w[0], w[0])
			SHA256MSG2(w[3], w[0])
		}
		w = [4]VecVirtual{w[1], w[2], w[3], w[0]}
	}
	VPADDD(abef, k.abef, k.abef)
	VPADDD(cdgh, k.cdgh, k.cdgh)
}

// digest returns the words a to d and e to h, in the order of a message.
func (k kernel) digest() [2]VecVirtual {
	d := [2]VecVirtual{XMM(), XMM()}
	VSHUFPS(U8(0xbb), k.cdgh, k.abef, d[0])
	VSHUFPS(U8(0x11), k.cdgh, k.abef, d[1])
	return d
}

func clone(x Op) VecVirtual {
	y := XMM()
	VMOVDQU(x, y)
	return y
}

func table(name string, words ...uint32) Mem {
	m := GLOBL(name, RODATA|NOPTR)
	for i, w := range words {
		DATA(4*i, U32(w))
	}
	return m
}

// chainingValue makes a table of SHA-256's words a to h, in the order in which
// the SHA extensions keep them.
func chainingValue(name string, state [8]uint32) Mem {
	var words []uint32
	for _, v := range "febahgdc" {
		words = append(words, state[v-'a'])
	}
	return table(name, words...)
}

// roundConstants returns the first 32 fractional bits of the cube roots of the
// first 64 primes (FIPS 180-4, section 4.2.2).
func roundConstants() (ks []uint32) {
	for p := int64(2); len(ks) < 64; p++ {
		if !big.NewInt(p).ProbablyPrime(0) {
			continue
		}
		target := new(big.Int).Lsh(big.NewInt(p), 3*32)
		var root int64
		for bit := int64(1) << 35; bit > 0; bit >>= 1 {
			if new(big.Int).Exp(big.NewInt(root|bit), big.NewInt(3), nil).Cmp(target) <= 0 {
				root |= bit
			}
		}
		ks = append(ks, uint32(root))
	}
	return ks
}
