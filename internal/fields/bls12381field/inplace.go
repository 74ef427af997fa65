package bls12381field

// These methods work in place, without the copies that the others make. Their arguments
// may alias their receiver.

// SetAdd sets x to a + b.
func (x *Element) SetAdd(a, b *Element) { add(&x.l, &a.l, &b.l) }

// SetSub sets x to a - b.
func (x *Element) SetSub(a, b *Element) { sub(&x.l, &a.l, &b.l) }

// SetMul sets x to a b.
func (x *Element) SetMul(a, b *Element) { mul(&x.l, &a.l, &b.l) }

// SetSquare sets x to a².
func (x *Element) SetSquare(a *Element) { square(&x.l, &a.l) }

// SetAdd sets x to a + b.
func (x *Quadratic) SetAdd(a, b *Quadratic) {
	x.Re.SetAdd(&a.Re, &b.Re)
	x.Im.SetAdd(&a.Im, &b.Im)
}

// SetSub sets x to a - b.
func (x *Quadratic) SetSub(a, b *Quadratic) {
	x.Re.SetSub(&a.Re, &b.Re)
	x.Im.SetSub(&a.Im, &b.Im)
}

// SetMul sets x to a b, by Karatsuba's three products.
func (x *Quadratic) SetMul(a, b *Quadratic) {
	var re, im, s, t Element
	s.SetAdd(&a.Re, &a.Im)
	t.SetAdd(&b.Re, &b.Im)
	re.SetMul(&a.Re, &b.Re)
	im.SetMul(&a.Im, &b.Im)
	s.SetMul(&s, &t)
	t.SetAdd(&re, &im)
	x.Re.SetSub(&re, &im)
	x.Im.SetSub(&s, &t)
}

// SetSquare sets x to a², which is (Re + Im)(Re - Im) + 2 Re Im i.
func (x *Quadratic) SetSquare(a *Quadratic) {
	var sum, difference, twice Element
	sum.SetAdd(&a.Re, &a.Im)
	difference.SetSub(&a.Re, &a.Im)
	twice.SetAdd(&a.Re, &a.Re)
	x.Im.SetMul(&twice, &a.Im)
	x.Re.SetMul(&sum, &difference)
}
