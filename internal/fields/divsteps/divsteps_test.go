package divsteps

// The tests of the two fields check Divide, through Invert.

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

// TestRound compares the packed divsteps with their definition, on integers. The
// extreme values of zeta give the extreme matrices.
func TestRound(t *testing.T) {
	require.GreaterOrEqual(t, 4096*rounds*roundSteps, 9437*127+1)
	s := rand.New(rand.NewPCG(1, 2))
	word := func() int64 {
		return [...]int64{0, 1, -1, -2, s.Int64(), -s.Int64(), s.Int64()}[s.IntN(7)] << (s.IntN(4) / 3 * s.IntN(64))
	}
	for range 20000 {
		zeta, f, g := s.Int64N(130)-65, word()|1, word()
		gotZeta, got := round(zeta, f, g)
		portable := packed{zeta, f, g}
		native := portable
		stepsGo(&portable)
		steps(&native)
		require.Equal(t, portable, native)

		delta2, want := -2*zeta-1, matrix{1, 0, 0, 1}
		for range roundSteps {
			if m := want; delta2 > 0 && g&1 == 1 {
				delta2, f, g, want = 2-delta2, g, (g-f)>>1, matrix{2 * m.q, 2 * m.r, m.q - m.u, m.r - m.v}
			} else {
				delta2, g, want = 2+delta2, (g+g&1*f)>>1, matrix{2 * m.u, 2 * m.v, m.q + g&1*m.u, m.r + g&1*m.v}
			}
		}
		require.Equal(t, want, got)
		require.Equal(t, delta2, -2*gotZeta-1)
	}
}
