//go:build !purego

package gs127field

// squaringsMULX squares each of x n times. A GS127 hash spends most of its time
// here, on Legendre symbols.
//
//go:noescape
func squaringsMULX(x *group, n int)
