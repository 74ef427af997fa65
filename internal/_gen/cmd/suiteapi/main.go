// This program writes the API of each elliptic group into its package below suites. The
// groups differ only in their types and their words, and the API has no type parameters.
package main

import (
	"embed"
	"strings"
	"text/template"

	"example.com/hash2jac/internal/_gen/output"
)

//go:embed *.tmpl
var templates embed.FS

// A group is what the templates are filled from.
type group struct {
	Package string
	Prefix  string   // of each name, if the package has several groups
	Name    string   // in prose
	Maps    []string // as in the names of the suites' constants; the first is the default

	// The rest is not for the NIST curves.
	Core, Method, Element string // a package below internal/elliptic, and two names in it
	Encoding, Coordinates string // the ends of the comments on Bytes and Affine
}

// Quotient reports whether g is a group of RFC 9496, with no coordinates and no NU suite.
func (g group) Quotient() bool { return g.Core != "" && g.Coordinates == "" }

// Point returns the type of a result.
func (g group) Point() string {
	if g.Package == "nist" {
		return "*nistec." + g.Prefix + "Point"
	}
	return "*" + g.Prefix + "Point"
}

// A variant is the RO or the NU half of a group's suites.
type variant struct {
	group
	Suffix, Kind, Count string
}

// Variant takes "RO" or "NU".
func (g group) Variant(suffix string) variant {
	if suffix == "RO" {
		return variant{g, suffix, "random-oracle", "RandomOracleElements"}
	}
	return variant{g, suffix, "non-uniform", "NonUniformElements"}
}

func main() {
	for _, g := range groups {
		source, file := "group.go.tmpl", "hash.go"
		if g.Package == "nist" {
			source = "nist.go.tmpl"
		}
		if g.Prefix != "" {
			file = strings.ToLower(g.Prefix) + ".go"
		}
		t := template.New(source).Funcs(template.FuncMap{"comment": comment})
		output.Template("suites/"+g.Package+"/"+file, template.Must(t.ParseFS(templates, source, "hasher.go.tmpl")), g)
	}
	for _, s := range scalars {
		s.write()
	}
}

// comment joins text, and breaks it into the lines of a comment.
func comment(text ...string) string {
	const width = 84
	lines := []string{"//"}
	for word := range strings.FieldsSeq(strings.Join(text, "")) {
		if len(lines[len(lines)-1])+len(word) >= width {
			lines = append(lines, "//")
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(lines, "\n")
}
