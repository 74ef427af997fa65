package sha256x16

// Each kernel has a Go twin here. Hashing never uses those: without AVX-512,
// package expand is faster. They let every machine test the callers, and let the
// taint check see them.

import (
	"encoding/binary"
	"math/bits"

	"example.com/hash2jac/internal/cpu"
)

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

// A schedule is the 64 words that SHA-256 derives from a block.
type schedule [64]uint32

// set is step 1 of FIPS 180-4, section 6.2.2.
func (w *schedule) set(block []byte) {
	for i := range 16 {
		w[i] = binary.BigEndian.Uint32(block[4*i:])
	}
	w.extend()
}

// extend derives the last 48 words from the first 16.
func (w *schedule) extend() {
	for i := 16; i < len(w); i++ {
		x, y := w[i-15], w[i-2]
		sigma0 := bits.RotateLeft32(x, -7) ^ bits.RotateLeft32(x, -18) ^ x>>3
		sigma1 := bits.RotateLeft32(y, -17) ^ bits.RotateLeft32(y, -19) ^ y>>10
		w[i] = w[i-16] + sigma0 + w[i-7] + sigma1
	}
}

// roundConstants is K of FIPS 180-4, section 4.2.2.
var roundConstants = schedule{
	0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
	0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
	0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
	0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
	0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
	0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
	0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
	0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
}

// compressLane is steps 2 to 4 of FIPS 180-4, section 6.2.2.
func compressLane(s *state, lane int, w *schedule) {
	sigma := func(x uint32, a, b, c int) uint32 {
		return bits.RotateLeft32(x, -a) ^ bits.RotateLeft32(x, -b) ^ bits.RotateLeft32(x, -c)
	}
	a, b, c, d, e, f, g, h := s[0][lane], s[1][lane], s[2][lane], s[3][lane], s[4][lane], s[5][lane], s[6][lane], s[7][lane]
	for i := range w {
		t := h + sigma(e, 6, 11, 25) + (e&f | g&^e) + roundConstants[i] + w[i]
		a, b, c, d, e, f, g, h = t+sigma(a, 2, 13, 22)+(a&b|a&c|b&c), a, b, c, d+t, e, f, g
	}
	for i, x := range [...]uint32{a, b, c, d, e, f, g, h} {
		s[i][lane] += x
	}
}

// compress runs SHA-256's compression function on the active lanes of s.
// It may overwrite w.
func compress(s *state, w *block, active uint32) {
	if cpu.AVX512 {
		compressAVX512(s, w, active)
		return
	}
	for lane := range lanes {
		if active>>lane&1 == 1 {
			var words schedule
			for i := range 16 {
				words[i] = w[i/8][i%8][lane]
			}
			words.extend()
			compressLane(s, lane, &words)
		}
	}
}

// compressShared compresses the same block into every lane of s.
func compressShared(s *state, w *schedule) {
	if cpu.AVX512 {
		compressSharedAVX512(s, w)
		return
	}
	for lane := range lanes {
		compressLane(s, lane, w)
	}
}

// toRows reads block n of each lane of src, as big-endian words.
func toRows(dst *block, src *buffer, n int) {
	if cpu.AVX512 {
		toRowsAVX512(dst, (*[blockSize]byte)(src[0][n*blockSize:]))
		return
	}
	for lane := range lanes {
		for i := range 16 {
			dst[i/8][i%8][lane] = binary.BigEndian.Uint32(src[lane][n*blockSize+4*i:])
		}
	}
}

// toLanes is the inverse of toRows.
func toLanes(dst *buffer, n int, src *block) {
	if cpu.AVX512 {
		toLanesAVX512((*[blockSize]byte)(dst[0][n*blockSize:]), src)
		return
	}
	for lane := range lanes {
		for i := range 16 {
			binary.BigEndian.PutUint32(dst[lane][n*blockSize+4*i:], src[i/8][i%8][lane])
		}
	}
}

// broadcast sets each lane of dst to words.
func broadcast(dst *state, words *[8]uint32) {
	if cpu.AVX512 {
		broadcastAVX512(dst, words)
		return
	}
	for i := range dst {
		for lane := range lanes {
			dst[i][lane] = words[i]
		}
	}
}

// xor sets dst to x ^ y.
func xor(dst, x, y *state) {
	if cpu.AVX512 {
		xorAVX512(dst, x, y)
		return
	}
	for i := range dst {
		for lane := range lanes {
			dst[i][lane] = x[i][lane] ^ y[i][lane]
		}
	}
}
