package jac1271

import (
	"encoding/binary"
	"math/bits"

	"example.com/hash2jac/internal/fp1271"
)

// Field is fp1271.Field with a faster Legendre symbol, where a hash spends most
// of its time.
type Field struct{ fp1271.Field }

// euler is (p+1)/2 = 2^126, big-endian.
const euler = "\x40\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"

// Exp raises each of xs, in place, to the public big-endian exponent e.
func (f Field) Exp(xs []element, e []byte) {
	if string(e) == euler {
		squarings(xs, 126)
	} else {
		f.Field.Exp(xs, e)
	}
}

// squarings squares each of xs n times. It leaves Montgomery form, because a
// Mersenne prime reduces with no multiplication, and takes several elements in
// turn so that the processor overlaps them.
func squarings(xs []element, n int) {
	for len(xs) > 0 {
		var limbs [8]struct{ lo, hi uint64 }
		some := limbs[:min(len(xs), len(limbs))]
		for i := range some {
			b := xs[i].Bytes()
			some[i].hi, some[i].lo = binary.BigEndian.Uint64(b[:]), binary.BigEndian.Uint64(b[8:])
		}
		for range n {
			for i := range some {
				x := &some[i] // below 2^127, before and after
				t1, t0 := bits.Mul64(x.lo, x.lo)
				h, l := bits.Mul64(x.lo, 2*x.hi)
				t3, t2 := bits.Mul64(x.hi, x.hi)
				t1, c := bits.Add64(t1, l, 0)
				t2, c = bits.Add64(t2, h, c)
				t3, _ = bits.Add64(t3, 0, c)

				// Add the bits from 127 up to those below, twice.
				_, c = bits.Add64(t1, t1, 0)
				t2, c = bits.Add64(t2, t2, c)
				t3, _ = bits.Add64(t3, t3, c)
				t0, c = bits.Add64(t0, t2, 0)
				t1, _ = bits.Add64(t1&^(1<<63), t3, c)
				t0, c = bits.Add64(t0, t1>>63, 0)
				t1, _ = bits.Add64(t1&^(1<<63), 0, c)
				x.lo, x.hi = t0, t1
			}
		}
		for i, x := range some {
			var b [fp1271.Size]byte
			binary.BigEndian.PutUint64(b[:], x.hi)
			binary.BigEndian.PutUint64(b[8:], x.lo)
			xs[i], _ = fp1271.FromBytes(&b)
		}
		xs = xs[len(some):]
	}
}
