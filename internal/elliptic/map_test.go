package elliptic

import (
	"crypto/elliptic"
	"math/big"
	"math/rand/v2"
	"testing"

	"filippo.io/nistec"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

// A textbook holds y² = x³ + a x + b, and has the maps as their definitions
// state them, in math/big. The identity has nil coordinates.
type textbook struct{ p, a, b, z *big.Int }

func nistTextbook(curve elliptic.Curve, z int64) textbook {
	return textbook{curve.Params().P, big.NewInt(-3), curve.Params().B, big.NewInt(z)}
}

func (c textbook) sum(xs ...*big.Int) *big.Int {
	z := new(big.Int)
	for _, x := range xs {
		z.Add(z, x)
	}
	return z.Mod(z, c.p)
}

// product returns k times the product of xs.
func (c textbook) product(k int64, xs ...*big.Int) *big.Int {
	z := big.NewInt(k)
	for _, x := range xs {
		z.Mul(z, x)
	}
	return z.Mod(z, c.p)
}

func (c textbook) over(k int64, xs ...*big.Int) *big.Int {
	return new(big.Int).ModInverse(c.product(k, xs...), c.p)
}

func (c textbook) g(x *big.Int) *big.Int {
	return c.sum(c.product(1, x, x, x), c.product(1, c.a, x), c.b)
}

// sswu is RFC 9380, section 6.6.2.
func (c textbook) sswu(u *big.Int) (x, y *big.Int) {
	zu2 := c.product(1, c.z, u, u)
	x = c.product(1, c.b, c.over(1, c.z, c.a))
	if w := c.sum(c.product(1, zu2, zu2), zu2); w.Sign() != 0 {
		x = c.product(-1, c.b, c.over(1, c.a), c.sum(big.NewInt(1), c.over(1, w)))
	}
	if big.Jacobi(c.g(x), c.p) < 0 {
		x = c.product(1, zu2, x)
	}
	y = new(big.Int).ModSqrt(c.g(x), c.p)
	if y.Bit(0) != u.Bit(0) {
		y = c.product(-1, y)
	}
	return x, y
}

// icartRadicand returns v and v² - b - u⁶/27.
func (c textbook) icartRadicand(u *big.Int) (v, radicand *big.Int) {
	u2 := c.product(1, u, u)
	v = c.product(1, c.sum(c.product(3, c.a), c.product(-1, u2, u2)), c.over(6, u))
	return v, c.sum(c.product(1, v, v), c.product(-1, c.b), c.product(-1, u2, u2, u2, c.over(27)))
}

func (c textbook) icart(u *big.Int) (x, y *big.Int) {
	if u.Sign() == 0 {
		return nil, nil
	}
	v, radicand := c.icartRadicand(u)
	third := new(big.Int).ModInverse(big.NewInt(3), new(big.Int).Sub(c.p, big.NewInt(1)))
	x = c.sum(radicand.Exp(radicand, third, c.p), c.product(1, u, u, c.over(3)))
	return x, c.sum(c.product(1, u, x), v)
}

func integer[E field.Element[E]](t *testing.T, f field.Field[E], x E) *big.Int {
	b, err := f.Encode(x)
	require.NoError(t, err)
	return new(big.Int).SetBytes(b)
}

// power returns the function that raises elements to (p - offset)/divisor.
func power[E field.Element[E]](f field.Field[E], offset, divisor int64) func([]E) {
	p := f.Modulus()
	e := p.Div(p.Sub(p, big.NewInt(offset)), big.NewInt(divisor)).Bytes()
	return func(xs []E) { f.Exp(xs, e) }
}

// checkMap compares m with want on each of inputs.
func checkMap[E field.Element[E], P Point[P]](t *testing.T, m *Method[E, P], c textbook, want func(*big.Int) (x, y *big.Int), inputs []*big.Int) {
	t.Helper()
	var u []E
	for _, n := range inputs {
		u = append(u, field.VarTimeFromBigInt(m.Field, n))
	}
	for i, q := range m.Map(u...) {
		x, y := integer(t, m.Field, q.X), integer(t, m.Field, q.Y)
		require.Zero(t, c.g(x).Cmp(c.product(1, y, y)), "%v: u = %v is off the curve", c, inputs[i])
		wantX, wantY := want(inputs[i])
		if wantX == nil {
			require.Equal(t, ct.True, q.Identity, "%v: u = %v", c, inputs[i])
			continue
		}
		require.Equal(t, ct.False, q.Identity, "%v: u = %v", c, inputs[i])
		require.Equal(t, wantX.String()+" "+wantY.String(), x.String()+" "+y.String(), "%v: u = %v", c, inputs[i])
	}
}

// TestSmallFields runs both maps on every element of small fields, where the
// exceptional inputs are common.
func TestSmallFields(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	sswuCurves, zeroRadicands := 0, 0
	primes := []int64{11, 23, 47, 59, 83} // 3 mod 4, and 2 mod 3
	if testing.Short() {
		primes = primes[:2]
	}
	for _, p := range primes {
		f, err := field.New(big.NewInt(p))
		require.NoError(t, err)
		var all []*big.Int
		for u := range p {
			all = append(all, big.NewInt(u))
		}
		for range 8 {
			c := textbook{big.NewInt(p), all[1+random.Int64N(p-1)], all[1+random.Int64N(p-1)], nil}
			a, b := field.VarTimeFromBigInt(f, c.a), field.VarTimeFromBigInt(f, c.b)
			small := &Method[field.Residue, *nistec.P256Point]{Field: f, apply: newIcart(f, a, b, power(f, 2, 3))} // only Map is used
			checkMap(t, small, c, c.icart, all)
			for _, u := range all[1:] {
				if _, radicand := c.icartRadicand(u); radicand.Sign() == 0 {
					zeroRadicands++
				}
			}
			if c.z = c.findZ(all); c.z != nil {
				small.apply = newSSWU(f, a, b, field.VarTimeFromBigInt(f, c.z), power(f, 3, 4))
				checkMap(t, small, c, c.sswu, all)
				sswuCurves++
			}
		}
	}
	require.GreaterOrEqual(t, sswuCurves, len(primes))
	require.GreaterOrEqual(t, zeroRadicands, len(primes))
}

// TestCosts holds each map to the cost in docs/nist.md, for two elements.
func TestCosts(t *testing.T) {
	type counted = fieldtest.Counted
	f := fieldtest.CountingField(t, 83)
	cost := func(apply mapToCurve[counted]) fieldtest.Cost {
		return fieldtest.Count(func() { apply(make([]Affine[counted], 2), make([]counted, 2)) })
	}
	var x counted
	require.Equal(t, fieldtest.Cost{M: 2 * 17, S: 2 * 6, Exp: 2}, cost(newSSWU(f, x, x, x, power(f, 3, 4))))
	require.Equal(t, fieldtest.Cost{M: 2 * 14, S: 2 * 7, Exp: 2}, cost(newIcart(f, x, x, power(f, 2, 3))))
}

// findZ returns a z with which sswu is defined, or nil if the order is even.
func (c textbook) findZ(all []*big.Int) (z *big.Int) {
	for _, x := range all {
		if c.g(x).Sign() == 0 {
			return nil
		}
		if big.Jacobi(x, c.p) < 0 && big.Jacobi(c.g(c.product(1, c.b, c.over(1, x, c.a))), c.p) > 0 {
			z = x
		}
	}
	return z
}

// inputs returns the exceptional inputs of sswu, 0 and ±√(-1/z), and others
// with edge-case limbs.
func (c textbook) inputs() []*big.Int {
	root := new(big.Int).ModSqrt(c.over(-1, c.z), c.p)
	inputs := []*big.Int{new(big.Int), root, c.product(-1, root), c.product(1), c.product(-1)}
	source := fieldtest.NewSource(c.p, uint(c.p.BitLen()+63)&^63)
	for range 20 {
		inputs = append(inputs, source.Int())
	}
	return inputs
}

func TestNISTMaps(t *testing.T) {
	c := nistTextbook(elliptic.P256(), -10)
	checkMap(t, P256SSWU(), c, c.sswu, c.inputs())
	c = nistTextbook(elliptic.P384(), -12)
	checkMap(t, P384SSWU(), c, c.sswu, c.inputs())
	checkMap(t, P384Icart(), c, c.icart, c.inputs())
	c = nistTextbook(elliptic.P521(), -4)
	checkMap(t, P521SSWU(), c, c.sswu, c.inputs())
}
