package reference

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestLocate(t *testing.T) {
	for _, name := range []string{".", "cfrg", "rfc9380"} {
		dir := filepath.Join(t.TempDir(), "[a]")
		folder := filepath.Join(dir, name)
		require.NoError(t, os.MkdirAll(folder, 0o700))
		_, err := locate(dir)
		require.ErrorContains(t, err, "none of its files")

		create := func(format string, n int) {
			for i := range n {
				require.NoError(t, os.WriteFile(filepath.Join(folder, fmt.Sprintf(format, i)), nil, 0o600))
			}
		}
		create("expand_message_%d.json", 6)
		create("curve%d_RO_.json", 10)
		create("curve%d_NU_.json", 9)
		_, err = locate(dir)
		require.ErrorContains(t, err, "has 19 files of suites and 6 of expanders")

		create("curve%d_NU_.json", 10)
		t.Setenv(Variable, dir)
		require.Equal(t, []string{filepath.Join(folder, "curve3_NU_.json"), filepath.Join(folder, "curve3_RO_.json")}, Files(t, "curve3_*"))
	}
	_, err := locate("vectors")
	require.ErrorContains(t, err, "want an absolute path")
}

func TestLocateOPRF(t *testing.T) {
	dir := t.TempDir()
	cfrg, oprf := filepath.Join(dir, "cfrg"), filepath.Join(dir, "rfc9497")
	require.Empty(t, locateOPRF("", cfrg))
	require.NoError(t, os.Mkdir(oprf, 0o700))
	require.Equal(t, oprf, locateOPRF("", cfrg))
	require.Equal(t, oprf, locateOPRF("", dir))
	require.Equal(t, "named", locateOPRF("named", cfrg))
	require.Empty(t, locateOPRF("", ""))
}
