package rawjson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// manyKeys returns n members of an object, each with a comma after it.
func manyKeys(n int) string {
	var b []byte
	for i := range n {
		b = fmt.Appendf(b, `"%d":0,`, i)
	}
	return string(b)
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"":                             "line 1: not JSON: unexpected end",
		"[\n\x1b]":                     `line 2: not JSON: invalid character '\x1b'`,
		"```json\n{}\n```":             "remove the Markdown fence",
		"// vectors\n{}":               "JSON has no comments",
		"[1,\n]":                       "remove the comma before it",
		strings.Repeat("[", 1<<20):     "exceeded max depth",
		"{\"f\": 1,\n\"F\": 2}":        `line 2: the key "F" occurs twice`,
		`{"a": {"b": 1}, "\u0061": 2}`: `the key "a" occurs twice`,
		`[{"msg": 1, "mſg": 2}]`:       `the key "mſg" occurs twice`,
		`{"k": 1, "\u212a": 2}`:        "occurs twice",
		`{"\r": 1, "\u000D": 2}`:       `the key "\r" occurs twice`,

		`{"` + strings.Repeat("k", MaxKeyLength+1) + `": 1}`: "(1025 bytes) has more than 1024 bytes",
		`{` + manyKeys(MaxKeys-1) + `"a": {"b": 1}}`:         "more than 65536 keys",
	} {
		_, err := Parse([]byte(text))
		assert.ErrorContains(t, err, want)
	}
}

func TestKeysAtTheLimits(t *testing.T) {
	object := `{` + manyKeys(MaxKeys-1) + `"` + strings.Repeat("k", MaxKeyLength) + `": 1}`
	v, err := Parse([]byte("[" + object + "," + object + "]"))
	require.NoError(t, err)
	assert.Equal(t, 2, v.Len())
}

// requireSame requires that v is what package json has decoded as want.
func requireSame(t *testing.T, want any, v Value) {
	switch want := want.(type) {
	case map[string]any:
		require.Equal(t, Object, v.Kind())
		for key, member := range v.Members() {
			require.Contains(t, want, string(key))
			requireSame(t, want[string(key)], member)
			delete(want, string(key))
		}
		require.Empty(t, want)
	case []any:
		require.Equal(t, Array, v.Kind())
		require.Equal(t, len(want), v.Len())
		for i, element := range v.Elements() {
			requireSame(t, want[i], element)
		}
	case nil:
		require.Equal(t, Null, v.Kind())
	default:
		kinds := map[string]Kind{"string": String, "bool": Bool, "json.Number": Number}
		require.Equal(t, kinds[fmt.Sprintf("%T", want)], v.Kind())
		require.Equal(t, fmt.Sprint(want), string(v.Text()))
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		` 1 `, `""`, `[]`, `{ }`, "[1,-2.5e+3 ,true,false\t,null,[[]],{},0]",
		`{"a":{"a":{"a":1},"b":"]}:"},"b" : [{"a":"\\"},{"a":"\""}],"":null}`,
		`["é\u00E9\"\\\/\b\f\n\r\t", "\ud835\udc65", "\ud835", "\udc65\ud835\udc65", "\ud835\u0041\ud835\n"]`,
	} {
		_, err := Parse([]byte(seed))
		require.NoError(f, err)
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		v, err := Parse(text)
		if err != nil || !utf8.Valid(text) { // package json replaces bad bytes
			return
		}
		var want any
		d := json.NewDecoder(bytes.NewReader(text))
		d.UseNumber()
		require.NoError(t, d.Decode(&want))
		requireSame(t, want, v)
	})
}
