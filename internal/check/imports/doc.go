// Package imports holds the module to its layout: which folder may import which,
// how many folders internal has, and which files may import math/big.
//
// It consists of tests. The tables in rules_test.go are the rules.
package imports
