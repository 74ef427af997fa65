package main

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
)

// customTargets time a user's own curve, with the kernels that valgrind cannot run: Legendre
// symbols in lanes at 128 bits, and powers in lanes at 256.
func customTargets() (all []target) {
	for _, c := range []struct {
		bits, below int64
		method      h2c.Method
	}{{128, 173, h2c.MethodSearch}, {256, 587, h2c.MethodCardan}} {
		p := new(big.Int).Lsh(big.NewInt(1), uint(c.bits))
		k := must(field.New(p.Sub(p, big.NewInt(c.below))))
		n := func(x int64) field.Residue { return field.Int(k, x) }
		m := must(h2c.NewCardan(k, []field.Residue{n(3), n(1), n(4), n(2)}, []field.Residue{n(6), n(5), n(1)}))
		if c.method == h2c.MethodSearch {
			m = must(h2c.NewSearch(m.Target()))
		}
		h := must(h2c.NewJacobianHasher(m, h2c.Config{Expander: must(h2c.XOF(h2c.SHAKE128, 128)), DST: dst}))
		class := must(h.Hash(nil))
		all = append(all, target{
			name: fmt.Sprintf("h2c %s hash, %d bits: fixed/random", c.method, c.bits), size: 32, draw: zeros,
			prepare: direct(func(msg []byte) { must(h.Hash(msg)) }),
		}, target{
			name: fmt.Sprintf("jacobian ScalarMult, %d bits: zero/random", c.bits), size: 2, draw: zeros,
			prepare: direct(func(k []byte) { class.ScalarMult(k) }),
		})
	}
	return all
}
