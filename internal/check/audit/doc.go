// Package audit holds the checks that surround the taint check: that it leaves
// no exported function out, that a mask becomes a bool only with a reason, and
// that the code which valgrind cannot run does not leak either.
//
// It consists of tests. docs/constant-time.md describes them.
package audit
