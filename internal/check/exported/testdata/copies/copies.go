// Package copies copies each kind of stream, for go vet to report.
package copies

import (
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

type custom = h2c.Point[field.Residue]

func _(s *h2c.Stream[field.Residue, custom]) { fork := *s; _ = &fork }
func _(s *j127.Stream)                       { fork := *s; _ = &fork }
func _(s *gs127.Stream)                      { fork := *s; _ = &fork }
func _(s *nist.P256Stream)                   { fork := *s; _ = &fork }
func _(s *nist.P384Stream)                   { fork := *s; _ = &fork }
func _(s *nist.P521Stream)                   { fork := *s; _ = &fork }
func _(s *curve25519.Stream)                 { fork := *s; _ = &fork }
func _(s *edwards25519.Stream)               { fork := *s; _ = &fork }
func _(s *curve448.Stream)                   { fork := *s; _ = &fork }
func _(s *edwards448.Stream)                 { fork := *s; _ = &fork }
func _(s *secp256k1.Stream)                  { fork := *s; _ = &fork }
func _(s *bls12381.G1Stream)                 { fork := *s; _ = &fork }
func _(s *bls12381.G2Stream)                 { fork := *s; _ = &fork }
func _(s *ristretto255.Stream)               { fork := *s; _ = &fork }
func _(s *decaf448.Stream)                   { fork := *s; _ = &fork }
