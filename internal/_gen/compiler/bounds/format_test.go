package bounds

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/_gen/arith"
)

// TestFormat compares the bounds with the largest results, for primes small enough to try every input.
func TestFormat(t *testing.T) {
	for _, p := range []int{31, 59, 61} {
		f, n := Format{P: arith.Int(p), RBits: 7}, 1<<arith.Int(p).BitLen()
		folded, reduced := 0, 0
		for x := range 5000 {
			folded = max(folded, x%n+x/n*(n-p))
			require.Equal(t, int64(folded), f.Folded(arith.Int(x)).Int64())

			sum := x
			for sum%(1<<f.RBits) != 0 {
				sum += p
			}
			reduced = max(reduced, sum>>f.RBits)
			require.LessOrEqual(t, int64(reduced), f.AfterReduction(arith.Int(x)).Int64())
		}
	}
}
