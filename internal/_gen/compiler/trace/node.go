// Package trace is the compiler's first pass. It runs a generic formula on
// symbols in place of field elements, and records what the formula does as a
// graph. Constants fold on the way, so a formula for any curve becomes one for a
// given curve.
package trace

import (
	"fmt"
	"math/big"
)

// An Op says how a Node follows from its arguments.
type Op int

// The operations on field elements.
const (
	Input    Op = iota // the element or the mask at Place
	Constant           // Value
	Sum                // K[0] Args[0], plus K[1] Args[1] if there is one
	Product            // Args[0] Args[1]
	Select             // Args[1] if the mask Args[0] holds, and Args[2] if not
)

// The operations that give a mask.
const (
	IsZero Op = iota + Select + 1 // whether the element Args[0] is 0
	IsOdd                         // whether it is odd, as an integer below p
	And                           // of two masks
	Or
	Xor
	Not // of one mask
)

// A Node is an element or a mask that a formula computes. Equal expressions are
// one Node.
type Node struct {
	ID    int // the arguments have lower IDs
	Op    Op
	Args  []*Node
	K     []int
	Value *big.Int
	Place Place
}

// record returns the Node that equals n, and makes one if it is the first.
func (r *Recorder) record(n Node) *Node {
	key := fmt.Sprint(n.Op, n.K, n.Value, n.Place.Path)
	for _, a := range n.Args {
		key += fmt.Sprint(" ", a.ID)
	}
	if r.nodes[key] == nil {
		n.ID = len(r.nodes)
		r.nodes[key] = &n
	}
	return r.nodes[key]
}
