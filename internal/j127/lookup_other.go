//go:build !amd64 || purego

package j127

import "example.com/hash2jac/internal/genus2"

func lookup(out *Class, t *genus2.Table[Element], n uint64) { lookupGo(out, t, n) }
