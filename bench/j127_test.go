package bench

import (
	"crypto"
	"crypto/rand"
	_ "crypto/sha512"
	"fmt"
	"strings"
	"testing"

	"github.com/cloudflare/circl/group"
	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/oasisprotocol/curve25519-voi/curve"
	"github.com/oasisprotocol/curve25519-voi/curve/scalar"
	"github.com/oasisprotocol/curve25519-voi/primitives/h2c"

	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
)

// Up to 21 bytes of tag fit in one SHA-256 block beside a hash.
var shortTag, longTag = []byte("hash2jac-V01-bench"), []byte(strings.Repeat("t", 46))

func must[T comparable](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// run times an operation on 32-byte messages. They vary, since the time of some
// peers depends on them.
func run(b *testing.B, library string, operation func(msg []byte)) {
	b.Run(library, func(b *testing.B) {
		b.ReportAllocs()
		msg := make([]byte, 32)
		for b.Loop() {
			msg[0]++
			operation(msg)
		}
	})
}

func voiHash(msg, dst []byte) *curve.RistrettoPoint {
	return must(h2c.Ristretto255_XMD_R255MAP_RO(crypto.SHA512, dst, msg))
}

func voiHashBytes(b *testing.B, dst []byte) {
	var out curve.CompressedRistretto
	run(b, "voi", func(msg []byte) { out.SetRistrettoPoint(voiHash(msg, dst)) })
}

func hashBytes(b *testing.B, dst []byte) {
	var out [j127.PointSize]byte
	run(b, "hash2jac", func(msg []byte) {
		p, _ := j127.Hash(msg, dst)
		copy(out[:], p.Bytes())
	})
	voiHashBytes(b, dst)
}

func BenchmarkHashBytes(b *testing.B) {
	hashBytes(b, shortTag)
	run(b, "circl", func(msg []byte) { _, _ = group.Ristretto255.HashToElement(msg, shortTag).MarshalBinaryCompress() })
	run(b, "gnark", func(msg []byte) {
		p := must(bn254.HashToG1(msg, shortTag))
		p.Bytes()
	})
}

func BenchmarkHashBytesLongTag(b *testing.B) { hashBytes(b, longTag) }

func BenchmarkHash(b *testing.B) {
	run(b, "hash2jac", func(msg []byte) { _, _ = j127.Hash(msg, shortTag) })
	run(b, "voi", func(msg []byte) { voiHash(msg, shortTag) })
}

// batch times HashBatch and AppendBatch on n messages, for each message.
func batch(b *testing.B, name string, n int) {
	b.Run(name, func(b *testing.B) {
		all, msgs := make([]byte, 32*n), make([][]byte, n)
		_, _ = rand.Read(all) // never fails
		for i := range msgs {
			msgs[i] = all[32*i:][:32]
		}
		points, out := make([]j127.Point, n), make([]byte, 0, n*j127.PointSize)
		operation := func() {
			if err := j127.HashBatch(points, msgs, shortTag); err != nil {
				b.Fatal(err)
			}
			j127.AppendBatch(out, points)
		}
		operation() // touches every page
		for b.Loop() {
			operation()
		}
		b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/op")
	})
}

func BenchmarkBatch(b *testing.B) {
	batch(b, "hash2jac", 256)
	voiHashBytes(b, shortTag)
}

// BenchmarkBatchSize shows that the time for a message does not grow with the batch.
func BenchmarkBatchSize(b *testing.B) {
	for _, n := range []int{1, 4, 8, 16, 32, 64, 100, 1000, 1000000} {
		batch(b, fmt.Sprint(n), n)
	}
}

// BenchmarkSharedHasher shows scaling across cores: run it with -cpu 1,2.
func BenchmarkSharedHasher(b *testing.B) {
	h := must(j127.NewHasher(j127.SHA256RO, shortTag))
	b.Run("Hash", func(b *testing.B) {
		b.RunParallel(func(pb *testing.PB) {
			for msg := make([]byte, 32); pb.Next(); {
				_, _ = h.Hash(msg)
			}
		})
	})
	b.Run("HashBatch256", func(b *testing.B) {
		b.RunParallel(func(pb *testing.PB) {
			for points, msgs := make([]j127.Point, 256), make([][]byte, 256); pb.Next(); {
				_ = h.HashBatch(points, msgs)
			}
		})
	})
}

func BenchmarkGS127HashBytes(b *testing.B) {
	run(b, "hash2jac", func(msg []byte) { must(gs127.Hash(msg, shortTag)).Bytes() })
	voiHashBytes(b, shortTag)
}

// operands returns a point and a random scalar in J127 and in ristretto255.
func operands() (*j127.Point, *j127.Scalar, *curve.RistrettoPoint, *scalar.Scalar) {
	return must(j127.Hash(nil, shortTag)), must(j127.RandomScalar(rand.Reader)),
		voiHash(nil, shortTag), must(scalar.New().SetRandom(rand.Reader))
}

func BenchmarkScalarMult(b *testing.B) {
	p, k, vp, vk := operands()
	run(b, "hash2jac", func([]byte) { p.ScalarMult(k, p) })
	run(b, "voi", func([]byte) { vp.Mul(vp, vk) })
}

func BenchmarkScalarBaseMult(b *testing.B) {
	p, k, vp, vk := operands()
	p.ScalarBaseMult(k)
	run(b, "hash2jac", func([]byte) { p.ScalarBaseMult(k) })
	run(b, "voi", func([]byte) { vp.MulBasepoint(curve.RISTRETTO_BASEPOINT_TABLE, vk) })
}

func BenchmarkAdd(b *testing.B) {
	p, _, vp, _ := operands()
	q, vq := new(j127.Point).Set(p), curve.NewRistrettoPoint().Set(vp)
	run(b, "hash2jac", func([]byte) { p.Add(p, q) })
	run(b, "voi", func([]byte) { vp.Add(vp, vq) })
}

func BenchmarkSetBytes(b *testing.B) {
	p, _, vp, _ := operands()
	encoded, compressed := p.Bytes(), curve.NewCompressedRistretto().SetRistrettoPoint(vp)
	run(b, "hash2jac", func([]byte) { must(p.SetBytes(encoded)) })
	run(b, "voi", func([]byte) { must(vp.SetCompressed(compressed)) })
}
