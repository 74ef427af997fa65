package taint_test

import (
	"bytes"
	"encoding"
	"fmt"
	"io"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/check/taint"
	"example.com/hash2jac/internal/expand/sha256x16"
	"example.com/hash2jac/internal/genus2/codec"
	j127core "example.com/hash2jac/internal/j127"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
)

var groupTag = []byte("taint")

func TestJ127(t *testing.T) {
	checkGroup(t, j127.Hash, j127.HashToScalar, j127.RandomScalar, j127.AppendBatch)

	type variant struct {
		one    func([]byte) (*j127.Point, error)
		many   func([]j127.Point, [][]byte) error
		stream func() *j127.Stream
	}
	variants := map[string]variant{}
	for _, id := range []j127.HashSuite{j127.SHA256RO, j127.SHAKE128RO} {
		h, err := j127.NewHasher(id, groupTag)
		require.NoError(t, err)
		variants[string(id)] = variant{h.Hash, h.HashBatch, h.Stream}
	}
	for _, id := range []j127.EncodeSuite{j127.SHA256NU, j127.SHAKE128NU} {
		e, err := j127.NewEncoder(id, groupTag)
		require.NoError(t, err)
		variants[string(id)] = variant{e.Encode, e.EncodeBatch, e.Stream}
	}
	batch := func(c *taint.Case, many func([]j127.Point, [][]byte) error) {
		points := make([]j127.Point, 5)
		c.NoError(many(points, [][]byte{c.Random(1), c.Random(32), c.Random(32), c.Random(70), c.Random(300)}))
		for i := range points {
			c.Output(points[i].Bytes())
		}
	}
	for id, v := range variants {
		taint.Check(t, id, func(c *taint.Case) {
			checkHasher(c, v.one, v.stream())
			batch(c, v.many)
		})
	}
	taint.Check(t, "HashBatch", func(c *taint.Case) {
		batch(c, func(points []j127.Point, msgs [][]byte) error { return j127.HashBatch(points, msgs, groupTag) })
	})

	// Valgrind has no AVX-512, so HashBatch does not come here by itself. This
	// runs all the Go code around the AVX-512 kernels, on their twins.
	taint.Check(t, "lanes", func(c *taint.Case) {
		b, msgs := j127core.NewBatch(), make([][]byte, j127core.Lanes)
		for i := range msgs {
			msgs[i] = c.Random(1 + 10*i) // the last few are too long for the kernels
		}
		var sha256 sha256x16.Expander
		c.NoError(sha256.Init([]byte("a tag that takes a second block"), j127core.RandomOracle))
		sha256.ExpandInLanes(b.Uniform[:], msgs)
		b.HashInLanes(j127core.Lanes, j127core.RandomOracle)
		var encoded [codec.Size]byte
		codec.Encode(j127core.Group{}, &encoded, &b.Points[j127core.Lanes-1])
		c.Output(encoded[:])
	})
}

func TestGS127(t *testing.T) {
	checkGroup(t, gs127.Hash, gs127.HashToScalar, gs127.RandomScalar, gs127.AppendBatch)
	h, err := gs127.NewHasher(gs127.SHA256RO, groupTag)
	require.NoError(t, err)
	taint.Check(t, "Hasher", func(c *taint.Case) { checkHasher(c, h.Hash, h.Stream()) })
}

func checkHasher[P interface{ Bytes() []byte }, S stream[P, S]](c *taint.Case, hash func([]byte) (P, error), stream S) {
	p, err := hash(c.Random(32))
	c.NoError(err)
	c.Output(p.Bytes())
	_, err = stream.Write(c.Random(200))
	c.NoError(err)
	stream, err = stream.Clone()
	c.NoError(err)
	p, err = stream.Point()
	c.NoError(err)
	c.Output(p.Bytes())
}

// groupValue is what points and scalars have in common.
type groupValue[T j127.Point | gs127.Point | j127.Scalar | gs127.Scalar] interface {
	*T
	Set(*T) *T
	Add(*T, *T) *T
	Subtract(*T, *T) *T
	Negate(*T) *T
	Select(*T, *T, int) *T
	Equal(*T) int
	Bytes() []byte
	encoding.BinaryAppender
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
	encoding.TextMarshaler
	encoding.TextUnmarshaler
}

func checkGroupValue[T j127.Point | gs127.Point | j127.Scalar | gs127.Scalar, V groupValue[T]](c *taint.Case, x, y V) {
	var v V = new(T)
	v.Set(x)
	v.Add(v, y)
	v.Subtract(v, x)
	v.Negate(v)
	v.Select(v, x, c.Mask().Bit())
	c.OutputWord(uint64(v.Equal(y)))

	b, err := v.MarshalBinary()
	c.NoError(err)
	c.NoError(v.UnmarshalBinary(b))
	text, err := v.MarshalText()
	c.NoError(err)
	c.NoError(v.UnmarshalText(text))
	b, err = v.AppendBinary(nil)
	c.NoError(err)
	c.Output(b)
	c.Refused(v.UnmarshalBinary(c.Secret(bytes.Repeat([]byte{0xf1}, 32))))
	c.Refused(v.UnmarshalText(c.Secret(bytes.Repeat([]byte{'g'}, 64))))
}

func checkGroup[
	Point j127.Point | gs127.Point, Scalar j127.Scalar | gs127.Scalar, Mumford j127.Mumford | gs127.Mumford,
	P interface {
		groupValue[Point]
		ScalarMult(*Scalar, *Point) *Point
		ScalarBaseMult(*Scalar) *Point
		Mumford() Mumford
		SetMumford(Mumford) (*Point, error)
	},
	S interface {
		groupValue[Scalar]
		Multiply(*Scalar, *Scalar) *Scalar
		Invert(*Scalar) *Scalar
	},
](t *testing.T,
	hash func(msg, dst []byte) (P, error), hashToScalar func(msg, dst []byte) (S, error),
	randomScalar func(io.Reader) (S, error), appendBatch func([]byte, []Point) []byte,
) {
	point := func(c *taint.Case) P {
		p, err := hash(c.Random(32), groupTag)
		c.NoError(err)
		return p
	}
	scalar := func(c *taint.Case) S {
		k, err := hashToScalar(c.Random(32), groupTag)
		c.NoError(err)
		return k
	}
	taint.Check(t, "Hash", func(c *taint.Case) { c.Output(point(c).Bytes()) })
	taint.Check(t, "Point", func(c *taint.Case) {
		p, q := point(c), point(c)
		checkGroupValue(c, p, q)
		_, err := q.SetMumford(p.Mumford())
		c.NoError(err)
		c.Output(fmt.Appendf(nil, "%70X", p))
		c.Output(appendBatch(nil, []Point{*p, *q}))
	})
	taint.Check(t, "ScalarMult", func(c *taint.Case) {
		p := point(c)
		p.ScalarMult(scalar(c), p)
		c.Output(p.Bytes())
		p.ScalarBaseMult(scalar(c))
		c.Output(p.Bytes())
	})
	taint.Check(t, "Scalar", func(c *taint.Case) {
		k, err := randomScalar(bytes.NewReader(c.Random(48)))
		c.NoError(err)
		k.Multiply(k, scalar(c))
		k.Invert(k)
		checkGroupValue(c, k, scalar(c))
	})
}
