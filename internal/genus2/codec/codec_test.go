package codec_test

import (
	"bytes"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/seal"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
)

// The shipped encoding runs here on a field so small that every case occurs:
// v with a trace or a norm of 0, v0 = 0, v = 0, and u with a double root.
const p = 19

type tiny struct {
	seal.Mark
	n int64
}

func of(n int64) tiny { return tiny{n: (n%p + p) % p} }

func (x tiny) Add(y tiny) tiny    { return of(x.n + y.n) }
func (x tiny) Sub(y tiny) tiny    { return of(x.n - y.n) }
func (x tiny) Mul(y tiny) tiny    { return of(x.n * y.n) }
func (x tiny) Neg() tiny          { return of(-x.n) }
func (x tiny) Square() tiny       { return x.Mul(x) }
func (x tiny) IsZero() field.Mask { return ct.IsZero(uint64(x.n)) }
func (x tiny) Invert() tiny       { return x.pow(p - 2) }
func (x tiny) IsOdd() field.Mask  { return ct.FromBit(uint64(x.n)) }
func (x tiny) Bytes() [16]byte    { return [16]byte{15: byte(x.n)} }

func (x tiny) Select(y tiny, m field.Mask) tiny {
	return of(int64(ct.Select(uint64(x.n), uint64(y.n), m)))
}

func (x tiny) pow(e int64) tiny {
	return of(new(big.Int).Exp(big.NewInt(x.n), big.NewInt(e), big.NewInt(p)).Int64())
}

// whole is the whole Jacobian of a curve, as a Group.
type whole struct {
	*genus2.Curve[tiny]
	model genus2.Model[tiny]
}

func (g *whole) Model() *genus2.Model[tiny] { return &g.model }
func (*whole) One() tiny                    { return of(1) }

func (g *whole) Decompress(c codec.Compressed[tiny]) (codec.Decompressed[tiny], field.Mask) {
	d := codec.StartDecompression(g.Curve, c)
	d = d.Continue(c, d.Radicand.pow((p-3)/4))
	return d.Finish(g.Curve, c, d.Radicand.pow((p-3)/4)), ct.True
}

func (*whole) Compress(p genus2.Class[tiny], inverse tiny) codec.Compressed[tiny] {
	return codec.Compress(p, inverse)
}

func (*whole) Element(b [16]byte) (tiny, field.Mask) {
	if n := new(big.Int).SetBytes(b[:]); n.Cmp(big.NewInt(p)) < 0 {
		return of(n.Int64()), ct.True
	}
	return tiny{}, ct.False
}

// specified returns the encoding as docs/j127.md states it.
func specified(d cantor.Class) (b [codec.Size]byte) {
	if d.U.Degree() == 0 {
		return [codec.Size]byte(bytes.Repeat([]byte{0xff}, codec.Size))
	}
	u1, u0 := d.U.Coefficient(1).Int64(), d.U.Coefficient(0).Int64()
	v1, v0 := d.V.Coefficient(1).Int64(), d.V.Coefficient(0).Int64()
	sign := v0
	if v0 == 0 {
		sign = v1
	}
	b[0], b[15] = byte(of(v0*v0-u1*v0*v1+u0*v1*v1).n<<7), byte(u1)
	b[16], b[31] = byte(sign<<7), byte(u0)
	return b
}

func TestEveryEncoding(t *testing.T) {
	for _, f := range [][]int64{{8, -12, -8, 8, 8, 0, -1}, {0, 3, 1, 4, 0, 12, -1}, {1, 0, 0, 0, 0, 0, -1}} {
		g := &whole{model: genus2.Model[tiny]{One: of(1)}}
		g.Curve = &g.model.Inert
		for i, c := range f {
			g.Curve[i] = of(c)
		}
		curve := cantor.Curve{F: poly.New(big.NewInt(p)).Ints(f...)}
		require.True(t, curve.F.IsSquareFree())

		valid := map[[codec.Size]byte]codec.Mumford{}
		var points []genus2.Class[tiny]
		var all []byte
		for _, d := range curve.All() {
			var m codec.Mumford
			for i := range m.U {
				d.U.Coefficient(i).FillBytes(m.U[i][:])
			}
			for i := range m.V {
				d.V.Coefficient(i).FillBytes(m.V[i][:])
			}
			b := specified(d)
			require.NotContains(t, valid, b)
			valid[b], all = m, append(all, b[:]...)

			point, err := codec.FromMumford(g, m)
			require.NoError(t, err)
			if n := len(points); n > 0 { // a detour, for a Z and a W other than 1
				point = g.Add(g.Add(point, points[n-1]), points[n-1].Neg())
			}
			points = append(points, point)
			var got [codec.Size]byte
			codec.Encode(g, &got, &point)
			require.Equal(t, b, got)
		}
		require.Equal(t, all, codec.AppendBatch(g, nil, len(points), func(i int) *genus2.Class[tiny] { return &points[i] }))

		accepted, nonCanonical := 0, 0
		for i := range 4 * (p + 1) * (p + 1) {
			b := [codec.Size]byte{0: byte(i << 7), 16: byte(i >> 1 << 7), 15: byte(i >> 2 % (p + 1)), 31: byte(i >> 2 / (p + 1))}
			point, err := codec.Decode(g, b[:])
			m, ok := valid[b]
			require.Equal(t, ok, err == nil, "%x: %v", b, err)
			switch {
			case ok:
				require.Equal(t, m, codec.ToMumford(g, point))
				accepted++
			case b[15] == p || b[31] == p:
				require.ErrorContains(t, err, "not below p")
			case bytes.Contains([]byte(err.Error()), []byte("not canonical")):
				nonCanonical++
			default:
				require.ErrorContains(t, err, "no v exists")
			}
		}
		require.Equal(t, len(valid)-1, accepted)
		require.Positive(t, nonCanonical)
	}
}
