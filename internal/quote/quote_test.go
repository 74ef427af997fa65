package quote

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestText(t *testing.T) {
	r := strings.Repeat
	for text, want := range map[string]string{
		"":                     `""`,
		"x⁵ é":                 `"x⁵ é"`,
		"a\x1b[2K\r\n\"\\":     `"a\x1b[2K\r\n\"\\"`,
		"\u009b\u202e\x7f\xff": `"\u009b\u202e\x7f\xff"`,
		r("a", 80):             `"` + r("a", 80) + `"`,
		r("a", 80) + "z":       `"` + r("a", 48) + `"..."` + r("a", 23) + `z" (81 bytes)`,
		// Both cuts fall inside a character.
		"a" + r("𝑥", 30) + "z": `"a` + r("𝑥", 11) + `"..."` + r("𝑥", 5) + `z" (122 bytes)`,
		r("\x80", 1<<20):       `"` + r(`\x80`, 45) + `"..."` + r(`\x80`, 21) + `" (1048576 bytes)`,
	} {
		assert.Equal(t, want, Text(text))
		assert.Equal(t, want, Text([]byte(text)))
	}
}

func TestNameAndPath(t *testing.T) {
	for _, name := range []string{"-", "a/P256_XMD:SHA-256.json", `C:\My files\é.json`, strings.Repeat("a", 80)} {
		assert.Equal(t, name, Name(name))
		assert.Equal(t, name, Path(name))
	}
	long := strings.Repeat("a", 1024)
	assert.Equal(t, long, Path(long))
	assert.Contains(t, Name(long[:81]), "(81 bytes)")
	for name, want := range map[string]string{
		"":                        `""`,
		"a\rb":                    `"a\rb"`,
		"a\xff":                   `"a\xff"`,
		"a\u202e":                 `"a\u202e"`,
		"a ":                      `"a "`,
		"a.json: ok":              `"a.json: ok"`,
		`"a"`:                     `"\"a\""`,
		strings.Repeat("a", 1025): `"` + strings.Repeat("a", 48) + `"..."` + strings.Repeat("a", 24) + `" (1025 bytes)`,
	} {
		assert.Equal(t, want, Name(name))
		assert.Equal(t, want, Path(name))
	}
}
