package j127

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/testutil/kerneltest"
)

const rBits = 192

func TestKernels(t *testing.T) {
	type (
		element   = kerneltest.Element
		class     = genus2.Class[element]
		affine    = genus2.Affine[element]
		traces    = spec.Traces[element]
		monomials = spec.Monomials[element]
	)
	constant := testField.Constant
	f, m, endomorphisms := spec.Curve(constant), spec.Map(constant), spec.Endomorphisms(constant)
	one, two := constant(big.NewInt(1)), constant(big.NewInt(2))
	apply := kerneltest.Of(func(i int, m monomials) class { return endomorphisms[i].Apply(m) }, endomorphism, endomorphismLanes)
	apply.Rows = len(endomorphisms)
	kernels := map[string]kerneltest.Kernel{
		"radicand": kerneltest.Of(m.Icart.Radicand, radicand, radicandLanes),
		"start":    kerneltest.Of(m.Start, start, startLanes),
		"finish":   kerneltest.Of(m.Finish, finish, finishLanes),
		"pair":     kerneltest.Of(f.Pair, pair, pairLanes),

		"monomials":    kerneltest.Of(func(p class) monomials { return spec.NewMonomials(f, p) }, monomialsOf, monomialsOfLanes),
		"endomorphism": apply,
		"addOrSubtract": kerneltest.Of(func(p class, q affine, negative ct.Mask) class {
			return multiply.AddSigned(f, one, p, q, negative, ct.False)
		}, addOrSubtract, addOrSubtractLanes),
		"pick": kerneltest.Of(spec.Pick[element], kerneltest.None, pickLanes),

		"newPairing": kerneltest.Of(func(c codec.Compressed[element], d codec.Decompression[element]) spec.Pairing[element] {
			return spec.NewPairing(constant, c, d)
		}, newPairing, newPairingLanes),
		"firstTraces": kerneltest.Of(func(p spec.Pairing[element], a affine, root element) traces {
			return p.FirstTraces(two, a, root)
		}, firstTraces, firstTracesLanes),
		"lucasStep":    kerneltest.Of(func(n, m, first traces) spec.Neighbours[element] { return spec.LucasStep(two, n, m, first) }, lucasStep, lucasStepLanes),
		"doubleTraces": kerneltest.Of(func(v traces) traces { return v.Doubled(two, spec.DoublingsAtOnce) }, doubleTraces, doubleTracesLanes),
		"areTwo":       kerneltest.Of(func(v traces) ct.Mask { return v.AreTwo(two) }, areTwo, areTwoLanes),
	}
	maps.Copy(kernels, commonKernels(f))
	kerneltest.Check(t, testField, kernels)
}

// TestNearlyTwo gives the subgroup check's last test the values whose limbs miss by one bit, in
// words or in lanes. Random values would pass a test for 0 that left out a whole limb.
func TestNearlyTwo(t *testing.T) {
	p := testField.Modulus()
	two, half := constant(big.NewInt(2)), constant(new(big.Int).ModInverse(big.NewInt(2), p))
	values, bit := []Element{two}, constant(new(big.Int).Lsh(big.NewInt(1), 126))
	for range 127 + rBits {
		values, bit = append(values, two.Add(bit), two.Sub(bit)), bit.Mul(half)
	}
	cpu.EachPath(t, func(t *testing.T) {
		for part := range slices.Chunk(values, Lanes) {
			for j := range 2 {
				var (
					traces  TracesLanes
					results lanes.Mask
				)
				for i, v := range part {
					j127field.SetLane(&traces.V[j], i, v)
					j127field.SetLane(&traces.V[1-j], i, two)
				}
				areTwoLanes(&results, &traces)
				for i, v := range part {
					one, result := spec.Traces[Element]{V: [2]Element{two, two}}, ct.False
					one.V[j] = v
					areTwo(&result, &one)
					require.Equal(t, v == two, result == ct.True)
					require.Equal(t, v == two, results.Get(i) == ct.True)
				}
			}
		}
	}, &cpu.MULX, &cpu.IFMA)
}
