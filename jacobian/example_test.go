package jacobian_test

import (
	"fmt"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/jacobian"
)

// This adds two points of y² = x⁶ + x + 1 over F_7, whose Jacobian has 67 elements.
func Example() {
	k, err := field.New(big.NewInt(7))
	if err != nil {
		panic(err)
	}
	n := func(x int64) field.Residue { return field.Int(k, x) }
	curve, err := jacobian.NewCurve(k, []field.Residue{n(1), n(1), n(0), n(0), n(0), n(0), n(1)})
	if err != nil {
		panic(err)
	}
	p := jacobian.Point[field.Residue]{X: n(0), Y: n(1), Z: n(1)}
	q := jacobian.Point[field.Residue]{X: n(2), Y: n(2), Z: n(1)}
	d, err := curve.Sum(p, q)
	if err != nil {
		panic(err)
	}
	b, err := d.Bytes()
	if err != nil {
		panic(err)
	}
	fmt.Printf("u = %d v = %d\n", b[:3], b[3:5])
	fmt.Println("67 d is the identity:", d.ScalarMult([]byte{67}).IsIdentity() != 0)
	// Output:
	// u = [1 5 0] v = [4 1]
	// 67 d is the identity: true
}
