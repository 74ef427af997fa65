package bench

import (
	"math/rand/v2"
	"testing"

	"github.com/cloudflare/circl/group"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/suites/nist"
)

// TestNISTAgreesWithCircl compares RFC 9380's six suites on messages and tags of
// random lengths, oversize tags included.
func TestNISTAgreesWithCircl(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	random := func(minLength int) []byte {
		b := make([]byte, minLength+rand.New(source).IntN(300))
		_, _ = source.Read(b) // never fails
		return b
	}
	for range 200 {
		msg, dst := random(0), random(1)
		agrees := func(want group.Element) func(interface{ Bytes() []byte }, error) {
			return func(got interface{ Bytes() []byte }, err error) {
				require.NoError(t, err)
				encoding, err := want.MarshalBinary()
				require.NoError(t, err)
				require.Equal(t, encoding, got.Bytes(), "msg %x, dst %x", msg, dst)
			}
		}
		agrees(group.P256.HashToElement(msg, dst))(nist.HashP256(msg, dst))
		agrees(group.P384.HashToElement(msg, dst))(nist.HashP384(msg, dst))
		agrees(group.P521.HashToElement(msg, dst))(nist.HashP521(msg, dst))

		p256, err := nist.NewP256Encoder(nist.P256SSWUNU, dst)
		require.NoError(t, err)
		agrees(group.P256.HashToElementNonUniform(msg, dst))(p256.Encode(msg))
		p384, err := nist.NewP384Encoder(nist.P384SSWUNU, dst)
		require.NoError(t, err)
		agrees(group.P384.HashToElementNonUniform(msg, dst))(p384.Encode(msg))
		p521, err := nist.NewP521Encoder(nist.P521SSWUNU, dst)
		require.NoError(t, err)
		agrees(group.P521.HashToElementNonUniform(msg, dst))(p521.Encode(msg))
	}
}

// benchmarkNIST times a hash of 32-byte messages beside circl's to the curve of
// peer. The messages vary, as circl's time depends on them. With encode, each
// point is also compressed.
func benchmarkNIST[P interface{ BytesCompressed() []byte }](b *testing.B, hash func(msg, dst []byte) (P, error), peer group.Group, encode bool) {
	msg, dst := make([]byte, 32), []byte("hash2jac-V01-benchmark")
	b.Run("hash2jac", func(b *testing.B) {
		for b.Loop() {
			msg[0]++
			p, err := hash(msg, dst)
			if err != nil {
				b.Fatal(err)
			}
			if encode {
				p.BytesCompressed()
			}
		}
	})
	b.Run("circl", func(b *testing.B) {
		for b.Loop() {
			msg[0]++
			p := peer.HashToElement(msg, dst)
			if encode {
				if _, err := p.MarshalBinaryCompress(); err != nil {
					b.Fatal(err)
				}
			}
		}
	})
}

func BenchmarkP256Hash(b *testing.B) { benchmarkNIST(b, nist.HashP256, group.P256, false) }
func BenchmarkP384Hash(b *testing.B) { benchmarkNIST(b, nist.HashP384, group.P384, false) }
func BenchmarkP521Hash(b *testing.B) { benchmarkNIST(b, nist.HashP521, group.P521, false) }

func BenchmarkP256HashBytes(b *testing.B) { benchmarkNIST(b, nist.HashP256, group.P256, true) }
func BenchmarkP384HashBytes(b *testing.B) { benchmarkNIST(b, nist.HashP384, group.P384, true) }
func BenchmarkP521HashBytes(b *testing.B) { benchmarkNIST(b, nist.HashP521, group.P521, true) }
