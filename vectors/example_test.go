package vectors_test

import (
	"encoding/json"
	"errors"
	"fmt"

	"example.com/hash2jac/suites"
	"example.com/hash2jac/vectors"
)

// Another implementation can test itself against the stored files.
func ExampleFile() {
	data, err := vectors.File(suites.Default)
	if err != nil {
		panic(err)
	}
	var file struct {
		DST     string
		Vectors []struct {
			Msg string
			P   struct{ Bytes string }
		}
	}
	if err := json.Unmarshal(data, &file); err != nil {
		panic(err)
	}
	fmt.Printf("%s\n%q %s\n", file.DST, file.Vectors[0].Msg, file.Vectors[0].P.Bytes)
	// Output:
	// QUUX-V01-CS02-with-J127_XMD:SHA-256_CARDAN_RO_
	// "" ca3cf955f740b10c13e4d6cab9db9313fed57fe39b1c724e1f80d3b176cc9693
}

func ExampleVerify() {
	_, err := vectors.Verify([]byte(`{
		"ciphersuite": "J127_XOF:SHAKE128_CARDAN_NU_",
		"dst": "QUUX-V01-CS02-with-J127_XOF:SHAKE128_CARDAN_NU_",
		"vectors": [{
			"msg": "",
			"u": ["0x0355d91b98aa7467d85ac02d4ee107a2", "0x6aff797c19afd5caf47023fee161b48b"],
			"P": {"bytes": "00"}
		}]
	}`))
	if m, ok := errors.AsType[*vectors.Mismatch](err); ok {
		fmt.Println(m.Vector, m.Stage, m.Path)
	}
	// Output: 0 P P.bytes
}
