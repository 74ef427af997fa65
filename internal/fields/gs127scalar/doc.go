// Package gs127scalar implements GS127's scalars: the integers modulo the order of
// the prime subgroup of the Gaudry-Schost Jacobian.
package gs127scalar

//go:generate go -C ../../_gen run ./cmd/montgomery -name gs127scalar -p 1809251394333065553414675955050290598923508843635941313077767297801179626051
