//go:build !purego

package expand

import "testing"

// TestWithoutSHANI runs the path that TestOneShots does not take on this CPU.
func TestWithoutSHANI(t *testing.T) {
	if !useSHANI {
		t.Skip("this CPU has no SHA extensions: their kernel was not run")
	}
	useSHANI = false
	defer func() { useSHANI = true }()
	TestOneShots(t)
	TestNoAllocation(t)
}
