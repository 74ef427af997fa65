package ct

// Package encoding/hex looks digits up in tables, so it cannot see a secret.

// within returns True if lo <= x <= hi, for values below 2^63.
func within(x, lo, hi uint64) Mask { return ^FromBit(((x - lo) | (hi - x)) >> 63) }

// AppendHex appends src to dst in lower-case hexadecimal.
func AppendHex(dst, src []byte) []byte {
	digit := func(n uint64) byte { return byte(Select('0'+n, 'a'-10+n, within(n, 0, 9))) }
	for _, b := range src {
		dst = append(dst, digit(uint64(b>>4)), digit(uint64(b&15)))
	}
	return dst
}

// DecodeHex fills dst from twice as many hexadecimal digits of either case, and
// reports whether all of them were digits.
func DecodeHex(dst, src []byte) Mask {
	ok := True
	value := func(b byte) byte {
		c, lower := uint64(b), uint64(b|0x20)
		decimal := within(c, '0', '9')
		ok &= decimal | within(lower, 'a', 'f')
		return byte(Select(c-'0', lower-'a'+10, decimal))
	}
	for i := range dst {
		dst[i] = value(src[2*i])<<4 | value(src[2*i+1])
	}
	return ok
}
