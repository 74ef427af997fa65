//go:build !(valgrind && amd64)

package ct

// The hooks of the taint check do nothing in an ordinary build.

func declassify(m Mask) Mask { return m }

// Tainting reports whether the program runs under the taint check.
func Tainting() bool { return false }

// Taint marks the contents of a slice as secret.
func Taint([]byte) {}

// Untaint hides the contents of a slice from the taint check. Like Declassify,
// each call has a comment that says why what follows leaks nothing.
func Untaint([]byte) {}

// IsTainted reports whether any bit of a slice depends on a secret.
func IsTainted([]byte) bool { return false }

// Leaks returns how often a branch or an address has depended on a secret.
func Leaks() int { return 0 }
