package kummer

import (
	"fmt"
	"math/big"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/internal/testutil/fieldtest"
	"example.com/hash2jac/internal/testutil/kerneltest"
)

type (
	element = kerneltest.Element
	class   = genus2.Class[element]
)

// A tiny surface has 16r classes, like GS127's, over a prime that is 3 mod 4. PARI/GP found the
// parameters, and counted the classes.
type tiny struct {
	p, r           int64
	identity       [4]int64
	lambda, mu, nu int64
	place          int64

	*Surface[element]
}

func (c *tiny) of(n int64) element { return kerneltest.NewElement(big.NewInt(n), big.NewInt(c.p)) }

func (c *tiny) power(x element, e int64) element {
	return c.of(new(big.Int).Exp(x.Int(), big.NewInt(e), big.NewInt(c.p)).Int64())
}

// classes sets the surface up, and returns every class but the identity, with Z and W other than 1.
func (c *tiny) classes() (all []class) {
	invert := func(x element) element { return c.power(x, c.p-2) }
	params := &Parameters[element]{Lambda: c.of(c.lambda), Mu: c.of(c.mu), Nu: c.of(c.nu), Place: c.of(c.place)}
	for i, n := range c.identity {
		params.Identity[i], params.IdentityInverses[i] = c.of(n), invert(c.of(n))
	}
	for i, x := range Hadamard(params.Identity) {
		params.DualInverses[i] = invert(x)
	}
	c.Surface = New(params, c.of(1), invert)

	var f []*big.Int
	for _, x := range c.Model.Inert {
		f = append(f, x.Int())
	}
	for _, d := range (cantor.Curve{F: poly.New(big.NewInt(c.p), f...)}).All()[1:] {
		at := func(a poly.Poly, i int, scale int64) element { return c.of(scale * a.Coefficient(i).Int64()) }
		const z, w = 2, 5
		all = append(all, class{
			U1: at(d.U, 1, z), U0: at(d.U, 0, z*z), V1: at(d.V, 1, z*z*w), V0: at(d.V, 0, z*z*z*w), Z: c.of(z), W: c.of(w),
		})
	}
	return all
}

// multiply returns e p for an even e, by the stages of package gs127.
func (c *tiny) multiply(e uint, p class) class {
	f := &c.Model.Inert
	base := p.Select(f.Add(p, c.Detour.Class(c.Model.One)), c.Start(p).Usable)
	s := c.Start(base)
	for i := bits.Len64(uint64(c.r)) - 1; i >= 0; i-- {
		s.Ladder = c.Step(s.Ladder, s.Inverses, ct.FromBit(uint64(e^e>>1)>>i))
	}
	lift := c.Lift(s.Ladder.Double)
	q := lift.Finish(c.power(lift.Radicand, (c.p-3)/4))
	return q.Select(q.Neg(), c.IsPointOf(s.Ladder.Sum, f.Add(q, base)))
}

// TestTinySurfaces compares the ladder with the complete law, for every element of order r or 1
// and every scalar up to sign, and the descent with the order, for every class. With -short, one
// surface does.
func TestTinySurfaces(t *testing.T) {
	surfaces := []*tiny{
		{p: 31, r: 61, identity: [4]int64{1, 1, 3, 15}, lambda: 25, mu: 21, nu: 12, place: 3},
		{p: 31, r: 59, identity: [4]int64{1, 1, 4, 20}, lambda: 25, mu: 27, nu: 11, place: 5},
	}
	if testing.Short() {
		surfaces = surfaces[:1]
	}
	for _, c := range surfaces {
		t.Run(fmt.Sprint(c.r), func(t *testing.T) {
			all := c.classes()
			require.Len(t, all, int(16*c.r-1))
			f, subgroup, unusable := &c.Model.Inert, []class{{}}, 0
			for _, p := range all {
				rp := class{}
				for i := bits.Len64(uint64(c.r)) - 1; i >= 0; i-- {
					if rp = f.Double(rp); c.r>>i&1 == 1 {
						rp = f.Add(rp, p)
					}
				}
				values, roots := c.Descent(p.Affine(c.power(p.Denominator(c.of(1)), c.p-2))), [4]element{}
				for i, v := range values {
					roots[i] = c.power(v, (c.p+1)/4)
				}
				require.Equal(t, rp.IsIdentity(), AreSquares(values, roots))
				if rp.IsIdentity() == ct.True {
					subgroup = append(subgroup, p)
					unusable += 1 - c.Start(p).Usable.Bit()
				}
				// The detour serves outside the subgroup too.
				if double := f.Double(p); double.IsIdentity() == ct.False {
					require.Equal(t, ct.True, c.multiply(6, p).Equal(f.Add(double, f.Double(double))))
				}
			}
			require.Len(t, subgroup, int(c.r))
			require.Positive(t, unusable, "no element of order r has a coordinate 0")

			for _, p := range subgroup {
				for e, want := uint(0), (class{}); int64(e) < c.r; e, want = e+2, f.Add(want, f.Double(p)) {
					require.Equal(t, ct.True, c.multiply(e, p).Equal(want))
				}
			}
		})
	}
}

func TestCosts(t *testing.T) {
	fieldtest.CheckCosts(t, map[string]func(){
		"Surface.Step": func() { new(Surface[fieldtest.Counted]).Step(Ladder[fieldtest.Counted]{}, [4]fieldtest.Counted{}, 0) },
	})
}
