package gs127field

import (
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/narrow"
)

// Field is the field.Field of Element.
type Field = narrow.Field[Element, arithmetic]

type (
	arithmetic struct{}
	group      = [narrow.Width]Element
)

func (arithmetic) Modulus() string {
	return "\x7f\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff"
}

func (arithmetic) FromBytes(b [Size]byte) (Element, ct.Mask) { return FromBytes(&b) }

func (arithmetic) FromWide(b [2 * Size]byte) Element { return FromWide(&b) }

func (arithmetic) SquareMul(x, y group, n, width int) group {
	if cpu.MULX {
		squaringsMULX(&x, n)
	} else {
		squaringsGo(x[:width], n)
	}
	for i := range width {
		x[i] = x[i].Mul(y[i])
	}
	return x
}

func squaringsGo(xs []Element, n int) {
	for range n {
		for i, x := range xs {
			xs[i] = x.Square()
		}
	}
}
