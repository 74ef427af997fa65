//go:build !purego

package sha256x16

import (
	"encoding/binary"
	"math/bits"

	"golang.org/x/sys/cpu"
)

var useAVX512 = cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW

type (
	// A state is eight words of each lane: a chaining value, or half a block.
	state [8][lanes]uint32
	// A block is one message block of each lane.
	block [2]state
	// A buffer is the bytes of each lane. The generator knows its row length.
	buffer [lanes][4 * blockSize]byte
)

// allLanes has a bit for each lane, the lowest for lane 0.
const allLanes = 1<<lanes - 1

// compress runs SHA-256's compression function on the active lanes of s.
// It overwrites w.
//
//go:noescape
func compress(s *state, w *block, active uint32)

// A schedule is the 64 words that SHA-256 derives from a block.
type schedule [64]uint32

// set is step 1 of FIPS 180-4, section 6.2.2.
func (w *schedule) set(block []byte) {
	for i := range 16 {
		w[i] = binary.BigEndian.Uint32(block[4*i:])
	}
	for i := 16; i < len(w); i++ {
		x, y := w[i-15], w[i-2]
		sigma0 := bits.RotateLeft32(x, -7) ^ bits.RotateLeft32(x, -18) ^ x>>3
		sigma1 := bits.RotateLeft32(y, -17) ^ bits.RotateLeft32(y, -19) ^ y>>10
		w[i] = w[i-16] + sigma0 + w[i-7] + sigma1
	}
}

// compressShared compresses the same block into every lane of s.
//
//go:noescape
func compressShared(s *state, w *schedule)

// toRows reads a block of big-endian words from each lane of a buffer. src points
// into lane 0, at least a block before its end.
//
//go:noescape
func toRows(dst *block, src *[blockSize]byte)

// toLanes is the inverse of toRows.
//
//go:noescape
func toLanes(dst *[blockSize]byte, src *block)

// broadcast sets each lane of dst to words.
//
//go:noescape
func broadcast(dst *state, words *[8]uint32)

// xor sets dst to x ^ y.
//
//go:noescape
func xor(dst, x, y *state)

// at returns the address that toRows and toLanes take for block i of each lane.
func (b *buffer) at(i int) *[blockSize]byte { return (*[blockSize]byte)(b[0][i*blockSize:]) }
