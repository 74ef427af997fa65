package j127field

import (
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/narrow"
)

// Field is the field.Field of Element.
type Field = narrow.Field[Element, arithmetic]

type arithmetic struct{}

func (arithmetic) Modulus() string {
	return "\x7f\xff\xff\xff\xff\xc2\x45\x08\xff\xff\xff\xff\xff\xff\xff\xff"
}

func (arithmetic) FromBytes(b [Size]byte) (Element, ct.Mask) { return FromBytes(&b) }

func (arithmetic) FromWide(b [2 * Size]byte) Element { return FromWide(&b) }

func (arithmetic) SquareMul(x, y group, n, width int) group {
	squareMul(&x, &x, &y, n, width)
	for i := range width {
		x[i] = x[i].canonical()
	}
	return x
}
