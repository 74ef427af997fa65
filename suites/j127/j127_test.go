package j127

import (
	"encoding/hex"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/setup/torsion"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/internal/testutil/reference"
)

// The group, for the tests that package gs127 shares.
var (
	order  = number("3216446923255961607059602219425570482058571084793195263891010653451517688909")
	oracle = cantor.Curve{F: poly.New(number("0x7fffffffffc24508ffffffffffffffff")).Ints(8, -12, -8, 8, 8, 0, -1)}
)

func smallOrder() cantor.Class {
	d := torsion.SplitDecompositions(oracle.F)[0]
	return cantor.Class{U: d.M2.Monic(), V: d.M3.Mod(d.M2), Infinity: oracle.F.Ints()}
}

func number(text string) *big.Int {
	n, _ := new(big.Int).SetString(text, 0)
	return n
}

type vectorPoint struct {
	U, V  []string
	Bytes string
}

func (v vectorPoint) check(t *testing.T, p *Point) {
	t.Helper()
	var m Mumford
	for i, c := range v.U {
		number(c).FillBytes(m.U[i][:])
	}
	for i, c := range v.V {
		number(c).FillBytes(m.V[i][:])
	}
	require.Equal(t, m, p.Mumford())
	require.Equal(t, v.Bytes, hex.EncodeToString(p.Bytes()))
	var decoded Point
	require.NoError(t, decoded.UnmarshalText([]byte(v.Bytes)))
	require.Equal(t, m, decoded.Mumford())
}

func TestGroupVectors(t *testing.T) {
	file := reference.Load[struct {
		Generator vectorPoint
		Multiples []struct {
			K string
			P vectorPoint
		}
		HashToScalar []struct{ DST, Msg, K string }
		Invalid      []struct{ Case, Bytes string }
	}](t, "testdata/group.json")
	require.Equal(t, []int{9, 3, 9}, []int{len(file.Multiples), len(file.HashToScalar), len(file.Invalid)})

	cpu.EachPath(t, func(t *testing.T) {
		file.Generator.check(t, NewGeneratorPoint())
		for _, v := range file.Multiples {
			var k Scalar
			require.NoError(t, k.UnmarshalText([]byte(v.K[2:])))
			v.P.check(t, new(Point).ScalarMult(&k, NewGeneratorPoint()))
			v.P.check(t, new(Point).ScalarBaseMult(&k))
		}
	})
	for _, v := range file.HashToScalar {
		k, err := HashToScalar([]byte(v.Msg), []byte(v.DST))
		require.NoError(t, err)
		require.Equal(t, v.K[2:], hex.EncodeToString(k.Bytes()))
	}

	causes := []string{
		"not below p", "not below p", "the identity's only encoding", "no v exists",
		"outside the subgroup", "outside the subgroup", "got 0", "got 31", "got 33",
	}
	for i, v := range file.Invalid {
		b, err := hex.DecodeString(v.Bytes)
		require.NoError(t, err)
		p := NewGeneratorPoint()
		result, err := p.SetBytes(b)
		require.ErrorContains(t, err, causes[i], v.Case)
		require.Nil(t, result)
		require.Equal(t, *NewGeneratorPoint(), *p)
	}
}

// variants returns each suite's function for one message, and for many.
func variants(t *testing.T, dst []byte) (one []func([]byte) (*Point, error), many []func([]Point, [][]byte) error) {
	one = append(one, func(msg []byte) (*Point, error) { return Hash(msg, dst) })
	many = append(many, func(points []Point, msgs [][]byte) error { return HashBatch(points, msgs, dst) })
	for _, id := range []HashSuite{SHA256RO, SHAKE128RO} {
		h, err := NewHasher(id, dst)
		require.NoError(t, err)
		one, many = append(one, h.Hash), append(many, h.HashBatch)
	}
	for _, id := range []EncodeSuite{SHA256NU, SHAKE128NU} {
		e, err := NewEncoder(id, dst)
		require.NoError(t, err)
		one, many = append(one, e.Encode), append(many, e.EncodeBatch)
	}
	return one, many
}

func TestSuiteVectors(t *testing.T) {
	for i, id := range []string{
		"XMD-SHA-256_CARDAN_RO_", "XMD-SHA-256_CARDAN_RO_", "XOF-SHAKE128_CARDAN_RO_", "XMD-SHA-256_CARDAN_NU_", "XOF-SHAKE128_CARDAN_NU_",
	} {
		file := reference.Load[struct {
			DST     string
			Vectors []struct {
				Msg string
				P   vectorPoint
			}
		}](t, "../../vectors/testdata/J127_"+id+".json")
		require.Len(t, file.Vectors, 5)
		one, many := variants(t, []byte(file.DST))
		cpu.EachPath(t, func(t *testing.T) {
			var msgs [][]byte
			for j := range 15 {
				msgs = append(msgs, []byte(file.Vectors[j%5].Msg))
			}
			points := make([]Point, len(msgs))
			require.NoError(t, many[i](points, msgs))
			for j, v := range file.Vectors {
				p, err := one[i](msgs[j])
				require.NoError(t, err)
				v.P.check(t, p)
				v.P.check(t, &points[j+10])
			}
		})
	}
}

func TestBatches(t *testing.T) {
	s := newSource(t)
	msgs := make([][]byte, 100)
	for i := range msgs {
		msgs[i] = s.Bytes([]int{32, 32, 0, s.IntN(130), s.IntN(2000)}[s.IntN(5)])
	}
	for _, dst := range [][]byte{testTag, s.Bytes(255), s.Bytes(256)} {
		one, many := variants(t, dst)
		for i := range one {
			var want []byte
			for _, msg := range msgs {
				p, err := one[i](msg)
				require.NoError(t, err)
				want = append(want, p.Bytes()...)
			}
			cpu.EachPath(t, func(t *testing.T) {
				for n := range len(msgs) + 1 {
					if every := i == 0 && len(dst) < 255 && !testing.Short(); !every && n != 41 {
						continue
					}
					points := make([]Point, n+1)
					require.NoError(t, many[i](points[:n], msgs[len(msgs)-n:]))
					require.Equal(t, want[len(want)-n*PointSize:], AppendBatch([]byte{}, points[:n]), n)
					require.Equal(t, Point{}, points[n])
				}
			}, &cpu.IFMA)
		}
	}
}

func TestBadBatchesAndEncoders(t *testing.T) {
	points := []Point{*NewGeneratorPoint()}
	_, many := variants(t, testTag)
	for _, batch := range many {
		require.ErrorContains(t, batch(points, make([][]byte, 2)), "1 points for 2 messages")
		require.ErrorContains(t, batch(points, nil), "1 points for 0 messages")
	}
	require.ErrorContains(t, HashBatch(points, make([][]byte, 1), nil), "empty")
	require.ErrorContains(t, HashBatch(nil, nil, nil), "empty")
	require.ErrorIs(t, (*Hasher)(nil).HashBatch(points, make([][]byte, 1)), expand.ErrNoHasher)
	for _, e := range []*Encoder{nil, {}} {
		require.ErrorIs(t, e.EncodeBatch(points, make([][]byte, 1)), expand.ErrNoHasher)
		_, err := e.Encode(nil)
		require.ErrorIs(t, err, expand.ErrNoHasher)
		_, err = e.Stream().Point()
		require.ErrorIs(t, err, expand.ErrNoHasher)
	}
	require.Equal(t, *NewGeneratorPoint(), points[0])

	_, err := NewEncoder(EncodeSuite(SHA256RO), testTag)
	require.ErrorContains(t, err, "not a non-uniform suite")
	_, err = NewEncoder(SHA256NU, nil)
	require.ErrorContains(t, err, "empty")
}

func TestHashingDoesNotAllocate(t *testing.T) {
	h, err := NewHasher(SHAKE128RO, testTag)
	require.NoError(t, err)
	e, err := NewEncoder(SHA256NU, testTag)
	require.NoError(t, err)
	var out [3][PointSize]byte
	require.Zero(t, testing.AllocsPerRun(10, func() {
		var msg [32]byte
		p := must(Hash(msg[:], []byte("a tag on the stack")))
		copy(out[0][:], p.Bytes())
		p = must(h.Hash(msg[:]))
		copy(out[1][:], p.Bytes())
		p = must(e.Encode(msg[:]))
		copy(out[2][:], p.Bytes())
	}))

	// The pool may drop its scratch memory now and then, but no message costs any.
	points, msgs := make([]Point, 200), make([][]byte, 200)
	require.LessOrEqual(t, testing.AllocsPerRun(5, func() { require.NoError(t, HashBatch(points, msgs, testTag)) }), 1.0)
}
