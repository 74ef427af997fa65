package j127_test

import (
	"fmt"
	"io"
	"log"
	"strings"

	"example.com/hash2jac/suites/j127"
)

const tag = "QUUX-V01-CS02-with-J127_XMD:SHA-256_CARDAN_RO_"

func ExampleHash() {
	p, err := j127.Hash([]byte("abc"), []byte(tag))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", p.Bytes())
	// Output: 1c446a51e9c1b78dc28c643d0e8279e1ac6a2c66eb7e4d05de5b97b7a77128e5
}

func ExampleHasher_Stream() {
	h, err := j127.NewHasher(j127.SHA256RO, []byte(tag))
	if err != nil {
		log.Fatal(err)
	}
	stream := h.Stream()
	if _, err := io.Copy(stream, strings.NewReader("abc")); err != nil {
		log.Fatal(err)
	}
	p, err := stream.Point()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%x\n", p.Bytes())
	// Output: 1c446a51e9c1b78dc28c643d0e8279e1ac6a2c66eb7e4d05de5b97b7a77128e5
}

func ExampleHashBatch() {
	msgs := [][]byte{[]byte(""), []byte("abc")}
	points := make([]j127.Point, len(msgs))
	if err := j127.HashBatch(points, msgs, []byte(tag)); err != nil {
		log.Fatal(err)
	}
	b := j127.AppendBatch(nil, points)
	fmt.Printf("%x\n%x\n", b[:j127.PointSize], b[j127.PointSize:])
	// Output:
	// ca3cf955f740b10c13e4d6cab9db9313fed57fe39b1c724e1f80d3b176cc9693
	// 1c446a51e9c1b78dc28c643d0e8279e1ac6a2c66eb7e4d05de5b97b7a77128e5
}
