// Code generated from ../j127/encoding_test.go by internal/_gen. DO NOT EDIT.

package gs127

import (
	"bytes"
	"encoding"
	"encoding/hex"
	"encoding/json"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/testutil/cantor"
)

func TestMarshalling(t *testing.T) {
	type marshaller interface {
		encoding.BinaryAppender
		encoding.BinaryMarshaler
		encoding.BinaryUnmarshaler
		encoding.TextAppender
		encoding.TextMarshaler
		encoding.TextUnmarshaler
		Bytes() []byte
	}
	s := newSource(t)
	p, k := new(Point).ScalarBaseMult(s.scalar()), s.scalar()
	for _, pair := range [][2]marshaller{{p, new(Point)}, {k, NewScalar()}} {
		from, to := pair[0], pair[1]
		want, zero := from.Bytes(), to.Bytes()
		text := hex.EncodeToString(want)
		got := func(b []byte, err error) string {
			require.NoError(t, err)
			return string(b)
		}
		require.Equal(t, string(want), got(from.MarshalBinary()))
		require.Equal(t, "x"+string(want), got(from.AppendBinary([]byte("x"))))
		require.Equal(t, text, got(from.MarshalText()))
		require.Equal(t, "x"+text, got(from.AppendText([]byte("x"))))

		require.ErrorContains(t, to.UnmarshalText([]byte(text[1:])), "got 63 bytes")
		require.ErrorContains(t, to.UnmarshalText([]byte("g"+text[1:])), "no hexadecimal digit")
		require.ErrorContains(t, to.UnmarshalText([]byte("7"+strings.Repeat("f", 63))), "not below")
		require.ErrorContains(t, to.UnmarshalBinary(want[1:]), "got 31")
		require.Equal(t, zero, to.Bytes())
		require.NoError(t, to.UnmarshalText([]byte(strings.ToUpper(text))))
		require.Equal(t, want, to.Bytes())
		require.NoError(t, to.UnmarshalBinary(zero))
		require.Equal(t, zero, to.Bytes())
	}

	// Values marshal as pointers do.
	type message struct {
		P Point
		K Scalar
	}
	data, err := json.Marshal(message{*p, *k})
	require.NoError(t, err)
	var back message
	require.NoError(t, json.Unmarshal(data, &back))
	require.Equal(t, 1, back.P.Equal(p)&back.K.Equal(k))
}

func TestBadMumford(t *testing.T) {
	v, f := NewGeneratorPoint(), oracle.F
	g := toCantor(v)
	for _, d := range []cantor.Class{
		{U: g.U, V: g.V.Add(f.Ints(1))}, {U: g.U.Times(2), V: g.V}, {U: f.Ints(), V: f.Ints()},
		{U: f.Ints(2), V: f.Ints()}, {U: f.Ints(1), V: f.Ints(1)}, {U: f.Ints(5, 1), V: f.Ints(1)},
	} {
		_, err := v.SetMumford(fromCantor(d))
		require.ErrorContains(t, err, "not Mumford coordinates")
	}
	m := NewIdentityPoint().Mumford()
	f.Modulus().FillBytes(m.V[0][:])
	_, err := v.SetMumford(m)
	require.ErrorContains(t, err, "not below p")
	_, err = v.SetMumford(fromCantor(oracle.Add(g, smallOrder())))
	require.ErrorContains(t, err, "outside the subgroup")
	require.Equal(t, *NewGeneratorPoint(), *v)
}

func TestAppendBatch(t *testing.T) {
	s := newSource(t)
	points, want := make([]Point, 260), []byte("x")
	for i := range points {
		if i < 20 {
			points[i] = *s.point()
		} else {
			points[i].Subtract(&points[s.IntN(20)], &points[s.IntN(20)])
		}
		want = append(want, points[i].Bytes()...)
	}
	for _, n := range []int{0, 1, 2, 3, 20, 127, 128, 129, 256, 260} {
		require.Equal(t, want[:1+n*PointSize], AppendBatch([]byte("x"), points[:n]))
	}
	require.Equal(t, bytes.Repeat([]byte{0xff}, 3*PointSize), AppendBatch(nil, make([]Point, 3)))

	room := bytes.Repeat([]byte{7}, 100)
	require.Equal(t, want[1:1+2*PointSize], AppendBatch(room[:0], points[:2]))
	require.Equal(t, bytes.Repeat([]byte{7}, 100-2*PointSize), room[2*PointSize:])
}

func FuzzSetBytes(f *testing.F) {
	f.Add(NewIdentityPoint().Bytes())
	f.Add(make([]byte, PointSize))
	for bit := 0; bit < 8*PointSize; bit += 32 {
		b := NewGeneratorPoint().Bytes()
		b[bit/8] ^= 0x80
		f.Add(b)
	}
	f.Fuzz(func(t *testing.T, b []byte) {
		v, input := NewGeneratorPoint(), bytes.Clone(b)
		_, err := v.SetBytes(b)
		require.Equal(t, input, b)
		if err != nil {
			require.Equal(t, *NewGeneratorPoint(), *v)
			return
		}
		require.Equal(t, b, v.Bytes())
		minusOne := newSource(t).scalarOf(big.NewInt(-1))
		require.Equal(t, 1, new(Point).ScalarMult(minusOne, v).Equal(new(Point).Negate(v)), "the order is not r")
	})
}
