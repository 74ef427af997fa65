package h2c_test

import (
	"crypto"
	"crypto/elliptic"
	"fmt"
	"math/big"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/reference"
	"example.com/hash2jac/jacobian"
)

func testConfig(t *testing.T) h2c.Config {
	e, err := h2c.XMD(crypto.SHA256, 128)
	require.NoError(t, err)
	return h2c.Config{Expander: e, DST: []byte("hash2jac test")}
}

// number reads a decimal or 0x-hex scalar.
func (a *arena) number(s string) poly.Poly {
	n, ok := new(big.Int).SetString(s, 0)
	require.True(a, ok, s)
	return a.x.With(n)
}

type hexPoint struct{ X, Y string }

func (a *arena) nameOf(p hexPoint) string {
	return fmt.Sprintf("(%v, %v, 1)", a.number(p.X), a.number(p.Y))
}

// j127Decomposition returns J127's m3 and m2, from the constants of its map.
func j127Decomposition(a *arena) (m3, m2 poly.Poly) {
	num := a.x.Sub(a.number("44783216394866584290357131136535816524"))
	den := a.x.Sub(a.number("129989160125462477263741823217362272671"))
	m3 = a.ints()
	for _, c := range []string{
		"28816105532158623349711439460932752034", "4527250559563272325371399136583883936",
		"74649482337385501095768302883689761601", "16684757620483827731798078713735591572",
	} {
		m3 = m3.Mul(a.x).Add(a.number(c))
	}
	e := a.x.Pow(3).Sub(a.number("97799447952090912692841697549591469179")).Roots()[0]
	return m3.Homogeneous(3, num, den), e.Mul(num).Mul(den)
}

func j127Map(a *arena) *fieldMap {
	m3, m2 := j127Decomposition(a)
	m := must(h2c.NewCardan(a.f, a.elements(m3), a.elements(m2)))
	require.Equal(a, a.ints(8, -12, -8, 8, 8, 0, -1).String(), a.equationOf(m.Target()).f.String())
	return m
}

func TestCardanIsJ127(t *testing.T) {
	a := newArena(t, j127Prime)
	m3, m2 := j127Decomposition(a)
	maps := []*fieldMap{j127Map(a), must(h2c.NewCardan(a.f, a.elements(m3.Neg()), a.elements(m2)))}
	type vector struct {
		Case, U string
		Q       hexPoint
	}
	vectors := reference.Load[[]vector](t, "../internal/j127/testdata/map.json")
	require.NotEmpty(t, vectors)
	for _, v := range vectors {
		for _, m := range maps {
			require.Equal(t, []string{a.nameOf(v.Q)}, a.images(m, a.element(a.number(v.U))), v.Case)
		}
	}
}

func TestHasherIsJ127(t *testing.T) {
	a := newArena(t, j127Prime)
	m := j127Map(a)
	type file struct {
		Ciphersuite, DST string
		Vectors          []struct {
			Msg string
			U   []string
			Q   []hexPoint
			P   struct{ U, V []string }
		}
	}
	for _, path := range reference.Local(t, "../vectors/testdata", "J127_*.json") {
		suite, config := reference.Load[file](t, path), testConfig(t)
		if strings.Contains(suite.Ciphersuite, "XOF") {
			config.Expander = must(h2c.XOF(h2c.SHAKE128, 128))
		}
		config.DST, config.Cofactor = []byte(suite.DST), big.NewInt(3)
		config.NonUniform = strings.HasSuffix(suite.Ciphersuite, "NU_")
		h := must(h2c.NewJacobianHasher(m, config))
		require.NotEmpty(t, suite.Vectors)
		for _, v := range suite.Vectors {
			s := must(h.Stages([]byte(v.Msg)))
			require.Len(t, s.U, len(v.U))
			for i, name := range a.names(a.equationOf(m.Target()), s.Q) {
				require.Equal(t, a.number(v.U[i]).String(), a.poly(s.U[i]).String())
				require.Equal(t, a.nameOf(v.Q[i]), name)
			}
			p := must(s.P.Mumford())
			for i, c := range append(p.U[:], p.V[:]...) {
				require.Equal(t, a.number(append(v.P.U, v.P.V...)[i]).String(), a.poly(c).String())
			}
		}
	}
}

func TestIcartP384(t *testing.T) {
	p384 := elliptic.P384().Params()
	a := newArena(t, p384.P.String())
	e, c, err := a.weierstrass(a.ints(-3), a.x.With(p384.B))
	require.NoError(t, err)
	m := must(h2c.NewIcart(c))

	type file struct {
		Ciphersuite, DST string
		Vectors          []struct {
			Msg string
			U   []string
			P   hexPoint
		}
	}
	for _, path := range reference.Local(t, "../internal/elliptic/testdata", "P384_*.json") {
		suite := reference.Load[file](t, path)
		h := must(h2c.NewEllipticHasher(m, h2c.Config{
			Expander: must(h2c.XMD(crypto.SHA384, 192)), DST: []byte(suite.DST),
			NonUniform: strings.HasSuffix(suite.Ciphersuite, "NU_"),
		}))
		require.NotEmpty(t, suite.Vectors)
		for _, v := range suite.Vectors {
			require.Equal(t, a.nameOf(v.P), a.name(e, must(h.Hash([]byte(v.Msg)))))
			if len(v.U) == 1 { // the cofactor is 1, so P is the image of u
				require.Equal(t, []string{a.nameOf(v.P)}, a.images(m, a.element(a.number(v.U[0]))))
			}
		}
	}
}

// chordAndTangent adds affine points of y² = f(x). nil is the identity.
func chordAndTangent(f poly.Poly, p, q []poly.Poly) []poly.Poly {
	var slope poly.Poly
	switch {
	case p == nil:
		return q
	case q == nil:
		return p
	case !p[0].Equal(q[0]):
		slope = q[1].Sub(p[1]).Div(q[0].Sub(p[0]))
	case p[1].Add(q[1]).IsZero():
		return nil
	default:
		slope = f.Derivative().Eval(p[0]).Div(p[1].Times(2))
	}
	x := slope.Pow(2).Sub(p[0]).Sub(q[0])
	return []poly.Poly{x, slope.Mul(p[0].Sub(x)).Sub(p[1])}
}

// TestEllipticHasher compares hashes to tiny curves, where every special case
// of the group law is common, with the textbook law.
func TestEllipticHasher(t *testing.T) {
	cases := map[string]bool{}
	for _, p := range []int{5, 11, 17} {
		a := newArena(t, p)
		for range rounds(60) {
			e, c, err := a.weierstrass(a.parameter(), a.parameter())
			if err != nil {
				continue
			}
			config, cofactor := testConfig(t), []int64{1, 1, 2, 7, 256, 300}[a.rand.IntN(6)]
			config.Cofactor, config.NonUniform = big.NewInt(cofactor), a.rand.IntN(4) == 0
			h := must(h2c.NewEllipticHasher(must(h2c.NewIcart(c)), config))
			for range 12 {
				s := must(h.Stages(fmt.Append(nil, a.rand.Uint32())))
				require.Len(t, s.Q, map[bool]int{true: 1, false: 2}[config.NonUniform])
				var sum, want []poly.Poly
				for _, q := range s.Q {
					x, y, finite, err := c.Affine(q)
					require.NoError(t, err)
					if finite != 0 {
						sum = chordAndTangent(e.f, sum, []poly.Poly{a.poly(x), a.poly(y)})
					}
				}
				for range cofactor % int64(len(a.points(e))) {
					want = chordAndTangent(e.f, want, sum)
				}
				name := identity
				if want != nil {
					name = fmt.Sprintf("(%v, %v, 1)", want[0], want[1])
				}
				require.Equal(t, name, a.name(e, s.P))
				if q := a.names(e, s.Q); len(q) == 2 {
					cases[fmt.Sprint(q[0] == identity, q[1] == identity, q[0] == q[1], sum == nil)] = true
				}
			}
		}
	}
	if !testing.Short() { // O + O, O + P, P + O, P + Q, P - P, and 2P with and without y = 0
		require.Len(t, cases, 7)
	}
}

// TestHasherOrder checks that the order of the group kills each hash, for each
// map to genus 2, and that the cofactor multiplies it.
func TestHasherOrder(t *testing.T) {
	a := newArena(t, 47)
	for _, fam := range families {
		for n := 0; fam.name[0] == '4' && n < rounds(4); {
			r := fam.draw(a)
			if r.err != nil {
				continue
			}
			n++
			config := testConfig(t)
			config.NonUniform = n%2 == 0
			s := must(must(h2c.NewJacobianHasher(r.m, config)).Stages(nil))
			require.Len(t, s.U, map[bool]int{true: 2, false: 4}[config.NonUniform])
			require.EqualValues(t, 1, s.P.ScalarMult(big.NewInt(a.jacobianOrder(r.target.f)).Bytes()).IsIdentity().Bit())

			config.Cofactor = big.NewInt(a.rand.Int64N(100000) + 1)
			p := must(must(h2c.NewJacobianHasher(r.m, config)).Hash(nil))
			require.EqualValues(t, 1, p.Equal(s.P.ScalarMult(config.Cofactor.Bytes())).Bit())
		}
	}
}

func TestStreamGoesOn(t *testing.T) {
	a := newArena(t, j127Prime)
	config := testConfig(t)
	config.Cofactor = big.NewInt(3)
	h := must(h2c.NewJacobianHasher(j127Map(a), config))
	msg := []byte(strings.Repeat("a message in pieces ", 20))
	equal := func(want, got jacobian.Class[residue]) { require.EqualValues(t, 1, want.Equal(got).Bit()) }
	whole := must(h.Hash(msg))

	// The hasher has kept nothing of the caller's.
	clear(config.DST)
	config.Cofactor.SetInt64(5)

	s := h.Stream()
	equal(must(h.Hash(nil)), must(s.Point()))
	for i := 0; i < len(msg); i += 100 {
		require.Equal(t, 100, must(s.Write(msg[i:i+100])))
		equal(must(h.Hash(msg[:i+100])), must(s.Point()))
	}
	equal(whole, must(s.Stages()).P)
	s = h.Stream()
	must(s.Write(msg[:7]))
	equal(must(h.Hash(msg[:7])), must(s.Point()))
	require.Zero(t, whole.Equal(must(s.Point())))

	var wg sync.WaitGroup
	results := make([]jacobian.Class[residue], 4)
	for i := range results {
		wg.Go(func() { results[i] = must(h.Hash(msg)) })
	}
	wg.Wait()
	for _, p := range results {
		equal(whole, p)
	}
}
