package fields

// A Chain is an addition chain: a way to raise an element to one public power. It works
// on numbered slots, each of which holds some power of that element.
type Chain []Step

// A Step squares the power in slot From some number of times, multiplies it by the power
// in slot By, and leaves it in slot To.
type Step struct{ To, From, Squarings, By int }

// The slots that hold a power before the first step. No step writes to them.
const (
	One  = 0
	Base = 1
)

// Follow runs c, and returns the slot of its last step, which has the result. The
// function squareMul sets z to x^(2^n) y, and z may be x or y.
//
// Follow is small enough to be inlined, and only then can the slots stay on the stack.
func Follow[T any](c Chain, slots []T, squareMul func(z, x, y *T, n int)) (z *T) {
	for _, s := range c {
		z = &slots[s.To]
		squareMul(z, &slots[s.From], &slots[s.By], s.Squarings)
	}
	return z
}

// WindowSlots is the number of slots that a chain from [Windows] needs.
const WindowSlots = 17

// Windows returns a chain for any big-endian exponent, by windows of four bits. Slot i
// gets the power i, as far as e needs them, and the last slot the result.
func Windows(e []byte) (c Chain) {
	const result = WindowSlots - 1
	largest := 0
	for _, b := range e {
		largest = max(largest, int(b>>4), int(b&15))
	}
	for i := 2; i <= largest; i++ {
		c = append(c, Step{To: i, From: i - 1, By: Base})
	}
	// A window of zeros only adds its squarings to the next step.
	next := Step{To: result, From: One}
	for _, b := range e {
		for _, window := range [...]byte{b >> 4, b & 15} {
			if next.Squarings += 4; window != 0 {
				next.By = int(window)
				c, next = append(c, next), Step{To: result, From: result}
			}
		}
	}
	return append(c, next)
}
