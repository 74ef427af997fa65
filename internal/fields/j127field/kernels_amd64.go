//go:build !purego

package j127field

import "example.com/hash2jac/internal/cpu"

func squareMul(z, x, y *group, n, width int) {
	switch {
	case !cpu.MULX:
		squareMulGo(z, x, y, n, width)
	case width == 1:
		squareMul1(z, x, y, n)
	case width == 2:
		squareMul2(z, x, y, n)
	default:
		squareMul4(z, x, y, n)
	}
}

func divsteps(s *packed) {
	if cpu.MULX {
		divstepsCMOV(s)
	} else {
		divstepsGo(s)
	}
}

//go:noescape
func divstepsCMOV(s *packed)

//go:noescape
func squareMul1(z, x, y *group, n int)

//go:noescape
func squareMul2(z, x, y *group, n int)

//go:noescape
func squareMul4(z, x, y *group, n int)
