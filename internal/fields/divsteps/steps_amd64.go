//go:build !purego

package divsteps

// steps is stepsGo, with conditional moves that every amd64 processor has.
func steps(s *packed) { stepsCMOV(s) }

//go:noescape
func stepsCMOV(s *packed)
