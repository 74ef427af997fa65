package planted

import "example.com/hash2jac/internal/cpu"

// Dispatch has a branch that a case reaches only on a path that valgrind lacks.
// It can be found only on a machine with that path.
func Dispatch(z *uint64, x uint64) {
	if cpu.SHA {
		*z = x
		for ; x != 0; x &= x - 1 { // unwatched branch: default
			*z ^= x
		}
	}
}
