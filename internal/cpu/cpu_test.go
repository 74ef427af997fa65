package cpu

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTurnedOff(t *testing.T) {
	for godebug, want := range map[string]bool{
		"":                              false,
		"cpu.sha=off":                   true,
		"cpu.all=off":                   true,
		"gctrace=0,cpu.sha=off,,x":      true,
		"cpu.all=off,cpu.sha=on":        false,
		"cpu.sha=off,cpu.all=on":        false,
		"cpu.sha=on,cpu.all=off":        true,
		"cpu.sha=off,cpu.sha=1":         true,
		"cpu.sha=0,cpu.sha,cpu.SHA=off": false,
		"cpu.sha512=off,sha=off":        false,
	} {
		require.Equal(t, want, turnedOff(godebug, "sha"), "GODEBUG=%s", godebug)
	}
}

// recorder notes the subtests that EachPath starts, and the switches in each.
type recorder struct{ log []string }

func (r *recorder) Run(name string, f func(*recorder)) bool {
	r.log = append(r.log, name+":")
	f(r)
	return true
}

func (r *recorder) Skipf(string, ...any) { r.log = append(r.log, "skipped") }

func TestEachPath(t *testing.T) {
	for _, s := range switches {
		was := *s.on
		t.Cleanup(func() { *s.on = was })
		*s.on = s.on != &SHA && s.on != &IFMA // as on Skylake-X
	}
	paths := func(only ...*bool) string {
		var r recorder
		EachPath(&r, func(r *recorder) {
			if r.log[len(r.log)-1] != "skipped" { // the real Skipf does not return
				r.log = append(r.log, "["+strings.Join(Enabled(), " ")+"]")
			}
		}, only...)
		require.Equal(t, []string{"MULX", "AVX2", "ADX", "AVX512"}, Enabled(), "the switches are restored")
		return strings.Join(r.log, " ")
	}
	require.Equal(t, "portable: [] MULX: [MULX] AVX2: [MULX AVX2] ADX: [MULX AVX2 ADX] SHA: skipped "+
		"AVX512: [MULX AVX2 ADX AVX512] IFMA: skipped", paths())
	require.Equal(t, "portable: [] MULX: [MULX] ADX: [MULX AVX2 ADX]", paths(&ADX, &MULX))
}
