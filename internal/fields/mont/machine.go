package mont

// This file is a register machine with no jump. It lets a formula of hundreds of operations
// run at the width of its prime, with no call and no copy for each of them, and with no
// copy of the formula for each width.

import "example.com/hash2jac/internal/ct"

// An Op is what a [Step] does. The generator has a copy of the numbering.
type Op uint32

// The operations. A mask is the lowest limb of its register, whose other limbs mean nothing.
const (
	End    Op = iota // ends the steps
	Mul              // Z = X Y; X need not be reduced
	Square           // Z = X Y, where X and Y are the same register
	Add              // Z = X + Y
	Sub              // Z = X - Y
	Select           // Z = X if the mask U holds, and Y if it does not
	IsZero           // Z is the mask for X = 0
	LowBit           // Z is the mask for the lowest bit of the limbs X
	MulAdd           // Z = X Y + U V, only if the Modulus Fuses; X and U need not be reduced
	MulSub           // Z = X Y - U V, likewise
)

// A Step is one operation. It names each register by the index of its first limb in the
// file. The generator has a copy of the layout.
type Step struct {
	Op            Op
	Z, X, Y, U, V uint32
}

// maxFused is the greatest width that has MulAdd and MulSub.
const maxFused = 4

// Fuses reports whether steps modulo m may use MulAdd and MulSub, which save a reduction.
func (m *Modulus) Fuses() bool { return m.n <= maxFused }

// runGo is Run without assembly.
func (m *Modulus) runGo(file []uint64, steps []Step) {
	register := func(i uint32) *Limbs { return (*Limbs)(file[i:]) }
	var second Limbs
	for i := range steps {
		s := &steps[i]
		z, x, y := register(s.Z), register(s.X), register(s.Y)
		switch s.Op {
		case End:
			return
		case Mul, Square:
			m.mulGo(z, x, y)
		case Add:
			m.Add(z, x, y)
		case Sub:
			m.Sub(z, x, y)
		case Select:
			m.Select(z, x, y, ct.Mask(file[s.U]))
		case IsZero:
			z[0] = uint64(m.IsZero(x))
		case LowBit:
			z[0] = uint64(ct.FromBit(x[0]))
		case MulAdd:
			m.mulGo(&second, register(s.U), register(s.V))
			m.mulGo(z, x, y)
			m.Add(z, z, &second)
		case MulSub:
			m.mulGo(&second, register(s.U), register(s.V))
			m.mulGo(z, x, y)
			m.Sub(z, z, &second)
		}
	}
}
