package main

import (
	"crypto/subtle"

	"example.com/hash2jac/internal/j127"
)

// A group holds the functions of J127 or GS127 that take secret scalars and points.
type group[Point, Scalar any, P interface {
	*Point
	Select(p, q *Point, cond int) *Point
	ScalarMult(*Scalar, *Point) *Point
	ScalarBaseMult(*Scalar) *Point
	SetBytes([]byte) (*Point, error)
}, S interface {
	*Scalar
	SetUniformBytes([]byte) (*Scalar, error)
}] struct {
	name     string
	hash     func([]Point, [][]byte, []byte) error
	multiply func([]Point, []Scalar, []Point) error
	invert   func(out, scalars []Scalar) error
	encode   func([]byte, []Point) []byte
	decode   func([]Point, []byte) error
}

// An operand is made from 48 bytes. If all are 0, so is its scalar, and its point is the identity.
const operandSize = 48

func (g group[Point, Scalar, P, S]) targets() []target {
	var (
		pool        [8]Point // the first stays the identity
		msgs        [j127.Lanes][]byte
		points, out [j127.Lanes]Point
		scalars     [j127.Lanes]Scalar
		encoded     []byte
	)
	for i := range msgs {
		msgs[i] = []byte{byte(i)}
	}
	check(g.hash(pool[1:], msgs[1:len(pool)], dst))

	// with returns the target that calls run on n operands. Each class reads the whole pool, so that
	// none leaves a different state in the caches.
	with := func(name string, n int, run func()) target {
		return target{name: g.name + "." + name + "/random", size: n * operandSize, draw: zeros, prepare: func(input []byte) func() {
			for i := range n {
				operand := input[i*operandSize:][:operandSize]
				must(S(&scalars[i]).SetUniformBytes(operand))
				for j := range pool {
					P(&points[i]).Select(&pool[j], &points[i], subtle.ConstantTimeByteEq(operand[0]%byte(len(pool)), byte(j)))
				}
			}
			encoded = g.encode(encoded[:0], points[:n])
			return run
		}}
	}
	return []target{
		with("ScalarMult: zero, identity", 1, func() { P(&out[0]).ScalarMult(&scalars[0], &points[0]) }),
		with("ScalarBaseMult: zero", 1, func() { P(&out[0]).ScalarBaseMult(&scalars[0]) }),
		with("SetBytes: identity", 1, func() { must(P(&out[0]).SetBytes(encoded)) }),
		with("ScalarMultBatch: zero, identity", len(points), func() { check(g.multiply(out[:], scalars[:], points[:])) }),
		with("DecodeBatch: identity", len(points), func() { check(g.decode(out[:], encoded)) }),
		with("InvertBatch: zero", len(points), func() { check(g.invert(scalars[:], scalars[:])) }),
		{name: g.name + ".HashBatch, AppendBatch: fixed/random", size: 32 * len(points), draw: zeros, prepare: direct(func(input []byte) {
			for i := range points {
				msgs[i] = input[32*i:][:32]
			}
			check(g.hash(out[:], msgs[:], dst))
			encoded = g.encode(encoded[:0], out[:])
		})},
	}
}
