// Package copies copies each kind of stream, for go vet to report.
package copies

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/h2c"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
	"example.com/hash2jac/suites/nist"
)

type custom = h2c.Point[field.Residue]

func _(s *h2c.Stream[field.Residue, custom]) { fork := *s; _ = &fork }
func _(s *j127.Stream)                       { fork := *s; _ = &fork }
func _(s *gs127.Stream)                      { fork := *s; _ = &fork }
func _(s *nist.P256Stream)                   { fork := *s; _ = &fork }
func _(s *nist.P384Stream)                   { fork := *s; _ = &fork }
func _(s *nist.P521Stream)                   { fork := *s; _ = &fork }
