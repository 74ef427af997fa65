//go:build !amd64 || purego

package jac127

import "example.com/hash2jac/internal/law"

func lookup(out *class, t *law.Table[element], n uint64) { lookupGo(out, t, n) }
