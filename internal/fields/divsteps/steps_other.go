//go:build !amd64 || purego

package divsteps

func steps(s *packed) { stepsGo(s) }
