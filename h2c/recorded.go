package h2c

// This file runs a recorded hash to a Jacobian.

import (
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/program"
	"example.com/hash2jac/jacobian"
)

type (
	residuePoint = Point[field.Residue]
	residueClass = jacobian.Class[field.Residue]
)

// A recordedHash is a hash to a Jacobian, from its uniform bytes on.
type recordedHash struct {
	program     *program.Program // its outputs are the points, and then the field elements
	count, size int              // those of hash_to_field, which calls the size L
	points      int
	group       classSum[field.Residue]
}

// run sets the points q and as many field elements as u has room for.
func (h *recordedHash) run(q []residuePoint, u []field.Residue, uniform []byte) {
	f := h.program.Start()
	f.SetIntegers(uniform, h.size)
	f.Run()
	for i := range q {
		f.Get(3*i, &q[i].X, &q[i].Y, &q[i].Z)
	}
	for i := range u {
		f.Get(3*len(q)+i, &u[i])
	}
	f.Release()
}

// result returns the hash, and allocates nothing.
func (h *recordedHash) result(uniform []byte) (residueClass, error) {
	var q [hashPoints]residuePoint
	h.run(q[:h.points], nil, uniform)
	return h.group.of(q[:h.points])
}

// stages returns the hash with the values on the way.
func (h *recordedHash) stages(uniform []byte) (s Stages[field.Residue, residueClass], err error) {
	s.U, s.Q = make([]field.Residue, h.count), make([]residuePoint, h.points)
	h.run(s.Q, s.U, uniform)
	s.P, err = h.group.of(s.Q)
	return s, err
}

// buffers holds room for uniform bytes. They go through a function value, so a buffer on
// the stack would move to the heap.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

// borrowBuffer returns at least n bytes, to be put back in buffers.
func borrowBuffer(n int) *[]byte {
	b := buffers.Get().(*[]byte) //nolint:errcheck // the pool holds nothing else
	if len(*b) < n {
		*b = make([]byte, n)
	}
	return b
}
