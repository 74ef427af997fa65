package h2c_test

import (
	"crypto"
	"fmt"
	"math/big"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/maps/search"
)

// recordedMaps returns a map of each kind that a Hasher records, modulo a p that is 2 mod 3.
func recordedMaps(t *testing.T, p *big.Int) map[h2c.Method]*h2c.Map[field.Residue] {
	k := must(field.New(p))
	ints := func(ns ...int64) (xs []field.Residue) {
		for _, n := range ns {
			xs = append(xs, field.Int(k, n))
		}
		return xs
	}
	cardan := must(h2c.NewCardan(k, ints(3, 1, 4, 2), ints(6, 5, 1)))
	all := map[h2c.Method]*h2c.Map[field.Residue]{h2c.MethodCardan: cardan, h2c.MethodSearch: must(h2c.NewSearch(cardan.Target()))}
	if p.BitLen() < 8 {
		params := must(h2c.Find(big.NewInt(53), bigs(40, 3, 50, 45, 26, 24, 44)))
		require.Equal(t, h2c.MethodTrigonal, params.Method())
		all[h2c.MethodTrigonal] = params.Map()
	}
	return all
}

func bigs(ns ...int64) (xs []*big.Int) {
	for _, n := range ns {
		xs = append(xs, big.NewInt(n))
	}
	return xs
}

// TestRecordsAgreeWithResidues compares each stage of a recorded hash with the same formulas
// on residues. Over the tiny fields, the messages reach every exceptional input.
func TestRecordsAgreeWithResidues(t *testing.T) {
	e, dst := must(h2c.XOF(h2c.SHAKE256, 128)), []byte("records")
	manyTwos := new(big.Int).Lsh(big.NewInt(1), 400) // too many for a record of the square roots
	for step := new(big.Int).Set(manyTwos); !manyTwos.SetBit(manyTwos, 0, 1).ProbablyPrime(0) || new(big.Int).Mod(manyTwos, big.NewInt(3)).Int64() != 2; {
		manyTwos.Add(manyTwos, step)
	}
	for _, p := range []*big.Int{big.NewInt(89), belowPowerOfTwo(128, 173), belowPowerOfTwo(256, 587), manyTwos} {
		messages := 1
		if p.BitLen() < 8 {
			messages = 150
		}
		for method, m := range recordedMaps(t, p) {
			k := m.Target().Field()
			h := must(h2c.NewJacobianHasher(m, h2c.Config{Expander: e, DST: dst}))
			s := must(search.New(k, m.Target().Coefficients(), 4))
			for i := range messages {
				msg := fmt.Append(nil, i)
				got := must(h.Stages(msg))
				require.Equal(t, fmt.Sprint(must(h2c.HashToField(k, e, msg, dst, len(got.U)))), fmt.Sprint(got.U))
				want := make([]genus2.Point[field.Residue], 4)
				if method == h2c.MethodSearch {
					s.Find(want, got.U)
				} else {
					for j, q := range must(m.Apply(got.U...)) {
						want[j] = q
					}
				}
				require.Equal(t, fmt.Sprint(want), fmt.Sprint(got.Q), "%s modulo %v", method, p)
				require.Equal(t, 1, must(h.Hash(msg)).Equal(got.P).Bit())
			}
		}
	}
}

func TestHashDoesNotAllocate(t *testing.T) {
	if raceDetector {
		t.Skip("the race detector makes sync.Pool drop what it holds")
	}
	for p, e := range map[*big.Int]h2c.Expander{
		big.NewInt(89):            must(h2c.XMD(crypto.SHA256, 128)),
		belowPowerOfTwo(256, 587): must(h2c.XOF(h2c.SHAKE256, 256)),
	} {
		for method, m := range recordedMaps(t, p) {
			h := must(h2c.NewJacobianHasher(m, h2c.Config{Expander: e, DST: []byte("tag"), Cofactor: big.NewInt(3)}))
			cpu.EachPath(t, func(t *testing.T) {
				// The mean is rounded down, so it leaves out what fills the pools.
				assert.Zero(t, testing.AllocsPerRun(40, func() {
					var msg [32]byte
					must(h.Hash(msg[:])).ScalarMult(msg[:2])
				}), "%s modulo %v", method, p)
			}, &cpu.IFMA)
		}
	}
}

// Hashers share their scratch memory through pools.
func TestHashersInParallel(t *testing.T) {
	var group sync.WaitGroup
	for _, p := range []*big.Int{big.NewInt(89), belowPowerOfTwo(256, 587)} {
		for _, m := range recordedMaps(t, p) {
			h := must(h2c.NewJacobianHasher(m, h2c.Config{Expander: must(h2c.XOF(h2c.SHAKE128, 128)), DST: []byte("tag")}))
			k := []byte{0xab, 0xcd}
			want := must(h.Hash(nil)).ScalarMult(k)
			for range 2 {
				group.Go(func() {
					for range 10 {
						assert.Equal(t, 1, must(h.Hash(nil)).ScalarMult(k).Equal(want).Bit())
					}
				})
			}
		}
	}
	group.Wait()
}
