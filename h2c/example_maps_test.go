package h2c_test

import (
	"crypto"
	"fmt"
	"io"
	"log"
	"math/big"
	"strings"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
)

// Icart's map, then Cardan's formula, then a fifth root: the example of the
// paper's section 6.4. Errors are left unchecked until the last line, because
// each call refuses what a failed one returns.
func ExampleMap_Then() {
	f, _ := field.New(big.NewInt(83))
	n := func(x int64) field.Residue { return field.Int(f, x) }
	m3, m2 := []field.Residue{n(7), n(46), n(30), n(15)}, []field.Residue{n(54), n(29), n(53)}

	cardan, _ := h2c.NewCardan(f, m3, m2)
	fifth, _ := h2c.NewFamily63(f, n(2), n(3), n(14), n(1))
	m, err := cardan.Then(fifth)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(cardan.Target())
	fmt.Println(m.Target())
	// Output:
	// y^2 = x^6 + 39*x^5 + 64*x^4 + 7*x^3 + x^2 + 19*x + 36 mod 83
	// y^2 = 42*x^6 + 49*x^5 + 72*x^3 + 42*x + 4 mod 83
}

func ExampleNewIcart() {
	f, _ := field.New(big.NewInt(83))
	curve, _ := h2c.NewEllipticCurve(f, field.Int(f, 37), field.Int(f, 60))
	m, err := h2c.NewIcart(curve)
	if err != nil {
		log.Fatal(err)
	}
	points, _ := m.Apply(field.Int(f, 1), field.Int(f, 2))
	for _, p := range points {
		x, y, _, _ := curve.Affine(p)
		xBytes, _ := f.Encode(x)
		yBytes, _ := f.Encode(y)
		fmt.Println(xBytes[0], yBytes[0])
	}
	// Output:
	// 50 13
	// 5 11
}

// Hash to the Jacobian at the end of a chain, with the message as a stream.
func ExampleNewJacobianHasher() {
	f, _ := field.New(big.NewInt(83))
	toC, toB, _ := h2c.DrawFamily63(f, []byte("my seed"))
	m, _ := toC.Then(toB)
	expander, _ := h2c.XMD(crypto.SHA256, 128)
	h, err := h2c.NewJacobianHasher(m, h2c.Config{Expander: expander, DST: []byte("my-protocol-V01")})
	if err != nil {
		log.Fatal(err)
	}

	stream := h.Stream()
	if _, err := io.Copy(stream, strings.NewReader("hello")); err != nil {
		log.Fatal(err)
	}
	p, _ := stream.Point()
	q, _ := h.Hash([]byte("hello"))
	fmt.Println(p.Equal(q) != 0)
	// Output: true
}
