package bench

import (
	"crypto/ecdh"
	"crypto/rand"
	"fmt"
	"testing"

	"github.com/cloudflare/circl/ecc/fourq"
	"github.com/oasisprotocol/curve25519-voi/curve"
	"github.com/oasisprotocol/curve25519-voi/curve/scalar"

	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
)

// A genus2 holds the functions of J127 or GS127.
type genus2[Point, Scalar any, P interface {
	*Point
	Bytes() []byte
	SetBytes([]byte) (*Point, error)
	Add(p, q *Point) *Point
	ScalarMult(*Scalar, *Point) *Point
	ScalarBaseMult(*Scalar) *Point
	VarTimeMultiScalarMult([]*Scalar, []*Point) (*Point, error)
}] struct {
	hash         func(msg, dst []byte) (*Point, error)
	hashToScalar func(msg, dst []byte) (*Scalar, error)
	hashBatch    func([]Point, [][]byte, []byte) error
	multiply     func([]Point, []Scalar, []Point) error
	encode       func([]byte, []Point) []byte
	decode       func([]Point, []byte) error
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// batchSize is the number of messages in a batch, unless a benchmark says otherwise.
const batchSize = 256

// runBatch times an operation on n messages, and reports the time for one.
func runBatch(b *testing.B, name string, n int, operation func(msgs [][]byte)) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		all, msgs := make([]byte, 32*n), make([][]byte, n)
		must(rand.Read(all))
		for i := range msgs {
			msgs[i] = all[32*i:][:32]
		}
		operation(msgs) // touches every page
		for b.Loop() {
			operation(msgs)
		}
		b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/op")
	})
}

// intersect returns the work of one party to a private set intersection, for as many messages as n:
// it hashes, multiplies and encodes its own, and decodes, multiplies and encodes the other's.
func (g genus2[Point, Scalar, P]) intersect(n int) func([][]byte) {
	points, encoded, key := make([]Point, n), make([]byte, 0, 32*n), []Scalar{*must(g.hashToScalar(nil, tag))}
	return func(msgs [][]byte) {
		check(g.hashBatch(points, msgs, tag))
		check(g.multiply(points, key, points))
		check(g.decode(points, g.encode(encoded, points)))
		check(g.multiply(points, key, points))
		g.encode(encoded, points)
	}
}

// compare runs each operation on g, and then on voi's ristretto255.
func (g genus2[Point, Scalar, P]) compare(b *testing.B) {
	p, q, k := P(must(g.hash(nil, tag))), must(g.hash([]byte{1}, tag)), must(g.hashToScalar(nil, tag))
	vp, vq, vk := voiHash(nil, tag), voiHash([]byte{1}, tag), must(scalar.New().SetRandom(rand.Reader))
	var compressed curve.CompressedRistretto
	encoded, encodedByVoi := p.Bytes(), curve.NewCompressedRistretto().SetRistrettoPoint(vp)
	p.ScalarBaseMult(k) // fills the table

	// send is an encoding by one party, and a decoding by the other.
	send := func(p P) { must(p.SetBytes(p.Bytes())) }
	voiSend := func(p *curve.RistrettoPoint) { must(p.SetCompressed(compressed.SetRistrettoPoint(p))) }
	for _, op := range []struct {
		name      string
		ours, voi func(msg []byte)
	}{
		{"Add", func([]byte) { p.Add(p, q) }, func([]byte) { vp.Add(vp, vq) }},
		{"ScalarBaseMult", func([]byte) { p.ScalarBaseMult(k) }, func([]byte) { vp.MulBasepoint(curve.RISTRETTO_BASEPOINT_TABLE, vk) }},
		{"SetBytes", func([]byte) { must(p.SetBytes(encoded)) }, func([]byte) { must(vp.SetCompressed(encodedByVoi)) }},
		{"OPRF", func(msg []byte) {
			p := P(must(g.hash(msg, tag)))
			send(p.ScalarMult(k, p))
			send(p.ScalarMult(k, p))
			P(p.ScalarMult(k, p)).Bytes()
		}, func(msg []byte) {
			p := voiHash(msg, tag)
			voiSend(p.Mul(p, vk))
			voiSend(p.Mul(p, vk))
			compressed.SetRistrettoPoint(p.Mul(p, vk))
		}},
	} {
		b.Run(op.name, func(b *testing.B) {
			run(b, "hash2jac", op.ours)
			run(b, "voi", op.voi)
		})
	}

	b.Run("ScalarMult", func(b *testing.B) {
		run(b, "hash2jac", func([]byte) { p.ScalarMult(k, p) })
		run(b, "voi", func([]byte) { vp.Mul(vp, vk) })
		var fq fourq.Point
		fq.SetGenerator()
		fk := [fourq.Size]byte(encoded)
		run(b, "fourq", func([]byte) { fq.ScalarMult(&fk, &fq) })
		private := must(ecdh.X25519().GenerateKey(rand.Reader))
		run(b, "x25519", func([]byte) { must(private.ECDH(private.PublicKey())) })
	})
	b.Run("Batch", func(b *testing.B) {
		points, out := make([]Point, batchSize), make([]byte, 0, 32*batchSize)
		runBatch(b, "hash2jac", batchSize, func(msgs [][]byte) {
			check(g.hashBatch(points, msgs, tag))
			g.encode(out, points)
		})
		voiHashBytes(b, tag)
	})
	b.Run("Intersection", func(b *testing.B) {
		runBatch(b, "hash2jac", batchSize, g.intersect(batchSize))
		run(b, "voi", func(msg []byte) {
			p := voiHash(msg, tag)
			voiSend(p.Mul(p, vk))
			compressed.SetRistrettoPoint(p.Mul(p, vk))
		})
	})
}

// sums times VarTimeMultiScalarMult, for each term.
func (g genus2[Point, Scalar, P]) sums(b *testing.B) {
	for _, n := range []int{2, 16, 64, 256, 4096} {
		var (
			scalars    []*Scalar
			points     []*Point
			voiScalars []*scalar.Scalar
			voiPoints  []*curve.RistrettoPoint
		)
		for range n {
			msg := []byte(rand.Text())
			scalars, points = append(scalars, must(g.hashToScalar(msg, tag))), append(points, must(g.hash(msg, tag)))
			voiScalars, voiPoints = append(voiScalars, must(scalar.New().SetRandom(rand.Reader))), append(voiPoints, voiHash(msg, tag))
		}
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			runBatch(b, "hash2jac", n, func([][]byte) { must(P(new(Point)).VarTimeMultiScalarMult(scalars, points)) })
			runBatch(b, "voi", n, func([][]byte) { curve.NewRistrettoPoint().MultiscalarMulVartime(voiScalars, voiPoints) })
		})
	}
}

var (
	onJ127 = genus2[j127.Point, j127.Scalar, *j127.Point]{
		j127.Hash, j127.HashToScalar, j127.HashBatch, j127.ScalarMultBatch, j127.AppendBatch, j127.DecodeBatch,
	}
	onGS127 = genus2[gs127.Point, gs127.Scalar, *gs127.Point]{
		gs127.Hash, gs127.HashToScalar, gs127.HashBatch, gs127.ScalarMultBatch, gs127.AppendBatch, gs127.DecodeBatch,
	}
)

func BenchmarkJ127(b *testing.B)      { onJ127.compare(b) }
func BenchmarkGS127(b *testing.B)     { onGS127.compare(b) }
func BenchmarkJ127Sums(b *testing.B)  { onJ127.sums(b) }
func BenchmarkGS127Sums(b *testing.B) { onGS127.sums(b) }

// BenchmarkBatchSize shows that the time for an element does not grow with the batch. With -short
// it leaves out the largest, which takes several minutes and 2 GB.
func BenchmarkBatchSize(b *testing.B) {
	for _, n := range []int{1, 4, 8, 16, 32, 100, 1000, 100_000, 10_000_000} {
		if n < 1_000_000 || !testing.Short() {
			b.Run(fmt.Sprint(n), func(b *testing.B) { runBatch(b, "J127", n, onJ127.intersect(n)) })
		}
	}
}
