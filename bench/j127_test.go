package bench

import (
	"crypto"
	_ "crypto/sha512"
	"strings"
	"testing"

	"github.com/cloudflare/circl/group"
	"github.com/consensys/gnark-crypto/ecc/bn254"
	"github.com/oasisprotocol/curve25519-voi/curve"
	"github.com/oasisprotocol/curve25519-voi/primitives/h2c"

	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
)

// Up to 21 bytes of tag fit in one SHA-256 block beside a hash. Most real tags are longer.
var shortTag, tag = []byte("hash2jac-V01-bench"), []byte(strings.Repeat("t", 40))

func must[T any](value T, err error) T {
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
		p, err := j127.Hash(msg, dst)
		check(err)
		copy(out[:], p.Bytes())
	})
	voiHashBytes(b, dst)
}

func BenchmarkHashBytes(b *testing.B) {
	hashBytes(b, tag)
	run(b, "circl", func(msg []byte) {
		_, err := group.Ristretto255.HashToElement(msg, tag).MarshalBinaryCompress()
		check(err)
	})
	run(b, "gnark", func(msg []byte) {
		p := must(bn254.HashToG1(msg, tag))
		p.Bytes()
	})
}

func BenchmarkHashBytesShortTag(b *testing.B) { hashBytes(b, shortTag) }

func BenchmarkHash(b *testing.B) {
	run(b, "hash2jac", func(msg []byte) {
		_, err := j127.Hash(msg, tag)
		check(err)
	})
	run(b, "voi", func(msg []byte) { voiHash(msg, tag) })
}

// BenchmarkSharedHasher shows scaling across cores: run it with -cpu 1,2.
func BenchmarkSharedHasher(b *testing.B) {
	h := must(j127.NewHasher(j127.SHA256RO, tag))
	b.Run("Hash", func(b *testing.B) {
		b.RunParallel(func(pb *testing.PB) {
			for msg := make([]byte, 32); pb.Next(); {
				_, err := h.Hash(msg)
				check(err)
			}
		})
	})
	b.Run("HashBatch256", func(b *testing.B) {
		b.RunParallel(func(pb *testing.PB) {
			for points, msgs := make([]j127.Point, 256), make([][]byte, 256); pb.Next(); {
				check(h.HashBatch(points, msgs))
			}
		})
	})
}

func BenchmarkGS127HashBytes(b *testing.B) {
	run(b, "hash2jac", func(msg []byte) { must(gs127.Hash(msg, tag)).Bytes() })
	voiHashBytes(b, tag)
}
