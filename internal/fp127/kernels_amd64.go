//go:build !purego

package fp127

import "golang.org/x/sys/cpu"

// Assembly says whether the kernels of this package and of jac127 run in
// assembly. Only tests write to it.
var Assembly = cpu.X86.HasBMI2

func squareMul(z, x, y *group, n, width int) {
	switch {
	case !Assembly:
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
	if Assembly {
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
