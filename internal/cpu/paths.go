package cpu

import "slices"

// switches lists the switches from the oldest extension to the newest.
var switches = [...]struct {
	name string
	on   *bool
}{{"MULX", &MULX}, {"AVX2", &AVX2}, {"ADX", &ADX}, {"SHA", &SHA}, {"AVX512", &AVX512}, {"IFMA", &IFMA}}

// Enabled returns the names of the switches that are on.
func Enabled() []string {
	var names []string
	for _, s := range switches {
		if *s.on {
			names = append(names, s.name)
		}
	}
	return names
}

// A runner is a *testing.T or a *testing.B. Naming those would link package
// testing into every program.
type runner[T any] interface {
	Run(name string, f func(T)) bool
	Skipf(format string, args ...any)
}

// EachPath runs a test or a benchmark once on each path, as a subtest.
//
// The first path, "portable", has every switch off. Each later one is named
// after the switch that it adds, in the order in which they are declared, so
// the last is what the machine runs outside tests. A path whose switch the
// machine lacks is reported as skipped.
//
// To save time, name the switches that the code under test reads:
//
//	cpu.EachPath(t, testMul, &cpu.MULX, &cpu.IFMA)
//
// That leaves out the paths named after the others. The switches are global, so
// nothing may run in parallel with EachPath.
func EachPath[T runner[T]](t T, test func(T), only ...*bool) {
	var available [len(switches)]bool
	for i, s := range switches {
		available[i], *s.on = *s.on, false
	}
	defer func() {
		for i, s := range switches {
			*s.on = available[i]
		}
	}()

	t.Run("portable", test)
	for i, s := range switches {
		*s.on = available[i]
		if len(only) > 0 && !slices.Contains(only, s.on) {
			continue
		}
		t.Run(s.name, func(t T) {
			if !available[i] {
				t.Skipf("could not run the %s path: this processor or build lacks it", s.name)
			}
			test(t)
		})
	}
}
