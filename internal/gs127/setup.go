package gs127

// This file is set-up on public data, and takes variable time.

import (
	"math/big"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/gs127/spec"
)

func constant(c *big.Int) Element { return field.VarTimeFromBigInt(gs127field.Field{}, c) }

// Coefficients returns those of the published quintic f, from the constant term up.
func Coefficients() []Element {
	f := spec.Parameters(constant).Quintic(gs127field.One())
	return f[:6]
}

type constants struct {
	once             sync.Once
	model            genus2.Model[Element]
	identityInverses [4]Element
}

var shared constants

func setUp() *constants {
	shared.once.Do(func() {
		c, one := spec.Parameters(constant), gs127field.One()
		shared.model = genus2.Move(c.Quintic(one), c.Place, one)
		shared.identityInverses = c.IdentityInverses
	})
	return &shared
}

// Model returns the curve.
func (Group) Model() *genus2.Model[Element] { return &setUp().model }
