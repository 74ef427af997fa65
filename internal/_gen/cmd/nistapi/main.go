// This program writes the API of each curve of package nist from curve.go.tmpl.
// The curves differ only in their types, and the API has no type parameters.
package main

import (
	"bytes"
	_ "embed"
	"go/format"
	"log"
	"os"
	"strings"
	"text/template"
)

//go:embed curve.go.tmpl
var text string

type curve struct {
	Type string   // P256
	Name string   // P-256
	Maps []string // the first is the default
}

func main() {
	t := template.Must(template.New("").Parse(text))
	for _, c := range []curve{
		{"P256", "P-256", []string{"SSWU"}},
		{"P384", "P-384", []string{"SSWU", "Icart"}},
		{"P521", "P-521", []string{"SSWU"}},
	} {
		if err := write(t, c); err != nil {
			log.Fatal(err)
		}
	}
}

func write(t *template.Template, c curve) error {
	var source bytes.Buffer
	if err := t.Execute(&source, c); err != nil {
		return err
	}
	formatted, err := format.Source(source.Bytes())
	if err != nil {
		return err
	}
	return os.WriteFile("../../suites/nist/"+strings.ToLower(c.Type)+".go", formatted, 0o644)
}
