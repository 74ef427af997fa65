package suites_test

import (
	"encoding/hex"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/testutil/reference"
	"example.com/hash2jac/suites/decaf448"
	"example.com/hash2jac/suites/ristretto255"
)

// RFC 9497's files give a hash only after a multiplication by a scalar. So this file
// decodes and multiplies, by RFC 9496, in the field of package field.

type residue = field.Residue

// A quotient is a group of RFC 9496 on the curve a x² + y² = 1 + d x² y².
type quotient struct {
	f         field.Field[residue]
	one, a, d residue
}

// projective is the point (x/z, y/z).
type projective struct{ x, y, z residue }

func newQuotient(p *big.Int, a, dNumerator, dDenominator int64) quotient {
	f := must(field.New(p))
	return quotient{f, field.Int(f, 1), field.Int(f, a), field.Int(f, dNumerator).Mul(field.Invert(f, field.Int(f, dDenominator)))}
}

func (g quotient) abs(x residue) residue { return x.Neg().Select(x, g.f.IsOdd(x)) }

func (g quotient) inverseRoot(t *testing.T, x residue) residue {
	root := new(big.Int).ModSqrt(new(big.Int).SetBytes(must(g.f.Encode(x))), g.f.Modulus())
	require.NotNil(t, root, "the encoding is invalid")
	return g.abs(field.Invert(g.f, field.VarTimeFromBigInt(g.f, root)))
}

// decode is section 4.3.1 if a is -1, and section 5.3.1 if it is 1.
func (g quotient) decode(t *testing.T, b []byte) projective {
	s := must(g.f.Decode(reversed(b)))
	require.Zero(t, g.f.IsOdd(s), "the encoding is negative")
	minus, plus := g.one.Sub(s.Square()), g.one.Add(s.Square())
	if g.a.Add(g.one).IsZero() != 0 {
		v := g.d.Mul(minus.Square()).Add(plus.Square()).Neg()
		x := g.abs(s.Add(s).Mul(g.inverseRoot(t, v)))
		return projective{x.Mul(plus), minus, plus}
	}
	u2 := plus.Square().Sub(g.d.Mul(s.Add(s).Square()))
	root, m := g.inverseRoot(t, u2.Mul(plus.Square())), g.abs(g.inverseRoot(t, field.Invert(g.f, g.d.Neg())))
	u3 := g.abs(s.Add(s).Mul(root).Mul(plus).Mul(m))
	return projective{u3.Mul(root).Mul(u2), minus.Mul(root).Mul(plus).Mul(m), m}
}

func (g quotient) add(p, q projective) projective {
	z, xx, yy := p.z.Mul(q.z), p.x.Mul(q.x), p.y.Mul(q.y)
	e := g.d.Mul(xx).Mul(yy)
	minus, plus := z.Square().Sub(e), z.Square().Add(e)
	return projective{z.Mul(minus).Mul(p.x.Mul(q.y).Add(p.y.Mul(q.x))), z.Mul(plus).Mul(yy.Sub(g.a.Mul(xx))), minus.Mul(plus)}
}

func (g quotient) multiply(p projective, k *big.Int) projective {
	product := projective{y: g.one, z: g.one}
	for i := k.BitLen() - 1; i >= 0; i-- {
		if product = g.add(product, product); k.Bit(i) == 1 {
			product = g.add(product, p)
		}
	}
	return product
}

// equal is sections 4.3.3 and 5.3.3.
func (g quotient) equal(p, q projective) bool {
	rotated := g.a.Add(g.one).IsZero() & p.y.Mul(q.y).Sub(p.x.Mul(q.x)).IsZero()
	return p.x.Mul(q.y).Sub(p.y.Mul(q.x)).IsZero()|rotated != 0
}

func TestRFC9497(t *testing.T) {
	power := func(n uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), n) }
	p25519, p448 := power(255), power(448)
	p25519.Sub(p25519, big.NewInt(19))
	p448.Sub(p448, power(224)).Sub(p448, big.NewInt(1))
	checkOPRF(t, "ristretto255-SHA512", newQuotient(p25519, -1, -121665, 121666), ristretto255.Hash, ristretto255.HashToScalar)
	checkOPRF(t, "decaf448-SHAKE256", newQuotient(p448, 1, -39081, 1), decaf448.Hash, decaf448.HashToScalar)
}

func checkOPRF[P interface{ Bytes() []byte }](
	t *testing.T, identifier string, g quotient, hash func(msg, dst []byte) (P, error), hashToScalar func(msg, dst []byte) ([]byte, error),
) {
	unhex := func(s string) []byte { return must(hex.DecodeString(s)) }
	for _, s := range reference.OPRFs(t, identifier) {
		// DeriveKeyPair (section 3.2.1) succeeds at its first counter.
		info := unhex(s.KeyInfo)
		input := slices.Concat(unhex(s.Seed), []byte{0, byte(len(info))}, info, []byte{0})
		tag := slices.Concat([]byte("DeriveKeyPairOPRFV1-"), []byte{s.Mode, '-'}, []byte(identifier))
		assert.Equal(t, unhex(s.SkSm), must(hashToScalar(input, tag)), identifier)

		for _, v := range s.Vectors {
			blinds, blinded := strings.Split(v.Blind, ","), strings.Split(v.BlindedElement, ",")
			for i, input := range strings.Split(v.Input, ",") {
				p := g.decode(t, must(hash(unhex(input), unhex(s.GroupDST))).Bytes())
				want := g.decode(t, unhex(blinded[i]))
				assert.True(t, g.equal(want, g.multiply(p, new(big.Int).SetBytes(reversed(unhex(blinds[i]))))), identifier)
				assert.False(t, g.equal(want, p), "the comparison cannot fail")
			}
		}
	}
}
