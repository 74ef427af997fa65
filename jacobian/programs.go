package jacobian

// This file runs the recorded group law, at the width of the prime.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/mont"
	"example.com/hash2jac/internal/fields/program"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/multiply"
)

type residueClass = genus2.Class[field.Residue]

// classRegisters is the number of coordinates of a class.
const classRegisters = 6

// programs are the records of the group law. Their methods are those of law.go.
type programs struct {
	pairing  *program.Program // from two points to two masks and a class
	addition *program.Program // from p, q and a sign to p + q if the sign is 0, and else to p - q
	doubling *program.Program
}

func setClass(f *program.Frame, first int, p *residueClass) {
	f.Set(first, &p.U1, &p.U0, &p.V1, &p.V0, &p.Z, &p.W)
}

func getClass(f *program.Frame, first int, p *residueClass) {
	f.Get(first, &p.U1, &p.U0, &p.V1, &p.V0, &p.Z, &p.W)
}

func (g *programs) pair(sum *residueClass, p, q *Point[field.Residue]) (onCurve [2]field.Mask) {
	f := g.pairing.Start()
	defer f.Release()
	f.Set(0, &p.X, &p.Y, &p.Z, &q.X, &q.Y, &q.Z)
	f.Run()
	getClass(&f, len(onCurve), sum)
	return [2]field.Mask{f.Mask(0), f.Mask(1)}
}

func (g *programs) add(p, q *residueClass) {
	f := g.addition.Start()
	defer f.Release()
	clear(f.Inputs()) // for the sign
	setClass(&f, 0, p)
	setClass(&f, classRegisters, q)
	f.Run()
	getClass(&f, 0, p)
}

func (g *programs) double(p *residueClass) {
	f := g.doubling.Start()
	defer f.Release()
	setClass(&f, 0, p)
	f.Run()
	getClass(&f, 0, p)
}

// scalarMult takes the steps of [multiply.ByWindows], on classes that stay in limbs.
func (g *programs) scalarMult(p *residueClass, k []byte) {
	add, double := g.addition.Start(), g.doubling.Start()
	defer add.Release()
	defer double.Release()
	size := len(add.Outputs()) // of a class
	left, right, sign := add.Inputs()[:size], add.Inputs()[size:2*size], add.Inputs()[2*size:]
	twice := func(class []uint64) []uint64 {
		copy(double.Inputs(), class)
		double.Run()
		return double.Outputs()
	}

	// The table holds p, 2p, 3p and so on. An even multiple is a doubling, and an odd one adds
	// p, which stays in the right operand, to the multiple before it.
	table, scratch := mont.Borrow(multiply.Multiples * size)
	defer scratch.Release()
	multiple := func(n int) []uint64 { return table[(n-1)*size:][:size] }
	clear(sign)
	setClass(&add, classRegisters, p)
	copy(multiple(1), right)
	for n := 2; n <= multiply.Multiples; n++ {
		if n&1 == 0 {
			copy(multiple(n), twice(multiple(n>>1)))
		} else {
			copy(left, multiple(n-1))
			add.Run()
			copy(multiple(n), add.Outputs())
		}
	}

	// The sum starts as the identity, which is all zeros and needs no doubling.
	clear(left)
	doublings, sum := 0, left
	for digit, negative := range multiply.Digits(k) {
		for range doublings {
			sum = twice(sum)
		}
		copy(left, sum)
		lookUp(right, table, digit)
		sign[0] = uint64(negative) // the program only asks whether these limbs are 0
		add.Run()
		doublings, sum = multiply.Doublings, add.Outputs()
	}
	getClass(&add, 0, p)
}

// lookUp sets class to multiple n in the table, or to the identity if n is 0. n is secret,
// so it reads them all.
func lookUp(class, table []uint64, n uint64) {
	clear(class)
	for i := uint64(1); len(table) > 0; i, table = i+1, table[len(class):] {
		wanted := uint64(ct.IsZero(i ^ n))
		for j := 0; j < len(class); j += classRegisters { // any divisor of the length would do
			to, from := (*[classRegisters]uint64)(class[j:]), (*[classRegisters]uint64)(table[j:])
			to[0] |= from[0] & wanted
			to[1] |= from[1] & wanted
			to[2] |= from[2] & wanted
			to[3] |= from[3] & wanted
			to[4] |= from[4] & wanted
			to[5] |= from[5] & wanted
		}
	}
}
