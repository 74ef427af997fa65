//go:build !purego

package lanes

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
