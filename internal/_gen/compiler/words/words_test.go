package words

// The main module tests the kernels that it ships. This tests the compiler on formulas that it does
// not have yet: random ones, run by an interpreter of the instructions.

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/testutil/kerneltest"
)

type values[E field.Element[E]] struct {
	X    [4]E
	Mask field.Mask
}

// randomFormula computes whatever the seed says, from in and from constants.
func randomFormula[E codec.Signed[E]](seed uint64, constant func(*big.Int) E, in values[E]) (out values[E]) {
	r := rand.New(rand.NewPCG(seed, 0))
	xs, masks := in.X[:], []field.Mask{in.Mask}
	x := func() E { return xs[max(r.IntN(len(xs)), r.IntN(len(xs)))] }
	m := func() field.Mask { return masks[r.IntN(len(masks))] }
	c := func() E {
		return constant([]*big.Int{arith.Int(r.IntN(9) - 4), arith.Int(r.IntN(5000)), arith.Shl(arith.Int(r.Int()), 64)}[r.IntN(3)])
	}
	// A fresh input keeps a value from folding to a constant, which has no IsOdd.
	varying := func() E { return x().Square().Add(in.X[r.IntN(len(in.X))]) }
	for i := range 40 {
		if i%8 == 7 {
			a, b := x().Sub(x()).IsZero(), varying().IsOdd()
			masks = append(masks, []field.Mask{a & m(), a | ^m(), b ^ m(), a&^m() | b&m()}[r.IntN(4)])
		}
		xs = append(xs, []func() E{
			func() E { return x().Add(x()) }, func() E { return x().Sub(x()) }, func() E { return x().Neg() },
			func() E { return x().Mul(x()) }, func() E { return x().Square() }, func() E { return x().Mul(x()).Sub(x().Mul(x())) },
			func() E { return x().Mul(c()) }, func() E { return x().Add(c()) }, func() E { return x().Select(x(), m()) },
		}[r.IntN(9)]())
	}
	for i := range out.X {
		out.X[i] = x()
	}
	out.Mask = m() ^ varying().IsOdd()
	return out
}

// interpret runs r, which has no loop. Its first two parameters both point to memory.
func interpret(r Routine, memory []uint64) {
	words := map[Word]*uint64{}
	at := func(w Word) *uint64 {
		switch {
		case w.Kind == Argument:
			return &memory[w.N]
		case words[w] == nil:
			words[w] = &w.Value
		}
		return words[w]
	}
	var carry uint64
	for _, in := range r.Code {
		to, from := at(in.To), *at(in.From)
		switch in.Op {
		case Move:
			*to = from
		case MulWide:
			*at(in.High), *to = bits.Mul64(*at(multiplier), from)
		case Add, AddCarry:
			*to, carry = bits.Add64(*to, from, carry*uint64(in.Op-Add))
		case Sub, SubBorrow:
			*to, carry = bits.Sub64(*to, from, carry*uint64(in.Op-Sub))
		case TakeTopBit:
			*to, carry = *to<<1>>1, *to>>63
		case TestZero:
			_, carry = bits.Sub64(from, 1, 0)
		case MoveIfCarry, MoveUnlessCarry:
			if carry != uint64(in.Op-MoveIfCarry) {
				*to = from
			}
		default: // these spoil the carry
			*to, carry = map[Op]uint64{MulLow: from * uint64(in.Factor), And: *to & from, Or: *to | from, Xor: *to ^ from, Negate: -*to}[in.Op], carry^1
		}
	}
}

func TestRandomFormulas(t *testing.T) {
	for _, p := range []*big.Int{spec.P(), arith.Ones(127)} {
		format := Format(p)
		unit := arith.Inverse(format.Held(arith.Int(1)), p)
		element := func(n *big.Int) kerneltest.Element { return kerneltest.NewElement(n, p) }
		for seed := range uint64(150) {
			routine := Lower(bounds.Plan(trace.Record(p, "f", "", func(r *trace.Recorder) values[trace.Symbol] {
				return randomFormula(seed, r.Constant, trace.In[values[trace.Symbol]](r, "in"))
			}), format))

			r := rand.New(rand.NewPCG(seed, 1))
			for range 30 {
				var in values[kerneltest.Element]
				for i := range in.X {
					held := []*big.Int{arith.Int(r.IntN(5) - 2), arith.Ones(r.IntN(127)), arith.Mul(arith.Int(r.Int()), arith.Int(r.Int()))}[r.IntN(3)]
					in.X[i] = element(arith.Mul(held, unit))
				}
				in.Mask = ct.FromBit(r.Uint64())
				inMemory := func(v values[kerneltest.Element]) (memory []uint64) {
					for _, x := range v.X {
						memory = append(memory, arith.Limb(format.Held(x.Int()), 0, 64), arith.Limb(format.Held(x.Int()), 1, 64))
					}
					return append(memory, uint64(v.Mask))
				}
				memory := inMemory(in)
				interpret(routine, memory)
				require.Equal(t, inMemory(randomFormula(seed, element, in)), memory, "seed %d", seed)
			}
		}
	}
}
