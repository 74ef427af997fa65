package taint_test

import (
	"crypto"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/check/taint"
)

func TestExpanders(t *testing.T) {
	var expanders []h2c.Expander
	add := func(e h2c.Expander, err error) {
		require.NoError(t, err)
		expanders = append(expanders, e)
	}
	for _, h := range []crypto.Hash{crypto.SHA256, crypto.SHA224, crypto.SHA512, crypto.SHA3_256, crypto.BLAKE2b_512} {
		add(h2c.XMD(h, 112))
	}
	for _, x := range []h2c.Extendable{h2c.SHAKE128, h2c.SHAKE256, h2c.BLAKE2Xb} {
		add(h2c.XOF(x, 128))
	}
	f := primeField(t, "0x7fffffffffc24508ffffffffffffffff")
	small := primeField(t, "83")
	icart := built(h2c.NewIcart(built(h2c.NewEllipticCurve(small, field.Int(small, 3), field.Int(small, -11)))))
	for _, e := range expanders {
		h := built(h2c.NewEllipticHasher(icart, h2c.Config{Expander: e, DST: []byte("taint"), Cofactor: big.NewInt(1)}))
		taint.Check(t, e.String()+" stream", func(c *taint.Case) {
			s := h.Stream()
			_, err := s.Write(c.Random(200))
			c.NoError(err)
			s, err = s.Clone()
			c.NoError(err)
			p, err := s.Point()
			c.NoError(err)
			outputPoints(c, icart.Target(), p)
		})
		taint.Check(t, e.String(), func(c *taint.Case) {
			out, err := e.Expand(c.Random(700), make([]byte, 300), 200)
			c.NoError(err)
			c.Output(out)
			u, err := h2c.HashToField(f, e, c.Random(3), []byte("taint"), 2)
			c.NoError(err)
			outputElements(c, f, u...)
		})
	}
}
