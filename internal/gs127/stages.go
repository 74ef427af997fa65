package gs127

import "example.com/hash2jac/internal/fields/gs127field"

// Stages is [FromUniform] for a caller that wants the values on the way. It sets
// u to the Inputs field elements, q to the Points that the search finds among
// them, and p to the hash.
func Stages(p *Class, q []Point, u []Element, uniform []byte) {
	for i := range u {
		u[i] = gs127field.FromWide((*[L]byte)(uniform[i*L:]))
	}
	params().search.Find(q, u)
	m := Group{}.Model()
	pair := func(a, b Point) Class { return m.Inert.Pair(m.Point(a), m.Point(b)) }
	*p = m.Inert.Shift(m.Inert.Add(pair(q[0], q[1]), pair(q[2], q[3])), 4) // the cofactor is 2⁴
}
