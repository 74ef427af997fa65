// Package exported holds the tests that every exported type must pass, whichever
// package it is in: that JSON and gob lose no value, that fmt shows points and
// hides scalars, and that all streams behave alike. The tests find the types by
// reading the source, so a new one fails until it has an entry here.
package exported
