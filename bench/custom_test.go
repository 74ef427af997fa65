package bench

import (
	"crypto"
	"crypto/sha3"
	"fmt"
	"math/big"
	"testing"

	"github.com/oasisprotocol/curve25519-voi/curve"
	"github.com/oasisprotocol/curve25519-voi/curve/scalar"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/jacobian"
)

// seeded returns an integer of exactly so many bits, and of no special shape.
func seeded(name string, bits int) *big.Int {
	n := new(big.Int).SetBytes(sha3.SumSHAKE128([]byte(name), bits/8+1))
	return n.SetBit(n.Rsh(n, uint(8-bits%8)), bits-1, 1)
}

// customHasher returns the hash by a method to a seeded sextic, modulo a seeded prime that
// is 11 mod 12. It has the default expander of such a curve, and the cofactor 1.
func customHasher(bits int, method h2c.Method) *h2c.Hasher[field.Residue, jacobian.Class[field.Residue]] {
	p := seeded("p", bits)
	for new(big.Int).Mod(p, big.NewInt(12)).Int64() != 11 || !p.ProbablyPrime(0) {
		p.Add(p, big.NewInt(1))
	}
	k := must(field.New(p))
	var c [7]field.Residue
	for i := range c {
		c[i] = field.VarTimeFromBigInt(k, seeded(fmt.Sprint(i), bits))
	}
	// m2 is (x + c4)(x + c5) c6, which is split.
	m := must(h2c.NewCardan(k, c[:4], []field.Residue{c[4].Mul(c[5]).Mul(c[6]), c[4].Add(c[5]).Mul(c[6]), c[6]}))
	if method == h2c.MethodSearch {
		m = must(h2c.NewSearch(m.Target()))
	}
	e := must(h2c.XOF(h2c.SHAKE256, 256))
	if bits <= 128 {
		e = must(h2c.XMD(crypto.SHA256, 128))
	}
	return must(h2c.NewJacobianHasher(m, h2c.Config{Expander: e, DST: tag}))
}

// BenchmarkCustom times a user's own curve. Its scalars are twice as wide as p.
func BenchmarkCustom(b *testing.B) {
	for _, bits := range []int{127, 256, 521} {
		for _, method := range []h2c.Method{h2c.MethodCardan, h2c.MethodSearch} {
			b.Run(fmt.Sprint(method, bits), func(b *testing.B) {
				h := customHasher(bits, method)
				run(b, "hash2jac", func(msg []byte) {
					if _, err := h.Hash(msg); err != nil {
						b.Fatal(err)
					}
				})
				run(b, "voi", func(msg []byte) { voiHash(msg, tag) })
			})
		}
		b.Run(fmt.Sprint("ScalarMult", bits), func(b *testing.B) {
			p, err := customHasher(bits, h2c.MethodCardan).Hash(nil)
			if err != nil {
				b.Fatal(err)
			}
			k := seeded("k", 2*bits).Bytes()
			run(b, "hash2jac", func([]byte) { p = p.ScalarMult(k) })
			var q curve.RistrettoPoint
			base, s := voiHash(nil, tag), must(scalar.NewFromBytesModOrderWide(seeded("k", 512).Bytes()))
			run(b, "voi", func([]byte) { q.Mul(base, s) })
		})
	}
}
