package main

// This file makes the scalars of package nist from the source of j127.Scalar.

import (
	"fmt"
	"log"
	"os"
	"regexp"
	"strings"

	"example.com/hash2jac/internal/_gen/output"
)

// A scalar describes the integers modulo the order of a NIST curve.
type scalar struct {
	bits   int    // of the order
	length int    // L of hash_to_field, as in RFC 9497, sections 4.3 to 4.5
	hash   string // the size of its SHA-2
}

var scalars = []scalar{{256, 48, "256"}, {384, 72, "384"}, {521, 98, "512"}}

func (s scalar) write() {
	source, err := os.ReadFile(output.Path("suites/j127/scalar.go"))
	output.Check(err)
	text, size := string(source), (s.bits+7)/8
	prefix, lower := fmt.Sprint("P", s.bits), fmt.Sprint("p", s.bits)
	field := lower + "scalar"

	// Each pattern must match, so that a change in the source cannot slip through.
	for _, rule := range [][2]string{
		{`package j127`, "package nist"},
		{`internal/expand"`, `$0; "` + output.Module + "/internal/fields/" + field + `"`},
		{`\b48\b`, fmt.Sprint(s.length)},
		{`ScalarSize = 32`, fmt.Sprint("ScalarSize = ", size)},
		{`to 64 bytes`, fmt.Sprint("to ", 2*size, " bytes")},
		{`SHA-256`, "SHA-" + s.hash},
		{`expand\.SHA256\(`, "expand.XMDSHA" + s.hash + ".Expand("},
		{`order r of the group`, fmt.Sprint("order r of P-", s.bits)},
		{`big-endian bytes\.`, "big-endian bytes, which nistec's\n// ScalarMult and ScalarBaseMult take."},
		{`\bs scalar\b`, "s " + field + ".Element"},
		{`reduceScalar`, field + ".Reduce"},
		{`decodeScalar`, field + ".FromBytes"},
		{`wideSize`, lower + "WideSize"},
		{`\b(New|HashTo|Random|)(Scalar|ScalarSize)\b`, "${1}" + prefix + "${2}"},
		{`name ?\+ ?"`, `"nist`},
	} {
		pattern := regexp.MustCompile(rule[0])
		if !pattern.MatchString(text) {
			log.Panicf("suites/j127/scalar.go has no %s", rule[0])
		}
		text = pattern.ReplaceAllString(text, rule[1])
	}
	output.Go("suites/nist/"+strings.ToLower(prefix)+"_scalar.go", text)
}
