//go:build !purego

package cpu

import (
	"os"

	"golang.org/x/sys/cpu"
)

func init() {
	// x/sys/cpu has applied GODEBUG to these, but it does not know of SHA.
	x := &cpu.X86
	MULX = x.HasBMI2
	AVX2 = x.HasAVX && x.HasAVX2
	ADX = x.HasBMI2 && x.HasADX
	SHA = x.HasSSSE3 && x.HasSSE41 && x.HasAVX && hasSHA() && !turnedOff(os.Getenv("GODEBUG"), "sha")
	AVX512 = AVX2 && x.HasAVX512F && x.HasAVX512BW
	IFMA = AVX2 && x.HasAVX512F && x.HasAVX512DQ && x.HasAVX512VL && x.HasAVX512IFMA
}

// hasSHA reports whether the processor has the SHA extensions.
func hasSHA() bool {
	const extendedFeatures, shaBit = 7, 1 << 29
	if lastLeaf, _ := cpuid(0); lastLeaf < extendedFeatures {
		return false
	}
	_, features := cpuid(extendedFeatures)
	return features&shaBit != 0
}

// cpuid runs the instruction CPUID on a leaf, with subleaf 0.
func cpuid(leaf uint32) (eax, ebx uint32)
