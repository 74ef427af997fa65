package gs127_test

import (
	"crypto/rand"
	"fmt"
	"log"

	"example.com/hash2jac/suites/gs127"
)

// This hashes a message, then blinds and unblinds the point.
func Example() {
	p, err := gs127.Hash([]byte("abc"), []byte("QUUX-V01-CS02-with-GS127_XMD:SHA-256_SEARCH_RO_"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("u1 = %x\n", p.Mumford().U[1])

	k, err := gs127.RandomScalar(rand.Reader)
	if err != nil {
		log.Fatal(err)
	}
	q := new(gs127.Point).ScalarMult(k, p)
	fmt.Println(q.Equal(p), q.ScalarMult(k.Invert(k), q).Equal(p))
	// Output:
	// u1 = 7d66011cc61e3dcaed2055632b36f1fd
	// 0 1
}
