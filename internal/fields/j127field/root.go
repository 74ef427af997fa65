package j127field

import "example.com/hash2jac/internal/fields/narrow"

// A Step of an addition chain squares the power in slot From some number of
// times, multiplies it by the power in slot By, and leaves it in slot To.
type Step struct{ To, From, Squarings, By uint8 }

// Slots is the number of powers that Chain keeps.
const Slots = 5

// Chain raises slot 0 to the power (p - 2)/3 = 0x2aaaaaaaaa961702ffffffffffffffff,
// the inverse cube root, and leaves that in slot 1. Cost: 125S + 13M.
var Chain = [...]Step{
	{2, 0, 0, 0},  // 2
	{1, 2, 1, 0},  // 5
	{3, 1, 4, 1},  // 0x55
	{2, 3, 0, 2},  // 0x57
	{1, 3, 8, 3},  // 0x5555
	{1, 1, 16, 1}, // 0x55555555
	{4, 1, 1, 1},  // 0xffffffff
	{1, 1, 8, 3},  // 0x5555555555
	{1, 1, 9, 2},  // 0xaaaaaaaaaa57
	{1, 1, 6, 2},  // 0x2aaaaaaaaa9617
	{1, 1, 7, 0},  // 0x1555555554b0b81
	{1, 1, 33, 4}, // 0x2aaaaaaaaa961702ffffffff
	{1, 1, 32, 4},
}

// Width is how many exponentiations run interleaved.
const Width = narrow.Width

// A group holds up to Width powers, each below p + 2^64.
type group = [Width]Element

// InverseCubeRoots replaces each x by x^(-1/3), and leaves 0 as it is.
func InverseCubeRoots(xs []Element) {
	for len(xs) > 0 {
		var slots [Slots]group
		n := copy(slots[0][:], xs)
		for _, s := range &Chain {
			squareMul(&slots[s.To], &slots[s.From], &slots[s.By], int(s.Squarings), n)
		}
		for i := range n {
			xs[i] = slots[1][i].canonical()
		}
		xs = xs[n:]
	}
}

// Sqrt returns x^((p+1)/4), a square root of x if x has one.
func (x Element) Sqrt() Element {
	xs := [1]Element{x}
	Field{}.Exp(xs[:], []byte("\x1f\xff\xff\xff\xff\xf0\x91\x42\x40\x00\x00\x00\x00\x00\x00\x00"))
	return xs[0]
}

// squareMulGo sets z to x^(2^n) y, in at least the first width places.
func squareMulGo(z, x, y *group, n, width int) {
	if width == 1 {
		a := x[0]
		for range n {
			a = square(a)
		}
		z[0] = mul(a, y[0])
		return
	}
	a, b, c, d := x[0], x[1], x[2], x[3]
	for range n {
		a, b, c, d = square(a), square(b), square(c), square(d)
	}
	*z = group{mul(a, y[0]), mul(b, y[1]), mul(c, y[2]), mul(d, y[3])}
}
