// Package cpu holds every switch between Go code and an assembly kernel.
//
// A switch is on if the build has assembly, the processor has the instructions,
// and GODEBUG has not turned one of them off, as with cpu.bmi2=off or
// cpu.all=off. So all are off under the tag purego, and on any processor but
// amd64.
//
// Read a switch at each call, and keep no copy: tests change them, through
// [EachPath].
package cpu

// The switches, each with the extensions that its kernels may use.
var (
	MULX   bool // BMI2
	AVX2   bool // AVX and AVX2
	ADX    bool // BMI2 and ADX
	SHA    bool // the SHA extensions, SSSE3, SSE4.1 and AVX
	AVX512 bool // AVX2, and AVX-512 F and BW
	IFMA   bool // AVX2, and AVX-512 F, DQ, VL and IFMA
)
