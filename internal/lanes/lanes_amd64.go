//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

// Assembly says whether the kernels run in assembly. Only tests write to it.
var Assembly = cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ && cpu.X86.HasAVX512IFMA

//go:noescape
func mulIFMA(z, x, y *Element)

//go:noescape
func squaringsIFMA(z, x *Element, n int)

//go:noescape
func combineIFMA(z, x, y *Element, c *Combination)

//go:noescape
func fillIFMA(z *Element, c *Limbs)

//go:noescape
func selectZeroIFMA(z, c, x, y *Element)
