package j127

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

// combine returns a0 + a1 λ1 + a2 λ2 + a3 λ3 modulo r.
func combine(a [4]*big.Int) *big.Int {
	k := new(big.Int).Set(a[0])
	for j, d := range &spec.Derived {
		k.Add(k, new(big.Int).Mul(a[j+1], spec.Integer(d.Eigenvalue)))
	}
	return k.Mod(k, order)
}

func basisVector(i int) (b [4]*big.Int) {
	for j, n := range spec.Basis[i] {
		b[j] = big.NewInt(n)
	}
	return b
}

// entryScalar returns the scalar by which an entry of the table multiplies.
func entryScalar(i int64) *big.Int {
	return combine([4]*big.Int{big.NewInt(1), big.NewInt(i & 1), big.NewInt(i >> 1 & 1), big.NewInt(i >> 2)})
}

func addFamilies(map[string]family) {}

// specialFactors returns the scalars that take the operand to an image or to an entry of its table.
func specialFactors(*big.Int) (factors []*big.Int) {
	for i := range int64(7) {
		factors = append(factors, entryScalar(i+1))
	}
	for _, d := range &spec.Derived {
		factors = append(factors, spec.Integer(d.Eigenvalue))
	}
	return factors
}

// specialScalars returns the eigenvalues, and scalars near each corner of the rounding: those whose
// coordinates in the basis are all near half an integer, or near an integer for the first.
func specialScalars() []*big.Int {
	scalars := specialFactors(nil)
	for corner := range 16 {
		for _, first := range []int64{1, 2} {
			a := [4]*big.Int{new(big.Int), new(big.Int), new(big.Int), new(big.Int)}
			for i := range spec.Basis {
				// A little inside the corner, in units of 2^-20.
				fraction := []int64{first << 19, 1 << 19, 1 << 19, 1 << 19}[i] - 1<<7
				for j, b := range basisVector(i) {
					b.Mul(b, big.NewInt(fraction*int64(1-corner>>i&1*2)))
					a[j].Add(a[j], b.Rsh(b, 20))
				}
			}
			a[0].SetBit(a[0], 0, 1)
			scalars = append(scalars, combine(a))
		}
	}
	return scalars
}

// TestSplitBound checks each premise of the proof in split.go, and computes its table.
func TestSplitBound(t *testing.T) {
	require.LessOrEqual(t, order.BitLen(), 251)
	require.Equal(t, int64(1), spec.Basis[0][0]&1)
	total := [4]*big.Int{new(big.Int), new(big.Int), new(big.Int), new(big.Int)}
	for i, words := range spec.Shares {
		require.Zero(t, combine(basisVector(i)).Sign())
		// The basis has the determinant ±r, so by Cramer's rule each exact share is some n/r.
		share := new(big.Int)
		for j, w := range words {
			share.Or(share, new(big.Int).Lsh(new(big.Int).SetUint64(w), uint(64*j)))
		}
		scaled := new(big.Int).Mul(share, order)
		n := new(big.Int).Add(scaled, new(big.Int).Lsh(big.NewInt(1), 263))
		n.Rsh(n, 264)
		off := scaled.Sub(scaled, new(big.Int).Lsh(n, 264))
		require.Negative(t, off.Lsh(off, 1).CmpAbs(order), "share %d is off by more than 1/2", i)
		for j, b := range basisVector(i) {
			total[j].Add(total[j], b.Mul(b, n))
		}
	}
	require.Equal(t, fmt.Sprint([]*big.Int{order, new(big.Int), new(big.Int), new(big.Int)}), fmt.Sprint(total[:]))

	var table []string
	for j := range 4 {
		bound := new(big.Rat)
		for i := range spec.Basis {
			form := new(big.Rat).SetInt64(spec.Basis[i][j])
			if j > 0 {
				form.Sub(form, big.NewRat(spec.Basis[i][0], 2))
			}
			distance := big.NewRat([]int64{1 << 14, 1 << 13, 1 << 13, 1 << 13}[i]+1, 1<<14)
			bound.Add(bound, form.Mul(form.Abs(form), distance))
		}
		table = append(table, bound.Quo(bound, new(big.Rat).SetUint64(1<<63)).FloatString(3))
	}
	require.Equal(t, []string{"0.944", "0.748", "0.984", "0.713"}, table)

	for i := range int64(8) {
		require.NotZero(t, entryScalar(i).Sign())
	}
}

// TestCoordinate looks at the rounding itself. A carry lost in a low word seldom changes it, and
// then still gives a split of the same scalar, but one that the bound does not cover.
func TestCoordinate(t *testing.T) {
	words := func(n *big.Int) (w [4]uint64) {
		b := n.FillBytes(make([]byte, 32))
		for i := range w {
			w[i] = binary.BigEndian.Uint64(b[24-8*i:])
		}
		return w
	}
	source := fieldtest.NewSource(order, 0)
	for range 500 {
		// Take the two scalars on either side of a multiple of 1/2, which every carry decides.
		share, below := new(big.Int).SetBytes(source.Bytes(26)), new(big.Int).SetBytes(source.Bytes(31))
		below.Mul(below, share).Rsh(below, 263).Lsh(below, 263).Div(below, share)
		for _, k := range []*big.Int{below, new(big.Int).Add(below, big.NewInt(1))} {
			want := new(big.Int).Mul(k, share)
			kWords, shareWords := words(k), words(share)
			floor, half := coordinate(&kWords, &shareWords)
			require.Equal(t, uint64(want.Bit(263)), half)
			require.Equal(t, words(want.Rsh(want, 264))[0], floor)
		}
	}
}

// TestRecode adds the columns of a recoding up again.
func TestRecode(t *testing.T) {
	scalars, source := specialScalars(), fieldtest.NewSource(order, 0)
	for range 2000 {
		scalars = append(scalars, source.Int())
	}
	var entries [8]*big.Int
	for i := range entries {
		entries[i] = entryScalar(int64(i))
	}
	for _, k := range scalars {
		b := scalar(k)
		d, sum := recode(&b), new(big.Int)
		for i := columns - 1; i >= 0; i-- {
			op := []func(x, y *big.Int) *big.Int{sum.Add, sum.Sub}[d.negative>>i&1]
			op(sum.Lsh(sum, 1), entries[d.index[0]>>i&1+d.index[1]>>i&1*2+d.index[2]>>i&1*4])
		}
		require.Zero(t, sum.Mod(sum, order).Cmp(k), "%v", k)
	}
}

// TestEndomorphisms has each special element as the operand and as the image.
func TestEndomorphisms(t *testing.T) {
	findSpecials(t)
	for j, d := range &spec.Derived {
		eigenvalue := spec.Integer(d.Eigenvalue)
		for _, special := range specials {
			for _, p := range []Class{special, byWindows(new(big.Int).ModInverse(eigenvalue, order), special)} {
				var terms spec.Monomials[Element]
				var image Class
				monomialsOf(&terms, &p)
				endomorphism(&image, j, &terms)
				require.Equal(t, ct.True, image.Equal(byWindows(eigenvalue, p)))
			}
		}
	}
}
