//go:build !purego

package j127

import "example.com/hash2jac/internal/genus2"

func lookup(out *Class, t *genus2.Table[Element], n uint64) { lookupSSE2(out, t, &n) }

// n goes by pointer, because the audit of the assembly takes integer arguments for
// public and all that is loaded for secret.
//
//go:noescape
func lookupSSE2(out *Class, t *genus2.Table[Element], n *uint64)
