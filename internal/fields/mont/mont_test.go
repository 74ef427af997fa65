package mont

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"filippo.io/bigmod"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
)

func twoToThe(bits int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(bits)) }

// A reference does with bigmod what a Modulus must do to limbs.
type reference struct {
	*Modulus
	t        *testing.T
	p        *big.Int
	big      *bigmod.Modulus
	rInverse *bigmod.Nat
	random   *rand.Rand
}

func newReference(t *testing.T, p *big.Int) *reference {
	m, err := NewModulus(p)
	require.NoError(t, err)
	r := &reference{Modulus: m, t: t, p: p, random: rand.New(rand.NewPCG(1, uint64(p.BitLen())))}
	r.big, err = bigmod.NewModulus(p.Bytes())
	require.NoError(t, err)
	r.rInverse = r.nat(limbsOf(new(big.Int).ModInverse(twoToThe(64*m.n), p)))
	return r
}

func limbsOf(x *big.Int) (z Limbs) {
	for i := range z {
		z[i] = new(big.Int).And(new(big.Int).Rsh(x, uint(64*i)), new(big.Int).SetUint64(1<<64-1)).Uint64()
	}
	return z
}

func intOf(x []uint64) *big.Int {
	z := new(big.Int)
	for _, limb := range slices.Backward(x) {
		z.Lsh(z, 64).Or(z, new(big.Int).SetUint64(limb))
	}
	return z
}

// nat returns the limbs x modulo p.
func (r *reference) nat(x Limbs) *bigmod.Nat {
	n := intOf(x[:r.n])
	z, err := bigmod.NewNat().SetBytes(n.Mod(n, r.p).Bytes(), r.big)
	require.NoError(r.t, err)
	return z
}

// product returns x y/R.
func (r *reference) product(x, y Limbs) *bigmod.Nat {
	return r.nat(x).Mul(r.nat(y), r.big).Mul(r.rInverse, r.big)
}

func (r *reference) equal(want *bigmod.Nat, got []uint64, what string) {
	if n := new(big.Int).SetBytes(want.Bytes(r.big)); n.Cmp(intOf(got[:r.n])) != 0 {
		r.t.Fatalf("%s modulo %#x: got %#x, want %#x", what, r.p, intOf(got[:r.n]), n)
	}
}

// unreduced returns n limbs, most of which are at an edge of a carry.
func (r *reference) unreduced() (x Limbs) {
	for i := range x[:r.n] {
		edges := [...]uint64{0, 1, 1<<32 - 1, 1 << 32, 1 << 63, 1<<64 - 1, 1<<64 - 1, r.Modulus.p[i], r.random.Uint64(), r.random.Uint64()}
		x[i] = edges[r.random.IntN(len(edges))]
	}
	return x
}

// reduced returns a number below p: one with such limbs, or one that is near 0 or p.
func (r *reference) reduced() Limbs {
	limbs := r.unreduced()
	x := intOf(limbs[:])
	if r.random.IntN(3) == 0 {
		x.SetInt64(r.random.Int64N(5) - 2)
	}
	return limbsOf(x.Mod(x, r.p))
}

// eachPrime runs a test on each path, for each of edgePrimes.
func eachPrime(t *testing.T, test func(r *reference), switches ...*bool) {
	cpu.EachPath(t, func(t *testing.T) {
		for _, p := range edgePrimes() {
			test(newReference(t, p))
		}
	}, switches...)
}

// edgePrimes returns the primes on both sides of each multiple of 32 and of 52 bits, and of
// each length at which lanes take more digits.
var edgePrimes = sync.OnceValue(func() []*big.Int {
	primes := []*big.Int{big.NewInt(5), big.NewInt(7)}
	for bits := 32; bits <= 1024; bits++ {
		if bits%32 != 0 && bits%digitBits != 0 && !slices.ContainsFunc(laneDigits[:], func(k int) bool { return digitBits*k == bits+2 }) {
			continue
		}
		for _, offset := range gaps[bits] {
			if p := new(big.Int).Add(twoToThe(bits), big.NewInt(offset)); p.BitLen() <= 1024 {
				primes = append(primes, p)
			}
		}
	}
	// Those have limbs of all zeros or all ones. These have no shape.
	for n := 1; n <= MaxLimbs; n++ {
		p := new(big.Int).Exp(big.NewInt(3), big.NewInt(int64(40*n)), nil)
		primes = append(primes, p.Add(p, big.NewInt(shapeless[n-1])))
	}
	return primes
})

func TestEdgePrimes(t *testing.T) {
	for _, p := range edgePrimes() {
		require.True(t, p.ProbablyPrime(0), "%#x", p)
	}
}

func TestSteps(t *testing.T) {
	rounds := 12
	if testing.Short() {
		rounds = 3
	}
	eachPrime(t, func(r *reference) {
		for range rounds {
			checkSteps(r)
		}
	}, &cpu.ADX)
}

// checkSteps runs each operation once, with its result in any of five registers.
func checkSteps(r *reference) {
	x, y, u, v, wide := r.reduced(), r.reduced(), r.reduced(), r.reduced(), r.unreduced()
	run := func(op Op, operands ...Limbs) []uint64 {
		n := uint32(r.n)
		file := make([]uint64, 5*n+MaxLimbs)
		for i := range operands {
			copy(file[i*r.n:], operands[i][:n])
		}
		s := Step{Op: op, Z: n * r.random.Uint32N(5), X: 0, Y: n, U: 2 * n, V: 3 * n}
		if op == Square {
			s.Y = s.X
		}
		want := slices.Clone(file)
		r.Run(file, []Step{s, {Op: End}})
		copy(want[s.Z:], file[s.Z:s.Z+n])
		require.True(r.t, slices.Equal(want, file), "operation %d wrote outside its register", op)
		return file[s.Z:]
	}
	r.equal(r.nat(x).Add(r.nat(y), r.big), run(Add, x, y), "Add")
	r.equal(r.nat(x).Sub(r.nat(y), r.big), run(Sub, x, y), "Sub")
	r.equal(r.product(x, y), run(Mul, x, y), "Mul")
	r.equal(r.product(wide, y), run(Mul, wide, y), "Mul of unreduced limbs")
	r.equal(r.product(x, x), run(Square, x), "Square")
	r.equal(r.nat(x), run(Select, x, y, Limbs{1<<64 - 1}), "Select")
	r.equal(r.nat(y), run(Select, x, y, Limbs{0, 1}), "Select")
	require.Equal(r.t, -uint64(r.nat(x).IsZero()), run(IsZero, x)[0])
	var single Limbs
	single[r.random.IntN(r.n)] = 1 << r.random.IntN(64)
	require.Zero(r.t, run(IsZero, single)[0])
	require.Equal(r.t, -uint64(r.nat(x).IsOdd()), run(LowBit, x)[0])
	if r.Fuses() {
		for _, pair := range [][2]Limbs{{x, u}, {wide, r.unreduced()}} {
			x, u := pair[0], pair[1]
			r.equal(r.product(x, y).Add(r.product(u, v), r.big), run(MulAdd, x, y, u, v), "MulAdd")
			r.equal(r.product(x, y).Sub(r.product(u, v), r.big), run(MulSub, x, y, u, v), "MulSub")
		}
	}
}

// TestNarrowSteps spends more rounds on the widths whose kernels are of their own kind.
func TestNarrowSteps(t *testing.T) {
	eachPrime(t, func(r *reference) {
		for i := 0; r.Fuses() && i < 100 && !testing.Short(); i++ {
			checkSteps(r)
		}
	}, &cpu.ADX)
}

func TestBytes(t *testing.T) {
	eachPrime(t, func(r *reference) {
		require.Zero(t, r.p.Cmp(r.Prime()))
		for _, length := range []int{0, 1, 8*r.n - 1, 8 * r.n, 8*r.n + 1, 24*r.n + 5} {
			b := make([]byte, length)
			for i := range b {
				b[i] = byte(r.random.Uint32() | -uint32(length&1)) // all ones at the odd lengths
			}
			want := new(big.Int).SetBytes(b)
			want.Mod(want, r.p)
			var x Limbs
			r.Reduce(&x, b)
			got := make([]byte, r.Size())
			r.Bytes(got, &x)
			require.Equal(t, want.FillBytes(make([]byte, r.Size())), got)
			require.Equal(t, int(want.Bit(0)), r.IsOdd(&x).Bit())
		}
	}, &cpu.ADX)
}

// checkExp raises so many numbers to the power e.
func checkExp(r *reference, count int, e []byte) {
	checkPowers(r, count, e, func(xs []uint64) { r.Exp(xs, e) })
}

// checkPowers checks that exp raises so many numbers to the power e.
func checkPowers(r *reference, count int, e []byte, exp func(xs []uint64)) {
	var xs []uint64
	var inputs []Limbs
	for range count {
		x := r.reduced()
		xs, inputs = append(xs, x[:r.n]...), append(inputs, x)
	}
	exp(xs)
	one := r.nat(limbsOf(new(big.Int).Mod(twoToThe(64*r.n), r.p)))
	for i, x := range inputs {
		want := bigmod.NewNat().Exp(r.nat(x).Mul(r.rInverse, r.big), e, r.big)
		r.equal(want.Mul(one, r.big), xs[i*r.n:], fmt.Sprintf("power %x of number %d of %d", e, i, count))
	}
}

func TestExp(t *testing.T) {
	eachPrime(t, func(r *reference) {
		for _, count := range []int{1, 4, 9} {
			checkExp(r, count, []byte{byte(r.random.Uint32()), byte(r.random.Uint32())})
		}
	}, &cpu.ADX, &cpu.IFMA)
}

// TestExpShapes tries each number of chains, and exponents with each shape of window.
func TestExpShapes(t *testing.T) {
	cpu.EachPath(t, func(t *testing.T) {
		for _, bits := range []int{128, 256} {
			r := newReference(t, new(big.Int).Add(twoToThe(bits), big.NewInt(gaps[bits][0])))
			for count := range 8*maxGroups + 10 {
				checkExp(r, count, []byte{1, 0x3b})
			}
			exponents := [][]byte{nil, {0}, {0, 0, 1}, {2}, {3}, twoToThe(300).Bytes(), r.p.Bytes()}
			for length := 1; length < 40; length += 2 {
				dense, sparse := make([]byte, length), make([]byte, length)
				for i := range dense {
					dense[i] = byte(r.random.Uint32())
					sparse[i] = dense[i] & byte(r.random.Uint32()&r.random.Uint32())
				}
				exponents = append(exponents, dense, sparse)
			}
			for _, e := range exponents {
				checkExp(r, 5, e)
			}
		}
	}, &cpu.ADX, &cpu.IFMA)
}

// TestLanesInGo checks what stands in for the vector kernels in the taint check.
func TestLanesInGo(t *testing.T) {
	eachPrime(t, func(r *reference) {
		e := []byte{0x16}
		checkPowers(r, 2, e, func(xs []uint64) { require.Empty(t, r.ExpInLanes(xs, e)) })
	}, &cpu.IFMA)
}

func TestEuler(t *testing.T) {
	eachPrime(t, func(r *reference) {
		if r.n > 2 {
			return
		}
		e := new(big.Int).Rsh(new(big.Int).Add(r.p, big.NewInt(1)), 1).Bytes()
		checkExp(r, 37, e)
		for range 20 {
			checkPowers(r, symbolLanes, e, func(xs []uint64) { require.Empty(t, r.EulerInLanes(xs)) })
		}
		// A power of two takes the most steps, and p less one has a difference with a low limb of 0.
		for bit := range r.p.BitLen() {
			for _, x := range []*big.Int{twoToThe(bit), new(big.Int).Sub(r.p, twoToThe(bit))} {
				limbs := limbsOf(x)
				r.EulerInLanes(limbs[:2])
				want := new(big.Int).Mul(x, big.NewInt(int64(big.Jacobi(x, r.p))))
				require.Zero(t, want.Mod(want, r.p).Cmp(intOf(limbs[:])), "%#x modulo %#x", x, r.p)
			}
		}
	}, &cpu.IFMA)
}

func TestBadModulus(t *testing.T) {
	for _, p := range []*big.Int{big.NewInt(0), big.NewInt(-7), big.NewInt(8), new(big.Int).Add(twoToThe(1024), big.NewInt(643))} {
		_, err := NewModulus(p)
		require.ErrorContains(t, err, "not positive, odd and of at most 1024 bits")
	}
}

// BenchmarkExp times both ways to raise a few numbers to a power as long as p.
func BenchmarkExp(b *testing.B) {
	for _, bits := range []int{128, 192, 256, 320, 384, 512, 544, 768, 1024} {
		p := new(big.Int).Add(twoToThe(bits), big.NewInt(gaps[bits][0]))
		m, err := NewModulus(p)
		require.NoError(b, err)
		e := new(big.Int).Exp(big.NewInt(3), big.NewInt(int64(bits)), p).Bytes()
		for _, count := range []int{1, 2, 4, 40} {
			for name, exp := range map[string]func([]uint64, []byte) []uint64{"machine": m.expInterleaved, "lanes": m.ExpInLanes} {
				b.Run(fmt.Sprintf("%d/%d/%s", bits, count, name), func(b *testing.B) {
					if name == "lanes" && !cpu.IFMA {
						b.Skip("this processor or build lacks IFMA")
					}
					xs := make([]uint64, count*m.n)
					for b.Loop() {
						for rest := xs; len(rest) > 0; {
							rest = exp(rest, e)
						}
					}
				})
			}
		}
	}
}
