// Package fr1271 implements GS127's scalars: the integers modulo the order of
// the prime subgroup of the Gaudry-Schost Jacobian.
package fr1271

//go:generate go run -C ../mont/_gen . -dir ../../fr1271 -p 1809251394333065553414675955050290598923508843635941313077767297801179626051
