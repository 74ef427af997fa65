//go:build !amd64 || purego

package jac127

import "example.com/hash2jac/internal/law"

func lookup(out *Class, t *law.Table[Element], n uint64) { lookupGo(out, t, n) }
