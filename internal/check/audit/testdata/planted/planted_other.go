//go:build !amd64 || purego

package planted

func Lookup(digit uint64) uint64 { return digit }
