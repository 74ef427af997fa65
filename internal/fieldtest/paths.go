package fieldtest

import "testing"

// Paths runs test twice: with a package's switch to assembly off, and with it on.
// If the switch starts off, it reports the second run as skipped.
func Paths(t *testing.T, assembly *bool, name string, test func(t *testing.T)) {
	t.Helper()
	available := *assembly
	defer func() { *assembly = available }()
	*assembly = false
	t.Run("without "+name, test)
	t.Run("with "+name, func(t *testing.T) {
		if *assembly = available; !available {
			t.Skipf("could not run the %s path: this processor or build lacks it", name)
		}
		test(t)
	})
}
