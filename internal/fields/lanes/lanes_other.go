//go:build !amd64 || purego

package lanes

func mulIFMA(z, x, y *Element) { mulGo(z, x, y) }

func squaringsIFMA(z, x *Element, n int) { squaringsGo(z, x, n) }

func combineIFMA(z, x, y *Element, c *Combination) { combineGo(z, x, y, c) }

func fillIFMA(z *Element, c *Limbs) { fillGo(z, c) }

func selectZeroIFMA(z, c, x, y *Element) { selectZeroGo(z, c, x, y) }
