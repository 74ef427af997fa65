package nist_test

import (
	"fmt"
	"io"
	"log"
	"strings"

	"example.com/hash2jac/suites/nist"
)

// The message, the tag and the result are those of RFC 9380, appendix J.1.1.
func ExampleHashP256() {
	dst := []byte("QUUX-V01-CS02-with-P256_XMD:SHA-256_SSWU_RO_")
	p, err := nist.HashP256([]byte("abc"), dst)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", p.BytesCompressed())
	// Output: 020bb8b87485551aa43ed54f009230450b492fead5f1cc91658775dac4a3388a0f
}

func ExampleP384Hasher_Stream() {
	h, err := nist.NewP384Hasher(nist.P384IcartRO, []byte("QUUX-V01-CS02-with-P384_XMD:SHA-384_ICART_RO_"))
	if err != nil {
		log.Fatal(err)
	}
	s := h.Stream()
	if _, err := io.Copy(s, strings.NewReader("abc")); err != nil {
		log.Fatal(err)
	}
	p, err := s.Point()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", p.BytesCompressed())
	// Output: 029989ac8eb7fcba488581189e4eebff9b1e275ab6b0aadc3aba59df67747f7a7b2dcfa35de22f9d93f5283a173bd9af86
}

func ExampleP256Encoder() {
	e, err := nist.NewP256Encoder(nist.P256SSWUNU, []byte("QUUX-V01-CS02-with-P256_XMD:SHA-256_SSWU_NU_"))
	if err != nil {
		log.Fatal(err)
	}
	p, err := e.Encode([]byte("abc"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", p.BytesCompressed())
	// Output: 02fc3f5d734e8dce41ddac49f47dd2b8a57257522a865c124ed02b92b5237befa4
}
