//go:build !amd64 || purego

package j127field

func squareMul(z, x, y *group, n, width int) { squareMulGo(z, x, y, n, width) }

func divsteps(s *packed) { divstepsGo(s) }
