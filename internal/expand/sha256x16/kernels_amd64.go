//go:build !purego

package sha256x16

//go:noescape
func compressAVX512(s *state, w *block, active uint32)

//go:noescape
func compressSharedAVX512(s *state, w *schedule)

//go:noescape
func toRowsAVX512(dst *block, src *[blockSize]byte)

//go:noescape
func toLanesAVX512(dst *[blockSize]byte, src *block)

//go:noescape
func broadcastAVX512(dst *state, words *[8]uint32)

//go:noescape
func xorAVX512(dst, x, y *state)
