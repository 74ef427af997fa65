//go:build !amd64 || purego

package sha256x16

// This build has no assembly, and never calls these.

func compressAVX512(*state, *block, uint32)  {}
func compressSharedAVX512(*state, *schedule) {}
func toRowsAVX512(*block, *[blockSize]byte)  {}
func toLanesAVX512(*[blockSize]byte, *block) {}
func broadcastAVX512(*state, *[8]uint32)     {}
func xorAVX512(*state, *state, *state)       {}
