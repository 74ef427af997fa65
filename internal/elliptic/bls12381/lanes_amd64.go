//go:build !purego

package bls12381

// This file takes roots and multiplies points with AVX-512 IFMA, four products at a time.
// internal/_gen/cmd/bls12381 has the layout, the formulas and their bounds.

import (
	"math/bits"
	"sync"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/fields"
	"example.com/hash2jac/internal/fields/bls12381field"
	"example.com/hash2jac/internal/maps"
)

// A four is four field elements, by limb and then by lane. G1 uses the first four lanes,
// and G2 two for each element.
type four [8][8]uint64

func (f *four) set(lane int, x Element) {
	for i, limb := range x.Limbs52() {
		f[i][lane] = limb
	}
}

// get needs the lane to hold a product, which is small enough for six words.
func (f *four) get(lane int) Element {
	var limbs [8]uint64
	for i := range limbs {
		limbs[i] = f[i][lane]
	}
	return bls12381field.FromLimbs52(&limbs)
}

// kernels are the assembly routines of one group. mul takes four products at once, and the
// others are the additions that come between the products of the group law. Results come
// before operands.
type kernels struct {
	mul                     func(z, x, y *four)
	doubleMiddle, doubleEnd func(_, _, m *four)
	addSums                 func(s, u *four)
	addMiddle               func(l1, r1, l2, r2, m, s *four)
	addEnd                  func(u, v, m1, m2 *four)
}

// A workspace is on the heap because that aligns it to cache lines, as a stack would not.
// Between uses it keeps the values of the last.
type workspace [bls12381field.ChainSlots + 1]four

var workspaces sync.Pool

func getWorkspace() *workspace {
	if w, ok := workspaces.Get().(*workspace); ok {
		return w
	}
	return new(workspace)
}

// inverseSquareRoots is the field's method of that name, for one or two elements.
func inverseSquareRoots(xs []Element) {
	// Alone, an element is faster in general registers.
	if !cpu.IFMA || len(xs) == 1 {
		bls12381field.Field{}.InverseSquareRoots(xs)
		return
	}
	w := getWorkspace()
	defer workspaces.Put(w)
	for lane, x := range xs {
		w[fields.One].set(lane, bls12381field.One())
		w[fields.Base].set(lane, x)
	}
	squared := &w[len(w)-1]
	result := fields.Follow(bls12381field.InverseSquareRootChain(), w[:], func(z, x, y *four, n int) {
		squaresG1(squared, x, n)
		mulG1(z, squared, y)
	})
	for lane := range xs {
		xs[lane] = result.get(lane)
	}
}

// multiplyG1 is multiply in G1.
func multiplyG1(p maps.Plane[Element], k uint64) maps.Plane[Element] {
	if !cpu.IFMA {
		return multiply(p, k, doublesG1)
	}
	// A Plane with Z = 0 may have any X and Y, and the kernels need (0, 1, 0).
	p = maps.Plane[Element]{Y: bls12381field.One()}.Select(p, p.Z.IsZero())
	c := [...]Element{p.X, p.Y, p.Z}
	kernelsG1.multiply(c[:], 1, k)
	return maps.Plane[Element]{X: c[0], Y: c[1], Z: c[2]}
}

// multiplyG2 is multiply in G2.
func multiplyG2(p maps.Plane[Quadratic], k uint64) maps.Plane[Quadratic] {
	if !cpu.IFMA {
		return multiply(p, k, doublesG2)
	}
	// The identity becomes (0, 1, 0), as in G1.
	p = maps.Plane[Quadratic]{Y: Quadratic{Re: bls12381field.One()}}.Select(p, p.Z.IsZero())
	c := [...]Element{p.X.Re, p.X.Im, p.Y.Re, p.Y.Im, p.Z.Re, p.Z.Im}
	kernelsG2.multiply(c[:], 2, k)
	return maps.Plane[Quadratic]{X: Quadratic{Re: c[0], Im: c[1]}, Y: Quadratic{Re: c[2], Im: c[3]}, Z: Quadratic{Re: c[4], Im: c[5]}}
}

// multiply multiplies a point by a public k that is not 0. c has its X, Y and Z, each in as
// many parts as the field's degree. The law is complete, but its identity is only (0, Y, 0).
func (g *kernels) multiply(c []Element, degree int, k uint64) {
	w := getWorkspace()
	defer workspaces.Put(w)
	u, v, base, baseSums := &w[0], &w[1], &w[2], &w[3]
	m, s, l1, r1, l2, r2 := &w[4], &w[5], &w[6], &w[7], &w[8], &w[9]

	// u is (X, Y, Z, Y). Adding 0 to it, as the end of an addition does, also gives v.
	for lane, x := range c {
		m.set(lane, x)
	}
	for part := range degree {
		m.set(3*degree+part, c[degree+part])
	}
	*s = four{}
	g.addEnd(u, v, m, s)
	*base = *u
	g.addSums(baseSums, base)

	// Double and add, from the highest bit of k down. A doubling takes two rounds of four
	// products, and an addition four.
	for i := bits.Len64(k) - 2; i >= 0; i-- {
		g.mul(m, u, v)
		g.doubleMiddle(l1, r1, m)
		g.mul(m, l1, r1)
		g.doubleEnd(u, v, m)
		if k>>i&1 == 1 {
			g.mul(m, u, base)
			g.addSums(s, u)
			g.mul(s, s, baseSums)
			g.addMiddle(l1, r1, l2, r2, m, s)
			g.mul(m, l1, r1)
			g.mul(s, l2, r2)
			g.addEnd(u, v, m, s)
		}
	}

	// A product is small enough to leave the lanes. Any factor that is the same for X, Y
	// and Z keeps the point, and a 1 in each lowest limb is the simplest.
	*s = four{{1, 1, 1, 1, 1, 1, 1, 1}}
	g.mul(m, u, s)
	for lane := range c {
		c[lane] = m.get(lane)
	}
}
