//go:build !purego

package planted

// Only the default build for amd64 has this file, as with the Go code around a
// kernel.

var entries uint64 = 17

func Lookup(digit uint64) uint64 {
	digit %= entries // division: default
	return digit
}

// No case calls Unreached, as none would on a machine without the kernel that it
// serves.
func Unreached(table *[256][3]uint64, digit uint64) uint64 {
	if digit == 0 { // unwatched branch: default
		entries++
	}
	table[0][1] = table[byte(digit)][2] // unwatched index: default
	return digit / entries              // division: default
}
