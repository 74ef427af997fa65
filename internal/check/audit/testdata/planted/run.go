package planted

import "encoding/binary"

// call keeps a function from being inlined.
//
//go:noinline
func call[F any](f F) F { return f }

// Run calls the planted functions on a secret of eight bytes.
func Run(secret []byte) {
	x, y := binary.BigEndian.Uint64(secret), binary.BigEndian.Uint32(secret)
	call(Conditional)(x, 0, true)
	call(Minimum)(y, 1)
	call(BesideBoundsCheck)(make([]uint32, 4), y)
	call(Quotient)(y, y)
	call(Remainder)(x, x)
	call(Wide)(x, x)
	call(Length)(x)
	call(Greatest)(&[3]uint32{y})
	call(Same)((*[8]byte)(secret), new([8]byte))
	call(Clean)(new([200]uint64), new([200]uint64), make([]uint64, 8), new(*uint64), x)
	call(Lookup)(x)
	call(Dispatch)(new(uint64), x)
}
