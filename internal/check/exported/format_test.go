package exported

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/suites/bls12381"
	"example.com/hash2jac/suites/curve25519"
	"example.com/hash2jac/suites/curve448"
	"example.com/hash2jac/suites/decaf448"
	"example.com/hash2jac/suites/edwards25519"
	"example.com/hash2jac/suites/edwards448"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
	"example.com/hash2jac/suites/nist"
	"example.com/hash2jac/suites/ristretto255"
	"example.com/hash2jac/suites/secp256k1"
)

func TestEncodingsPrintInHex(t *testing.T) {
	// The example of docs/j127.md.
	p := must(j127.Hash([]byte("abc"), []byte("QUUX-V01-CS02-with-J127_XMD:SHA-256_CARDAN_RO_")))
	checkHex(t, *p, "1c446a51e9c1b78dc28c643d0e8279e1ac6a2c66eb7e4d05de5b97b7a77128e5")
	checkHex(t, j127.Point{}, strings.Repeat("ff", 32))
	q := gs127.NewGeneratorPoint()
	checkHex(t, *q, hex.EncodeToString(q.Bytes()))
	checkPoint(t, must(curve25519.Hash(nil, tag)))
	checkPoint(t, must(edwards25519.Hash(nil, tag)))
	checkPoint(t, must(curve448.Hash(nil, tag)))
	checkPoint(t, must(edwards448.Hash(nil, tag)))
	checkPoint(t, must(secp256k1.Hash(nil, tag)))
	checkPoint(t, must(bls12381.HashG1(nil, tag)))
	checkPoint(t, must(bls12381.HashG2(nil, tag)))
	checkPoint(t, must(ristretto255.Hash(nil, tag)))
	checkPoint(t, must(decaf448.Hash(nil, tag)))

	h := must(customParams(83).NewHasher(h2c.Config{DST: tag}))
	a := must(h.Hash(nil))
	checkHex(t, a, hex.EncodeToString(must(a.Bytes())))
	checkHex(t, a.Sub(a), "000001000000")

	f := must(field.New(big.NewInt(65537)))
	x := field.Int(f, 0xa9f)
	checkHex(t, x, "000a9f")
	checkHex(t, residue{}, "00")
	assert.Equal(t, "{X:000a9f Y:010000 Z:00}", fmt.Sprintf("%+v", h2c.Point[residue]{X: x, Y: field.Int(f, -1)}))

	assert.Equal(t, "field.Residue(mixed fields)", fmt.Sprint(x.Add(field.Int(h.Target().Field(), 1))))
	assert.Equal(t, "jacobian.Class(no curve)", fmt.Sprint(class{}))
	assert.Equal(t, "<nil>", fmt.Sprint((*j127.Point)(nil)))
}

func checkPoint[T fmt.Formatter, P interface {
	*T
	Bytes() []byte
}](t *testing.T, p P) {
	t.Helper()
	checkHex(t, *p, hex.EncodeToString(p.Bytes()))
}

// checkHex checks that x prints as the given digits, by value and by pointer.
func checkHex[T fmt.Formatter](t *testing.T, x T, digits string) {
	t.Helper()
	wants := map[string]string{}
	for _, format := range []string{"%v", "%+v", "%#v", "%s", "%d", "%.1x"} {
		wants[format] = digits
	}
	for _, format := range []string{"%x", "%X", "%#x", "%#X", "%1x", "%70x", "%-70X"} {
		wants[format] = fmt.Sprintf(format, must(hex.DecodeString(digits)))
	}
	wants["%q"] = `"` + digits + `"`
	for format, want := range wants {
		assert.Equal(t, want, fmt.Sprintf(format, x), format)
		assert.Equal(t, want, fmt.Sprintf(format, &x), format)
	}
}

func TestScalarsAreHidden(t *testing.T) {
	checkHidden(t, j127.HashToScalar)
	checkHidden(t, gs127.HashToScalar)
	checkHidden(t, nist.HashToP256Scalar)
	checkHidden(t, nist.HashToP384Scalar)
	checkHidden(t, nist.HashToP521Scalar)
	checked := []string{"j127.Scalar", "gs127.Scalar", "nist.P256Scalar", "nist.P384Scalar", "nist.P521Scalar"}
	for _, name := range exportedTypes(t) {
		if strings.HasSuffix(name, "Scalar") {
			assert.Contains(t, checked, name, "a type of scalar is not checked")
		}
	}
}

// checkHidden prints two scalars, one after the other at the same address, in
// every way. The outputs must not differ, so neither value shows in any form.
func checkHidden[T any](t *testing.T, hash func(msg, dst []byte) (*T, error)) {
	k := new(T)
	values := [2]T{*must(hash([]byte("one"), tag)), *must(hash([]byte("two"), tag))}
	shows := func(format string, operand func() any) bool {
		var out [2]string
		for i := range out {
			*k = values[i]
			out[i] = fmt.Sprintf(format, operand())
		}
		return out[0] != out[1]
	}
	slice, table := make([]T, 1), map[int]*T{0: k}
	for name, operand := range map[string]func() any{
		"pointer":       func() any { return k },
		"slice":         func() any { slice[0] = *k; return slice },
		"map":           func() any { return table },
		"value":         func() any { return *k },
		"field":         func() any { return struct{ K T }{*k} },
		"pointer field": func() any { return struct{ K *T }{k} },
		"reflected":     func() any { return reflect.ValueOf(k).Elem() },
	} {
		byValue := name == "value" || name == "field" || name == "reflected"
		for verb := 'A'; verb <= 'z'; verb++ {
			if verb == 'w' || verb == 'p' && byValue {
				continue // fmt calls no method, as Scalar.Format warns
			}
			for _, flags := range []string{"", "+", "#", " 080.70", "-"} {
				format := "%" + flags + string(verb)
				assert.False(t, shows(format, operand), "%s of a %s", format, name)
			}
		}
	}
	assert.Equal(t, typeName[T]()+"(hidden)", fmt.Sprint(k))

	// The control is a limit that Scalar.Format documents.
	assert.True(t, shows("%v", func() any { return struct{ k T }{*k} }))
}
