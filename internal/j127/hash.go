package j127

import (
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/maps"
)

// The bytes that a hash expands to: L for each field element, and four elements
// for a random oracle or two for a non-uniform encoding.
const (
	L                = 32
	RandomOracleSize = 4 * L
	NonUniformSize   = 2 * L
)

// Map sets each of q to map_to_curve of the same place in u.
func Map(q []Point, u []Element) {
	for len(u) > 0 {
		var (
			radicands, roots [j127field.Width]Element
			fibres           [j127field.Width]maps.Fibre[Element]
		)
		n := min(len(u), j127field.Width)
		for i := range n {
			radicand(&radicands[i], &u[i])
		}
		roots = radicands
		j127field.Field{}.InverseCubeRoots(roots[:n])
		for i := range n {
			start(&fibres[i], &u[i], &radicands[i], &roots[i])
			roots[i] = fibres[i].Radicand
		}
		j127field.Field{}.InverseCubeRoots(roots[:n])
		for i := range n {
			finish(&q[i], &fibres[i], &roots[i])
		}
		q, u = q[n:], u[n:]
	}
}

// Sum sets p to 3 (Q0 + Q1 - K), or to 3 (Q0 + Q1 + Q2 + Q3 - 2K).
func Sum(p *Class, q []Point) {
	var t Class
	pair(p, &q[0], &q[1])
	if len(q) > 2 {
		pair(&t, &q[2], &q[3])
		add(p, p, &t)
	}
	double(&t, p)
	add(p, p, &t)
}

// FromUniform sets p to the hash whose message expands to uniform, which has
// RandomOracleSize or NonUniformSize bytes.
func FromUniform(p *Class, uniform []byte) {
	var (
		u [RandomOracleSize / L]Element
		q [RandomOracleSize / L]Point
	)
	n := len(uniform) / L
	Stages(p, q[:n], u[:n], uniform)
}

// Stages is [FromUniform] with the values on the way: the field elements u, and their images
// q. Each has one place for each L bytes of uniform.
func Stages(p *Class, q []Point, u []Element, uniform []byte) {
	for i := range u {
		u[i] = j127field.FromWide((*[L]byte)(uniform[i*L:]))
	}
	Map(q, u)
	Sum(p, q)
}

// hashing is the memory of Batch.Hash.
type hashing struct {
	u, radicand lanes.Element
	fibre       FibreLanes
	q           [2]pointLanes
	term        ClassLanes

	// Uniform takes the expanded messages, one after the other.
	Uniform [Lanes * RandomOracleSize]byte
}

// Hash sets the first n Points from the first n expansions in Uniform, which have size
// bytes each: RandomOracleSize or NonUniformSize.
func (b *Batch) Hash(n, size int) {
	const fewest = 10
	if !inLanes(n, fewest) {
		for i := range n {
			FromUniform(&b.Points[i], b.Uniform[i*size:][:size])
		}
		return
	}
	b.mapPair(&b.p, b.Uniform[:], n, size)
	if size == RandomOracleSize {
		b.mapPair(&b.term, b.Uniform[NonUniformSize:], n, size)
		addLanes(&b.p, &b.p, &b.term)
	}
	doubleLanes(&b.term, &b.p)
	addLanes(&b.p, &b.p, &b.term)
	b.unpack(&b.p)
}

// mapPair maps the first two elements of each expansion, and sets p to the class of the two.
func (b *Batch) mapPair(p *ClassLanes, uniform []byte, n, size int) {
	for j := range b.q {
		b.field.PackWide(&b.u, uniform[j*L:], size, n)
		radicandLanes(&b.radicand, &b.u)
		b.field.InverseCubeRoot(&b.root, &b.radicand)
		startLanes(&b.fibre, &b.u, &b.radicand, &b.root)
		b.field.InverseCubeRoot(&b.root, &b.fibre.Radicand)
		finishLanes(&b.q[j], &b.fibre, &b.root)
	}
	pairLanes(p, &b.q[0], &b.q[1])
}
