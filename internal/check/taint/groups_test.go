package taint_test

import (
	"bytes"
	"encoding"
	"fmt"
	"io"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/check/taint"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/expand/sha256x16"
	gs127core "example.com/hash2jac/internal/gs127"
	j127core "example.com/hash2jac/internal/j127"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
)

var groupTag = []byte("taint")

func TestJ127(t *testing.T) {
	checkGroup(t, j127.Hash, j127.HashToScalar, j127.RandomScalar, j127.AppendBatch)
	batches[j127.Point, j127.Scalar]{
		&j127core.ForceLanes, j127.Hash, j127.HashToScalar, j127.HashBatch, j127.InvertBatch, j127.ScalarMultBatch, j127.AppendBatch, j127.DecodeBatch,
	}.check(t)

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
}

func TestGS127(t *testing.T) {
	checkGroup(t, gs127.Hash, gs127.HashToScalar, gs127.RandomScalar, gs127.AppendBatch)
	h, err := gs127.NewHasher(gs127.SHA256RO, groupTag)
	require.NoError(t, err)
	taint.Check(t, "Hasher", func(c *taint.Case) {
		checkHasher(c, h.Hash, h.Stream())
		points := make([]gs127.Point, 1)
		c.NoError(h.HashBatch(points, [][]byte{c.Random(32)}))
		c.Output(points[0].Bytes())
	})
	// Only the table of the generator needs this, and that is filled once, on one path.
	taint.Check(t, "Normalize", func(c *taint.Case) {
		var p [1]gs127core.Class
		var a [1]gs127core.Affine
		gs127core.FromUniform(&p[0], c.Random(gs127core.Inputs*gs127core.L))
		gs127core.Group{}.Normalize(a[:], p[:])
		u1 := a[0].U1.Bytes()
		c.Output(u1[:])
	})
	batches[gs127.Point, gs127.Scalar]{
		&gs127core.ForceLanes, gs127.Hash, gs127.HashToScalar, gs127.HashBatch, gs127.InvertBatch, gs127.ScalarMultBatch, gs127.AppendBatch, gs127.DecodeBatch,
	}.check(t)
}

// TestSHA256Lanes runs all the Go code around the AVX-512 kernels, on their twins.
func TestSHA256Lanes(t *testing.T) {
	taint.Check(t, "lanes", func(c *taint.Case) {
		msgs, out := make([][]byte, 32), make([]byte, 32*128)
		for i := range msgs {
			msgs[i] = c.Random(1 + 10*i) // the last few are too long for the kernels
		}
		var sha256 sha256x16.Expander
		c.NoError(sha256.Init([]byte("a tag that takes a second block"), 128))
		sha256.ExpandInLanes(out, msgs)
		c.Output(out)
	})
}

// batches holds the batch functions of a group.
type batches[Point j127.Point | gs127.Point, Scalar j127.Scalar | gs127.Scalar] struct {
	forceLanes   *bool
	hashOne      func(msg, dst []byte) (*Point, error)
	hashToScalar func(msg, dst []byte) (*Scalar, error)
	hash         func([]Point, [][]byte, []byte) error
	invert       func(out, scalars []Scalar) error
	multiply     func([]Point, []Scalar, []Point) error
	encode       func([]byte, []Point) []byte
	decode       func([]Point, []byte) error
}

// check runs them one element at a time and in lanes. Valgrind has no AVX-512, so lanes must be
// forced, and then all the Go code around the IFMA kernels runs on their twins. Those are slow
// and the same on every path, so one path does.
func (b batches[Point, Scalar]) check(t *testing.T) {
	run := func(c *taint.Case) {
		points, scalars := make([]Point, 2), make([]Scalar, 2)
		for i := range scalars {
			k, err := b.hashToScalar(c.Random(32), groupTag)
			c.NoError(err)
			scalars[i] = *k
		}
		c.NoError(b.hash(points, [][]byte{c.Random(32), c.Random(70)}, groupTag))
		p, err := b.hashOne(c.Random(32), groupTag) // GS127 puts its candidates in lanes
		c.NoError(err)
		points[1] = *p
		c.NoError(b.invert(scalars, scalars))
		c.NoError(b.multiply(points, scalars, points))
		if !*b.forceLanes {
			c.NoError(b.multiply(points, scalars[:1], points))
		}
		encoded := b.encode(nil, points)
		c.NoError(b.decode(points, encoded))
		c.Output(b.encode(nil, points))
		c.Refused(b.decode(points, append(encoded[:32], c.Secret(bytes.Repeat([]byte{0xf1}, 32))...)))
	}
	taint.Check(t, "batches", func(c *taint.Case) {
		run(c)
		if !cpu.MULX {
			*b.forceLanes = true
			defer func() { *b.forceLanes = false }()
			run(c)
		}
	})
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
type groupValue[T any] interface {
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

func checkGroupValue[T any, V groupValue[T]](c *taint.Case, x, y V) {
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
	c.Refused(v.UnmarshalBinary(c.Secret(append(bytes.Repeat([]byte{0xff}, len(b)-1), 0xf1))))
	c.Refused(v.UnmarshalText(c.Secret(bytes.Repeat([]byte{'g'}, len(text)))))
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
