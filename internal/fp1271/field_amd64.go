//go:build !purego

package fp1271

import "golang.org/x/sys/cpu"

// Assembly says whether squarings run in assembly. Only tests write to it.
var Assembly = cpu.X86.HasBMI2

// squaringsMULX squares each of x n times. A GS127 hash spends most of its time
// here, on Legendre symbols.
//
//go:noescape
func squaringsMULX(x *group, n int)
