//go:build !amd64 || purego

package mont

// Run does the steps, the last of which is End, on the registers in file. That must have
// MaxLimbs limbs from the start of each register on.
func (m *Modulus) Run(file []uint64, steps []Step) { m.runGo(file, steps) }

func (r row) squareMul(squarings int, y row) { r.squareMulGo(squarings, y) }

func (s *symbols) steps(wide, narrow int) { s.stepsGo(wide + narrow) }
