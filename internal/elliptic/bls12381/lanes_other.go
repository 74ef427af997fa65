//go:build !amd64 || purego

package bls12381

import (
	"example.com/hash2jac/internal/fields/bls12381field"
	"example.com/hash2jac/internal/maps"
)

func inverseSquareRoots(xs []Element) { bls12381field.Field{}.InverseSquareRoots(xs) }

func multiplyG1(p maps.Plane[Element], k uint64) maps.Plane[Element] {
	return multiply(p, k, doublesG1)
}

func multiplyG2(p maps.Plane[Quadratic], k uint64) maps.Plane[Quadratic] {
	return multiply(p, k, doublesG2)
}
