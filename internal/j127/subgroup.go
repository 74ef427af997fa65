package j127

import (
	"encoding/binary"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
)

// cubics holds two polynomials M, from the constant term up, for which f + M² is
// the cube of a quadratic N with rational roots. Each coefficient is its high
// and its low 64 bits.
var cubics = [2][4][2]uint64{
	{
		{0x3cee8222c9a92e16, 0xa92a8e11b7026f2b},
		{0x6d6db37b5e3e99f0, 0xc8aff6f70fbd88fe},
		{0x3564c12e53ca07de, 0xa511d6c595793405},
		{0x7a48421a0ea6556b, 0x13bba85f47da1484},
	},
	{
		{0x3b83014330878c02, 0x7183738c070d4dd3},
		{0x1ea4a082ffe732a9, 0xac80af1b26a742bc},
		{0x3757479e4dec9b34, 0xdeec96e85512bfd2},
		{0x338056b40003dda5, 0xbf9a5a7f6efd4142},
	},
}

// InSubgroup reports whether an affine p has order r or 1, for about 750M: a
// twentieth of a multiplication by r.
//
// The Jacobian is Z/r x (Z/3)², so the subgroup is the kernel of any two
// independent characters of order 3. Over F_p(i), the divisor of y + iM is three
// times a divisor, so the cubic character of its value at p is one: a Tate
// pairing. The value is never 0, because above a root of N the curve has
// y² = -M², and no rational point. Its normalisation at infinity is in F_p, where
// everything is a cube.
func (Group) InSubgroup(p genus2.Affine[Element]) field.Mask {
	ok := ct.True
	for _, cubic := range &cubics {
		var m [4]Element
		for i, c := range cubic {
			var b [j127field.Size]byte
			binary.BigEndian.PutUint64(b[:], c[0])
			binary.BigEndian.PutUint64(b[8:], c[1])
			m[i], _ = j127field.FromBytes(&b)
		}
		// The norm of v + iM modulo u, as a quadratic form in 1 and i.
		m1, m0 := p.Remainder(m[:])
		ofV, ofM := p.Norm(p.V1, p.V0), p.Norm(m1, m0)
		ofSum := p.Norm(p.V1.Add(m1), p.V0.Add(m0))
		ok &= isCube(ofV.Sub(ofM), ofSum.Sub(ofV).Sub(ofM))
	}
	return ok
}

// isCube reports whether z = a + ib, which is not 0, is a cube in F_p(i): that
// is, whether z^((p+1)/3) is in F_p.
func isCube(a, b Element) field.Mask {
	const exponent = (1<<63 - 4045559) / 3 // times 2^64, and of 62 bits
	re, im := a, b
	for bit := 60; bit >= -64; bit-- {
		product := re.Mul(im)
		re, im = re.Add(im).Mul(re.Sub(im)), product.Add(product)
		if bit >= 0 && uint64(exponent)>>bit&1 == 1 {
			re, im = re.Mul(a).Sub(im.Mul(b)), re.Mul(b).Add(im.Mul(a))
		}
	}
	return im.IsZero()
}
