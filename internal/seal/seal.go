// Package seal closes exported interfaces to implementations from outside the
// module, so that they can gain methods without breaking a program.
package seal

// Interface is embedded in an interface to seal it.
type Interface interface{ sealed() }

// Mark is embedded in a type to let it implement a sealed interface.
type Mark struct{}

func (Mark) sealed() {}
