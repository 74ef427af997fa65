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
// paper's section 6.4.
func ExampleMap_Then() {
	f, err := field.New(big.NewInt(83))
	if err != nil {
		log.Fatal(err)
	}
	n := func(x int64) field.Residue { return field.Int(f, x) }
	m3, m2 := []field.Residue{n(7), n(46), n(30), n(15)}, []field.Residue{n(54), n(29), n(53)}

	cardan, err := h2c.NewCardan(f, m3, m2)
	if err != nil {
		log.Fatal(err)
	}
	fifth, err := h2c.NewFamily63(f, n(2), n(3), n(14), n(1))
	if err != nil {
		log.Fatal(err)
	}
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
	f, err := field.New(big.NewInt(83))
	if err != nil {
		log.Fatal(err)
	}
	curve, err := h2c.NewEllipticCurve(f, field.Int(f, 37), field.Int(f, 60))
	if err != nil {
		log.Fatal(err)
	}
	m, err := h2c.NewIcart(curve)
	if err != nil {
		log.Fatal(err)
	}
	points, err := m.Apply(field.Int(f, 1), field.Int(f, 2))
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range points {
		x, y, _, err := curve.Affine(p)
		if err != nil {
			log.Fatal(err)
		}
		xBytes, err := f.Encode(x)
		if err != nil {
			log.Fatal(err)
		}
		yBytes, err := f.Encode(y)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(xBytes[0], yBytes[0])
	}
	// Output:
	// 50 13
	// 5 11
}

// Hash to the Jacobian at the end of a chain, with the message as a stream.
func ExampleNewJacobianHasher() {
	f, err := field.New(big.NewInt(83))
	if err != nil {
		log.Fatal(err)
	}
	toC, toB, err := h2c.DrawFamily63(f, []byte("my seed"))
	if err != nil {
		log.Fatal(err)
	}
	m, err := toC.Then(toB)
	if err != nil {
		log.Fatal(err)
	}
	expander, err := h2c.XMD(crypto.SHA256, 128)
	if err != nil {
		log.Fatal(err)
	}
	h, err := h2c.NewJacobianHasher(m, h2c.Config{Expander: expander, DST: []byte("my-protocol-V01")})
	if err != nil {
		log.Fatal(err)
	}

	stream := h.Stream()
	if _, err := io.Copy(stream, strings.NewReader("hello")); err != nil {
		log.Fatal(err)
	}
	p, err := stream.Point()
	if err != nil {
		log.Fatal(err)
	}
	q, err := h.Hash([]byte("hello"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p.Equal(q) != 0)
	// Output: true
}
