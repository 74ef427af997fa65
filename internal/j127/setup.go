package j127

// This file is set-up on public data, and takes variable time.

import (
	"math/big"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/j127/spec"
)

var model struct {
	once sync.Once
	genus2.Model[Element]
}

// Model returns the curve, which is inert as it stands.
func (Group) Model() *genus2.Model[Element] {
	model.once.Do(func() {
		model.One = j127field.One()
		model.Inert = *spec.Curve(func(c *big.Int) Element { return field.VarTimeFromBigInt(j127field.Field{}, c) })
	})
	return &model.Model
}
