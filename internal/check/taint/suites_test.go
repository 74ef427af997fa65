package taint_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/check/taint"
	"example.com/hash2jac/suites"
)

// The NIST suites are left to TestControlNISTByID: here they end in nistec's
// encoder, which branches on whether the point is the identity.
func TestSuitesByID(t *testing.T) {
	for _, id := range suites.IDs() {
		if strings.HasPrefix(id, "P") {
			continue
		}
		s, err := suites.Lookup(id)
		require.NoError(t, err)
		_, err = s.Hash(nil, []byte("set-up"))
		require.NoError(t, err)
		taint.Check(t, id, func(c *taint.Case) {
			sum, err := s.Hash(c.Random(32), []byte("taint"))
			c.NoError(err)
			c.Output(sum)
			sum, err = s.HashReader(bytes.NewReader(c.Random(200)), []byte("taint"))
			c.NoError(err)
			c.Output(sum)
		})
	}
}
