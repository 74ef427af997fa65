package mont

import "encoding/binary"

// Unpack sets the limbs z to the big-endian integer b, which must fit in them.
func Unpack(z []uint64, b []byte) {
	for i := range z {
		if len(b) >= 8 {
			z[i], b = binary.BigEndian.Uint64(b[len(b)-8:]), b[:len(b)-8]
			continue
		}
		var limb uint64
		for _, c := range b {
			limb = limb<<8 | uint64(c)
		}
		z[i], b = limb, nil
	}
}

// pack sets b to the low bytes of the limbs x, big-endian.
func pack(b []byte, x []uint64) {
	var whole [8 * MaxLimbs]byte
	for i, limb := range x {
		binary.BigEndian.PutUint64(whole[len(whole)-8-8*i:], limb)
	}
	copy(b, whole[len(whole)-len(b):])
}

// Reduce sets z to the form of a big-endian integer of any length.
func (m *Modulus) Reduce(z *Limbs, b []byte) {
	// Horner's rule in base R, from the top digit, which may be short. A product with rr
	// multiplies by R: it gives a digit its form, and moves the sum up by one digit.
	var sum, digit Limbs
	width, below := 8*m.n, 0 // below counts the bytes under the current digit
	for below+width < len(b) {
		below += width
	}
	Unpack(digit[:m.n], b[:len(b)-below])
	m.Mul(&sum, &digit, &m.rr)
	for ; below > 0; below -= width {
		Unpack(digit[:m.n], b[len(b)-below:][:width])
		m.Mul(&digit, &digit, &m.rr)
		m.Mul(&sum, &sum, &m.rr)
		m.Add(&sum, &sum, &digit)
	}
	copy(z[:m.n], sum[:])
}

// Bytes sets b, of Size bytes, to the big-endian integer whose form is x.
func (m *Modulus) Bytes(b []byte, x *Limbs) {
	var integer Limbs
	m.integer(&integer, x)
	pack(b, integer[:m.n])
}
