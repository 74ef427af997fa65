package lanes

import "example.com/hash2jac/internal/cpu"

// Mul sets z to x y/R, which is at most p + x y/R.
func Mul(z, x, y *Element) {
	if cpu.IFMA {
		mulIFMA(z, x, y)
	} else {
		mulGo(z, x, y)
	}
}

// Squarings squares x n times, for x below 2^129.
func Squarings(z, x *Element, n int) {
	if cpu.IFMA {
		squaringsIFMA(z, x, n)
	} else {
		squaringsGo(z, x, n)
	}
}

// Combine sets z to a combination of x and y.
func Combine(z, x, y *Element, c *Combination) {
	if cpu.IFMA {
		combineIFMA(z, x, y, c)
	} else {
		combineGo(z, x, y, c)
	}
}

// Fill sets every lane of z to c.
func Fill(z *Element, c *Limbs) {
	if cpu.IFMA {
		fillIFMA(z, c)
	} else {
		fillGo(z, c)
	}
}

// SelectZero sets z to x where c, which is below 2p, is 0 modulo p, and to y
// elsewhere.
func SelectZero(z, c, x, y *Element) {
	if cpu.IFMA {
		selectZeroIFMA(z, c, x, y)
	} else {
		selectZeroGo(z, c, x, y)
	}
}
