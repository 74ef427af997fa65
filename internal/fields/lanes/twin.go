package lanes

// The Go twins of the kernels give the same limbs. Hashing never uses them:
// without IFMA, package j127field is faster. They let every machine test the
// callers, and let the taint check see those.

import (
	"math/bits"

	"example.com/hash2jac/internal/ct"
)

var modulus = Limbs{0xfffffffffffff, 0xffffc24508fff, 0x7fffff}

// multiplyAdd adds the 104-bit product of x and y to two limbs of t.
func multiplyAdd(t []uint64, x, y uint64) {
	hi, lo := bits.Mul64(x&limbMask, y&limbMask)
	t[0] += lo & limbMask
	t[1] += hi<<(64-limbBits) | lo>>limbBits
}

// carried returns t with limbs of 52 bits. The limbs of t are signed.
func carried(t Limbs) Limbs {
	t[1] += uint64(int64(t[0]) >> limbBits)
	t[2] += uint64(int64(t[1]) >> limbBits)
	return Limbs{t[0] & limbMask, t[1] & limbMask, t[2]}
}

func mulLimbs(x, y Limbs) Limbs {
	var t [6]uint64
	for i := range x {
		for j := range y {
			multiplyAdd(t[i+j:], x[i], y[j])
		}
	}
	for i := range x {
		t[i+1] += t[i] >> limbBits
		multiplyAdd(t[i+1:], t[i], modulus[1]+1)
		multiplyAdd(t[i+2:], t[i], modulus[2])
	}
	return carried(Limbs(t[3:]))
}

func mulGo(z, x, y *Element) {
	for i := range Count {
		z.setLane(i, mulLimbs(x.lane(i), y.lane(i)))
	}
}

func squaringsGo(z, x *Element, n int) {
	*z = *x
	for range n {
		mulGo(z, z, z)
	}
}

func combineGo(z, x, y *Element, c *Combination) {
	for i := range Count {
		a, b, t := x.lane(i), y.lane(i), c.Offset
		for j := range t {
			t[j] += uint64(c.X)*a[j] + uint64(c.Y)*b[j]
		}
		z.setLane(i, carried(t))
	}
}

func fillGo(z *Element, c *Limbs) {
	for i := range Count {
		z.setLane(i, *c)
	}
}

func selectZeroGo(z, c, x, y *Element) {
	for i := range Count {
		l, a, b := c.lane(i), x.lane(i), y.lane(i)
		m := ct.IsZero(l[0]|l[1]|l[2]) | ct.IsZero((l[0]^modulus[0])|(l[1]^modulus[1])|(l[2]^modulus[2]))
		z.setLane(i, Limbs{ct.Select(a[0], b[0], m), ct.Select(a[1], b[1], m), ct.Select(a[2], b[2], m)})
	}
}
