//go:build !amd64 || purego

package sha256x16

const useAVX512 = false

func (e *Expander) expandVector([]byte, [][]byte) (done int) { return 0 }
