package golang

import (
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"example.com/hash2jac/internal/_gen/compiler/words"
	"example.com/hash2jac/internal/_gen/output"
)

// A Package collects the Go side of one package's kernels, in four files.
type Package struct {
	dir     string
	field   string            // the name of the package of the elements
	imports map[string]string // paths, by the name of their package
	types   map[string]bool   // the lane types that have been declared

	front, portable, declarations, stubs strings.Builder
}

// NewPackage returns an empty Package for a folder of the main module. fieldDir is that
// of its field.
func NewPackage(dir, fieldDir string) *Package {
	p := &Package{dir: dir, field: path.Base(fieldDir), imports: map[string]string{"bits": "math/bits"}, types: map[string]bool{}}
	for _, dir := range []string{fieldDir, "internal/cpu", "internal/ct", "internal/fields/lanes"} {
		p.imports[path.Base(dir)] = output.Module + "/" + dir
	}
	return p
}

// Portable adds r as a Go function, whose name ends in Go.
func (p *Package) Portable(r words.Routine, comment, signature string) {
	fmt.Fprintf(&p.portable, "\n// %sGo %s\nfunc %[1]sGo(%[3]s) {\n%s}\n", r.Name, comment, signature, body(r))
}

// Assembly declares a function of the package's assembly file. In a build without that,
// the switches of package cpu keep it from being called.
func (p *Package) Assembly(name, signature string) {
	fmt.Fprintf(&p.declarations, "\n//go:noescape\nfunc %s(%s)\n", name, signature)
	fmt.Fprintf(&p.stubs, "\nfunc %s(%s) { panic(\"unreachable\") }\n", name, signature)
}

// Source adds declarations to the file that callers read.
func (p *Package) Source(text string) { p.front.WriteString(text) }

// Write writes the files.
func (p *Package) Write() {
	p.write("kernels.go", "", p.front.String())
	p.write("kernels_portable.go", "", p.portable.String())
	p.write("kernels_amd64.go", "//go:build !purego\n\n", p.declarations.String())
	p.write("kernels_other.go", "//go:build !amd64 || purego\n\n", p.stubs.String())
}

var comment = regexp.MustCompile(`//.*`)

// write writes a file with the imports that its text needs.
func (p *Package) write(name, constraint, text string) {
	var standard, own string
	for _, pkg := range slices.Sorted(maps.Keys(p.imports)) {
		switch line := fmt.Sprintf("%q\n", p.imports[pkg]); {
		case !regexp.MustCompile(`\b` + pkg + `\.[A-Z]`).MatchString(comment.ReplaceAllString(text, "")):
		case strings.HasPrefix(p.imports[pkg], output.Module):
			own += line
		default:
			standard += line
		}
	}
	if standard+own != "" {
		text = "\nimport (\n" + standard + "\n" + own + ")\n" + text
	}
	output.Go(path.Join(p.dir, name), constraint+"package "+path.Base(p.dir)+"\n"+text)
}
