package h2c_test

import (
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/h2c"
)

// TestDrawFamily63 repeats the draws by the rule of docs/maps.md. A curve can be
// reached by cube roots exactly if 3 divides the order of its Jacobian.
func TestDrawFamily63(t *testing.T) {
	shake := must(h2c.XOF(h2c.SHAKE128, 128))
	for _, p := range []int{29, 47, 83} {
		a := newArena(t, p)
		for n := range byte(rounds(5)) {
			seed := []byte{n, 7, 7, 7, 7}
			m, step, err := h2c.DrawFamily63(a.f, seed[:1])
			require.NoError(t, err)
			require.Equal(t, []byte{n, 7, 7, 7, 7}, seed)

			for i := byte(0); ; i++ {
				s := must(h2c.HashToField(a.f, shake, []byte{n, 0, 0, 0, i}, []byte("hash2jac-V01-family63"), 4))
				want, err := h2c.NewFamily63(a.f, s[0], s[1], s[2], s[3])
				if err == nil && a.jacobianOrder(a.equationOf(want.Source()).f)%3 == 0 {
					require.Equal(t, want.Target().String(), step.Target().String())
					break
				}
			}
			chain := must(m.Then(step))
			a.images(chain, a.inputs()...)
			order := big.NewInt(a.jacobianOrder(a.equationOf(step.Target()).f))
			hash := must(must(h2c.NewJacobianHasher(chain, testConfig(t))).Hash(seed))
			require.EqualValues(t, 1, hash.ScalarMult(order.Bytes()).IsIdentity().Bit())
		}
	}
}

func TestDrawFamily63Refuses(t *testing.T) {
	for p, cause := range map[int]string{23: "at least 29", 37: "no unique cube roots", 41: "no unique fifth roots"} {
		_, _, err := h2c.DrawFamily63(newArena(t, p).f, nil)
		require.ErrorContains(t, err, cause)
	}
	_, _, err := h2c.DrawFamily63[residue](nil, nil)
	require.ErrorContains(t, err, "the field is nil")
}

// TestLongChain goes from the search on a genus-3 curve to a plane quartic, and
// through several steps of sections 5.1 and 5.2 in a row.
func TestLongChain(t *testing.T) {
	a := newArena(t, 101)
	toKlein := must(h2c.NewTrigonal(klein(a), curvePoint{Z: a.int(1)}))
	for _, p := range must(must(must(h2c.NewSearch(toKlein.Source())).Then(toKlein)).Apply(a.inputs()[:5]...)) {
		x, y, z := a.poly(p.X), a.poly(p.Y), a.poly(p.Z)
		require.True(t, x.Pow(3).Mul(y).Add(y.Pow(3).Mul(z)).Add(z.Pow(3).Mul(x)).IsZero())
	}

	last := must(h2c.NewEllipticTrigonal(must(h2c.NewEllipticCurve(a.f, a.int(1), a.int(3))), a.int(2)))
	first := must(h2c.NewEllipticTrigonal(last.Source(), a.int(5)))
	icart := must(h2c.NewIcart(first.Source()))
	want := must(last.Apply(must(first.Apply(must(icart.Apply(a.inputs()...))...))...))
	require.Equal(t, a.names(a.equationOf(last.Target()), want), a.images(must(icart.Then(first, last)), a.inputs()...))

	// A hasher still pools the search's candidates when a step follows it.
	a = newArena(t, 83)
	step := must(h2c.NewFamily63(a.f, a.int(2), a.int(3), a.int(14), a.int(1)))
	search := must(h2c.NewSearch(step.Source()))
	before := must(must(h2c.NewJacobianHasher(search, testConfig(t))).Stages(nil))
	after := must(must(h2c.NewJacobianHasher(must(search.Then(step)), testConfig(t))).Stages(nil))
	b := a.equationOf(step.Target())
	require.Equal(t, a.names(b, must(step.Apply(before.Q...))), a.names(b, after.Q))
}
