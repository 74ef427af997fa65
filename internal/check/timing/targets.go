package main

import (
	"log"
	"math/big"
	"slices"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/elliptic"
	"example.com/hash2jac/internal/elliptic/bls12381"
	"example.com/hash2jac/internal/elliptic/curve25519"
	"example.com/hash2jac/internal/elliptic/curve448"
	"example.com/hash2jac/internal/elliptic/secp256k1"
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/genus2"
	j127core "example.com/hash2jac/internal/j127"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
	"example.com/hash2jac/suites/nist"
)

var dst = []byte("timing")

func check(err error) {
	if err != nil {
		log.Fatalf("timing: %v", err)
	}
}

func must[T any](v T, err error) T {
	check(err)
	return v
}

func number(decimal string) *big.Int {
	n, ok := new(big.Int).SetString(decimal, 10)
	if !ok {
		log.Fatalf("timing: %q is no number", decimal)
	}
	return n
}

// zeros makes class 0 the fixed input of zeros, and leaves class 1 random.
func zeros(input []byte, class int) {
	if class == 0 {
		clear(input)
	}
}

// exceptional are the three inputs that J127's map sends to its fixed point.
var exceptional = [...]string{"0", "27385454378231390516351173277398693340", "38206927294453368848352232897283550008"}

// exceptionalElements makes each 32 bytes of class 0 one of those inputs.
func exceptionalElements() func(input []byte, class int) {
	var elements [len(exceptional)][j127core.L]byte
	for i, decimal := range exceptional {
		number(decimal).FillBytes(elements[i][:])
	}
	return func(input []byte, class int) {
		for ; class == 0 && len(input) > 0; input = input[j127core.L:] {
			copy(input, elements[int(input[0])%len(elements)][:])
		}
	}
}

// direct is the prepare of an operation that takes the input as it is.
func direct(f func(input []byte)) func([]byte) func() {
	return func(input []byte) func() { return func() { f(input) } }
}

func targets() []target {
	onJ127 := group[j127.Point, j127.Scalar, *j127.Point, *j127.Scalar]{
		"j127", j127.HashBatch, j127.ScalarMultBatch, j127.InvertBatch, j127.AppendBatch, j127.DecodeBatch,
	}
	onGS127 := group[gs127.Point, gs127.Scalar, *gs127.Point, *gs127.Scalar]{
		"gs127", gs127.HashBatch, gs127.ScalarMultBatch, gs127.InvertBatch, gs127.AppendBatch, gs127.DecodeBatch,
	}
	return slices.Concat(onJ127.targets(), onGS127.targets(), otherTargets())
}

func otherTargets() []target {
	var (
		sum    genus2.Class[j127field.Element]
		result j127.Point
		buffer = make([]byte, j127.PointSize)
		lanes  = j127core.NewBatch()
		pool   = pointPool()
	)
	scalar := func(input []byte) *j127.Scalar { return must(j127.NewScalar().SetUniformBytes(input)) }
	return append([]target{
		{name: "j127.Hash, Bytes: fixed/random", size: 32, draw: zeros, prepare: direct(func(msg []byte) {
			copy(buffer, must(j127.Hash(msg, dst)).Bytes())
		})},
		// No known message hashes to an exceptional input, so these start after the expander.
		{name: "j127 map and sum: exceptional/ordinary", size: j127core.RandomOracleSize, draw: exceptionalElements(),
			prepare: direct(func(uniform []byte) { j127core.FromUniform(&sum, uniform) })},
		{name: "j127 batch map and sum: exceptional/ordinary", size: len(lanes.Uniform), draw: exceptionalElements(),
			prepare: direct(func(uniform []byte) {
				copy(lanes.Uniform[:], uniform)
				lanes.Hash(j127core.Lanes, j127core.RandomOracleSize)
			})},
		{name: "j127.Add: exceptional/ordinary", size: 3, draw: drawSum, prepare: func(input []byte) func() {
			pair := addends(pool, input)
			return func() { result.Add(&pair[0], &pair[1]) }
		}},
		{name: "j127.Scalar.Invert: zero/random", size: 48, draw: zeros, prepare: func(input []byte) func() {
			k := scalar(input)
			return func() { k.Invert(k) }
		}},
		{name: "gs127.Hash: fixed/random", size: 32, draw: zeros, prepare: direct(func(msg []byte) { must(gs127.Hash(msg, dst)) })},
		{name: "nist.HashP256: fixed/random", size: 32, draw: zeros, prepare: direct(func(msg []byte) { must(nist.HashP256(msg, dst)) })},
		{name: "P-256 SSWU map: exceptional/ordinary", size: 48, draw: zeros, prepare: direct(func(uniform []byte) {
			m := elliptic.P256SSWU()
			m.Map(m.Field.Reduce(uniform))
		})},
		{name: "nist.P256Scalar.Invert: zero/random", size: 48, draw: zeros, prepare: func(input []byte) func() {
			k := must(nist.NewP256Scalar().SetUniformBytes(input))
			return func() { k.Invert(k) }
		}},
		standardSum("secp256k1", secp256k1.Method()),
		standardSum("curve25519", curve25519.Montgomery()),
		standardSum("edwards25519", curve25519.Edwards()),
		standardSum("ristretto255", curve25519.Ristretto()),
		standardSum("curve448", curve448.Montgomery()),
		standardSum("edwards448", curve448.Edwards()),
		standardSum("decaf448", curve448.Decaf()),
		standardSum("BLS12-381 G1", bls12381.G1()),
		standardSum("BLS12-381 G2", bls12381.G2()),
		customMap(),
	}, customTargets()...)
}

// standardSum times all that follows the expander. 0 is exceptional for each map, and the
// sum of its two images is a doubling.
func standardSum[E standard.Element[E]](name string, m *standard.Method[E]) target {
	return target{name: name + " map and sum: exceptional/ordinary", size: standard.RandomOracleElements * m.Length, draw: zeros,
		prepare: direct(func(uniform []byte) { m.Encode(m.Sum(m.Elements(uniform))) })}
}

// The kinds of sum. All but the last are exceptions to the textbook formulas.
const (
	doubling = iota
	opposites
	oneIdentity
	twoIdentities
	ordinary
)

// drawSum makes the third byte a kind of sum: in class 0, an exceptional one.
func drawSum(input []byte, class int) {
	input[2] = input[2]%ordinary*byte(1-class) + ordinary*byte(class)
}

// addends returns two points with the kind of sum in input[2]. It does the same
// work for each kind, so that none leaves a different state in the caches.
func addends(pool *[256]j127.Point, input []byte) *[2]j127.Point {
	p, other, kind := &pool[input[0]], &pool[input[0]+1+input[1]%255], input[2]
	var pair [2]j127.Point
	pair[0].Select(j127.NewIdentityPoint(), p, is(kind, twoIdentities))
	pair[1].Select(other, j127.NewIdentityPoint(), is(kind, ordinary))
	pair[1].Select(p, &pair[1], is(kind, doubling))
	pair[1].Select(new(j127.Point).Negate(p), &pair[1], is(kind, opposites))
	return &pair
}

// is returns 1 if a and b are equal, and 0 if not.
func is(a, b byte) int {
	if a == b {
		return 1
	}
	return 0
}

func pointPool() (pool *[256]j127.Point) {
	pool = new([256]j127.Point)
	for i := range pool {
		pool[i].Set(must(j127.Hash([]byte{byte(i)}, dst)))
	}
	return pool
}

// j127AsCustom returns the map that J127's curve gets as a custom one.
func j127AsCustom() *h2c.Map[field.Residue] {
	var f []*big.Int
	for _, n := range []int64{8, -12, -8, 8, 8, 0, -1} {
		f = append(f, big.NewInt(n))
	}
	return must(h2c.Find(j127field.Field{}.Modulus(), f)).Map()
}

// customMap times the generic code on residues.
func customMap() target {
	m := j127AsCustom()
	return target{name: "h2c cardan map: exceptional/ordinary", size: j127core.L, draw: exceptionalElements(),
		prepare: func(input []byte) func() {
			u := []field.Residue{m.Target().Field().Reduce(input)}
			return func() { must(m.Apply(u...)) }
		}}
}

// control is a hash with a small leak: it takes a few more multiplications if
// one bit of the message is set.
func control() target {
	x := j127field.Field{}.Reduce([]byte{3})
	return target{name: "control: j127.Hash with a planted branch", leaks: true, size: 32, draw: zeros,
		prepare: direct(func(msg []byte) {
			must(j127.Hash(msg, dst))
			for range 4 * (msg[0] & 1) {
				x = x.Mul(x)
			}
		})}
}
