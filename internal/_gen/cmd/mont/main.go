// This program writes the kernels of internal/fields/mont, whose modulus is given at
// run time:
//
//	kernels.go         unrolled Go, for the usual widths
//	machine_amd64.s    the register machine with MULX and ADX, for every width
//	lanes_amd64.s      products and Legendre symbols in the lanes of AVX-512
//	kernels_amd64.go   their declarations, and the choice among them by width
package main

import (
	_ "embed"
	"text/template"

	"example.com/hash2jac/internal/_gen/output"
)

const folder = "internal/fields/mont/"

// The widths that get a kernel of each kind.
var (
	goLimbs      = []int{2, 3, 4, 6}
	machineLimbs = []int{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}
	laneDigits   = []int{3, 4, 5, 8, 11, 15, 20} // of 52 bits
	laneCounts   = []int{4, 8}
)

var (
	//go:embed kernels.go.tmpl
	portable string
	//go:embed kernels_amd64.go.tmpl
	declarations string
)

func main() {
	widths := map[string][]int{"Go": goLimbs, "Machine": machineLimbs, "Digits": laneDigits, "Lanes": laneCounts}
	functions := template.FuncMap{"add": func(a, b int) int { return a + b }}
	for name, text := range map[string]string{"kernels.go": portable, "kernels_amd64.go": declarations} {
		output.Template(folder+name, template.Must(template.New(name).Funcs(functions).Parse(text)), widths)
	}
	writeMachines(folder + "machine_amd64.s")
	writeLanes(folder + "lanes_amd64.s")
}
