//go:build !amd64 || purego

package sha256x16

// Assembly is false: this build has none, and never calls the functions below.
var Assembly = false

func compressAVX512(*state, *block, uint32)  {}
func compressSharedAVX512(*state, *schedule) {}
func toRowsAVX512(*block, *[blockSize]byte)  {}
func toLanesAVX512(*[blockSize]byte, *block) {}
func broadcastAVX512(*state, *[8]uint32)     {}
func xorAVX512(*state, *state, *state)       {}
