// Package fp1271 implements GS127's field: the integers modulo 2^127 - 1.
package fp1271

//go:generate go run -C ../mont/_gen . -dir ../../fp1271 -p 170141183460469231731687303715884105727
