package gs127

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
)

// The group, for the generated tests. The curve is built from its published
// Rosenhain invariants, and not from the coefficients that the library holds.
var (
	order  = number("1809251394333065553414675955050290598923508843635941313077767297801179626051")
	oracle = func() cantor.Curve {
		f := poly.New(number("0x7fffffffffffffffffffffffffffffff")).Ints(0, -1, 1)
		for _, root := range []string{
			"28356863910078205288614550619314017618",
			"154040945529144206406682019582013187910",
			"113206060534360680770189432771018826227",
		} {
			f = f.Mul(f.Ints(0, 1).Sub(f.With(number(root))))
		}
		return cantor.Curve{F: f}
	}()
)

func smallOrder() cantor.Class {
	return cantor.Class{U: oracle.F.Ints(0, 1), V: oracle.F.Ints(), Infinity: oracle.F.Ints()}
}

func number(text string) *big.Int {
	n, _ := new(big.Int).SetString(text, 0)
	return n
}

// TestEncoding follows docs/gs127.md, with polynomials: u'(x) = x² u(3 + 1/x) made
// monic, and v'(x) = x³ v(3 + 1/x) modulo u'.
func TestEncoding(t *testing.T) {
	f := oracle.F
	for x := range int64(4) {
		require.Equal(t, x == 3, big.Jacobi(f.Eval(f.Ints(x)).Coefficient(0), f.Modulus()) == -1)
	}
	s := newSource(t)
	for range rounds(40) {
		p := new(Point).ScalarBaseMult(s.scalar())
		d := toCantor(p)
		if d.U.Degree() == 0 {
			continue
		}
		u := d.U.Homogeneous(2, f.Ints(1, 3), f.Ints(0, 1)).Monic()
		v := d.V.Homogeneous(3, f.Ints(1, 3), f.Ints(0, 1)).Mod(u)
		want := make([]byte, PointSize)
		u.Coefficient(1).FillBytes(want[:16])
		u.Coefficient(0).FillBytes(want[16:])
		want[0] |= byte(u.Resultant(v).Coefficient(0).Bit(0)) << 7
		want[16] |= byte(v.Coefficient(0).Bit(0)) << 7
		require.Equal(t, hex.EncodeToString(want), hex.EncodeToString(p.Bytes()))
	}
}

// The expected values are what scripts/gs127.gp prints, and .ci/gs127 compares them.
func TestGenerator(t *testing.T) {
	const want = "4cf29abdedb27831b2ee808aac3124e66adfe69869cb2d16a3c4568593fab95f"
	require.Equal(t, want, hex.EncodeToString(NewGeneratorPoint().Bytes()))

	m := NewGeneratorPoint().Mumford()
	require.Equal(t, "[77e212fadb23981a1c6c8fdd796861ca 52d1e551b988aa471c4029e23e326b47 00000000000000000000000000000001]", fmt.Sprintf("%x", m.U))
	require.Equal(t, "[7dec34e83b0c2be2aeea8ff5718ef118 679c639b8d085e716348e380c9d778fd]", fmt.Sprintf("%x", m.V))

	hash, err := Hash(nil, []byte("GS127-V01-generator"))
	require.NoError(t, err)
	require.Equal(t, want, hex.EncodeToString(hash.Bytes()))
}

// This is the element E of docs/gs127.md. Its values are from scripts/gs127.gp too.
func TestElementOfDegreeOne(t *testing.T) {
	const want = "2762762762762762762762762762762780000000000000000000000000000000"
	f := oracle.F
	m := fromCantor(cantor.Class{U: f.Ints(-16, 1), V: f.With(number("0x00b54f6a1d7cb7fc81a8c6961cba2c42")), Infinity: f.Ints()})
	p, err := new(Point).SetMumford(m)
	require.NoError(t, err)
	require.Equal(t, want, hex.EncodeToString(p.Bytes()))

	decoded, err := new(Point).SetBytes(p.Bytes())
	require.NoError(t, err)
	require.Equal(t, m, decoded.Mumford())
}

func TestSetBytesRefusesEachCoset(t *testing.T) {
	f := oracle.F
	torsion := []cantor.Class{oracle.Identity()}
	for _, root := range f.Roots()[:4] {
		for _, d := range torsion {
			torsion = append(torsion, oracle.Add(d, cantor.Class{U: f.Ints(0, 1).Sub(root), V: f.Ints(), Infinity: f.Ints()}))
		}
	}
	require.Len(t, torsion, 16)
	for _, d := range torsion[1:] {
		for _, e := range []cantor.Class{d, oracle.Add(d, toCantor(NewGeneratorPoint()))} {
			_, err := new(Point).SetMumford(fromCantor(e))
			require.ErrorContains(t, err, "outside the subgroup")
			outside, err := codec.FromMumford(curve{}, codec.Mumford(fromCantor(e)))
			require.ErrorContains(t, err, "outside the subgroup")
			_, err = new(Point).SetBytes((&Point{p: outside}).Bytes())
			require.ErrorContains(t, err, "outside the subgroup")
		}
	}
}
