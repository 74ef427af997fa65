package mont

// An Element is a number with its modulus. Its limbs beyond those of the modulus are 0.
type Element struct {
	Modulus *Modulus // public; nil in the zero value, which is 0 modulo anything
	Limbs   Limbs
}

// A Holder is embedded in field.Residue. Through [Of] it shows the Element to the packages
// of this module, and it adds no exported field or method to the type that embeds it.
type Holder struct{ e Element }

func (h *Holder) element() *Element { return &h.e }

// Of returns the Element inside x, a pointer to a struct that embeds a Holder. The call is
// inlined, and x does not escape.
func Of(x interface{ element() *Element }) *Element { return x.element() }
