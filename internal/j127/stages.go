package j127

import "example.com/hash2jac/internal/fields/j127field"

// Stages is [FromUniform] for a caller that wants the values on the way. It sets
// u to the field elements, q to their images and p to the hash. u and q have one
// place for each L bytes of uniform.
func Stages(p *Class, q []Point, u []Element, uniform []byte) {
	for i := range u {
		u[i] = j127field.FromWide((*[L]byte)(uniform[i*L:]))
	}
	Map(q, u)
	Sum(p, q)
}
