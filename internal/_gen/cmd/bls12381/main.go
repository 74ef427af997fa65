// This program writes the kernels of package bls12381: a doubling in Go, and the rest for
// AVX-512 IFMA.
//
// Those work on four field elements at a time, which sit side by side in the lanes of eight
// vectors, one for each limb of 52 bits. An element of G1's field takes one lane of a
// 256-bit vector, and one of G2's takes two lanes of a 512-bit vector, its real part first.
//
// A number x is stored as x 2^416 modulo p. That leaves 35 bits to spare, so sums need no
// reduction. Every factor is below 2^12 p, and every product below 3p.
package main

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/asm"
	"example.com/hash2jac/internal/_gen/output"
	"example.com/hash2jac/internal/fields/bls12381field"
)

const (
	limbs    = 8
	limbBits = 52
	folder   = "internal/elliptic/bls12381/"
)

var p = bls12381field.Field{}.Modulus()

type vector = reg.VecVirtual

// An emitter writes the kernels of one group.
type emitter struct {
	*asm.File
	degree       int // of the field
	tables       map[string]operand.Mem
	declarations *strings.Builder // of the kernels, in Go
}

func main() {
	writeDoubles()
	e := &emitter{File: asm.NewFile(), tables: map[string]operand.Mem{}, declarations: new(strings.Builder)}
	var sets string
	for e.degree = 1; e.degree <= 2; e.degree++ {
		e.multiply()
		e.law()
		sets += strings.ReplaceAll(`
			var kernelsG# = kernels{
				mul: mulG#, doubleMiddle: doubleMiddleG#, doubleEnd: doubleEndG#,
				addSums: addSumsG#, addMiddle: addMiddleG#, addEnd: addEndG#,
			}
		`, "#", fmt.Sprint(e.degree))
	}
	e.degree = 1
	e.squares()
	e.Write(folder + "kernels_amd64.s")
	output.Go(folder+"kernels_amd64.go", "//go:build !purego\n\npackage bls12381\n"+sets+e.declarations.String())
}

// begin starts a kernel, and returns an operand for each parameter. One named n is a count.
// Each other points to four elements, and its operand is the memory that holds them.
func (e *emitter) begin(name string, names ...string) (operands []operand.Mem) {
	name += fmt.Sprint("G", e.degree)
	operands = e.Begin(name, names...)
	e.Attributes(attr.NOSPLIT)
	var parameters []string
	for i, name := range names {
		if name == "n" {
			parameters = append(parameters, "n int")
			continue
		}
		parameters, operands[i] = append(parameters, name+" *four"), e.Pointee(operands[i])
	}
	fmt.Fprintf(e.declarations, "\n//go:noescape\nfunc %s(%s)\n", name, strings.Join(parameters, ", "))
	return operands
}

func (e *emitter) end() {
	e.VZEROUPPER()
	e.RET()
}

// vector returns a new register.
func (e *emitter) vector() vector {
	if e.degree == 1 {
		return e.YMM()
	}
	return e.ZMM()
}

// limb returns limb i of the four elements at m. Limbs are 64 bytes apart in both groups.
func limb(m operand.Mem, i int) operand.Mem { return m.Offset(64 * i) }

func (e *emitter) load(m operand.Op) vector {
	v := e.vector()
	e.VMOVDQU64(m, v)
	return v
}

func (e *emitter) zero() vector {
	v := e.vector()
	e.VPXORQ(v, v, v)
	return v
}

// apply returns the result of an instruction with two operands, in Go's order.
func (e *emitter) apply(instruction func(...operand.Op), x, y operand.Op) vector {
	v := e.vector()
	instruction(x, y, v)
	return v
}

// table returns read-only words.
func (e *emitter) table(words ...uint64) operand.Mem {
	key := fmt.Sprint(words)
	if _, ok := e.tables[key]; !ok {
		e.tables[key] = e.StaticGlobal(fmt.Sprint("table", len(e.tables)))
		e.DataAttributes(attr.RODATA | attr.NOPTR)
		for _, w := range words {
			e.AppendDatum(operand.U64(w))
		}
	}
	return e.tables[key]
}

// number returns the limbs of x as a table.
func (e *emitter) number(x *big.Int) operand.Mem {
	var words []uint64
	for i := range limbs {
		words = append(words, arith.Limb(x, i, limbBits))
	}
	return e.table(words...)
}
