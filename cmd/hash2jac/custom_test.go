package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/hash2jac/h2c"
)

func TestJ127AsACustomCurve(t *testing.T) {
	curve := []string{"-p", "2^64 (2^63 - 4045559) - 1", "-f", "y² = −x⁶ + 8x⁴ + 8x³ − 8x² − 12x + 8"}
	with := func(command string, args ...string) string {
		return output(t, "", append(append([]string{command}, curve...), args...)...)
	}
	want := decodeEntry(t, output(t, "", "hash", "-dst", "d", "-json", "m"))
	u, v := want.P.U, want.P.V
	want.P.Bytes = strings.ReplaceAll(u[2]+u[1]+u[0]+v[1]+v[0], "0x", "") + strings.Repeat("0", 32)
	assert.Equal(t, want, decodeEntry(t, with("hash", "-cofactor", "3", "-dst", "d", "-json", "m")))
	if testing.Short() {
		return
	}
	assert.Equal(t, want.P.Bytes+"\n", with("hash", "-cofactor", "0x3", "-dst", "d", "m"))
	assert.Equal(t, output(t, "", "map", "0", "7"), with("map", "0", "7"))
	assert.Contains(t, with("curve"), "cardan")
	var params h2c.Params
	require.NoError(t, json.Unmarshal([]byte(with("curve", "-json")), &params))
	assert.Equal(t, h2c.MethodCardan, params.Method())
}

func TestGS127AsACustomCurve(t *testing.T) {
	curve := []string{"-p", "2^127 - 1", "-f", `x^5 + 44678496947355370997888604459422179698 x^4
		+ 100513522004284194299294604159787857640 x^3 + 154063761316976169257967084402683124277 x^2
		+ 41026586652322728908224314409875049838 x`}
	// TestEverySuite ties this tag and message to the stored file.
	suite := []string{"-suite", "GS127_XMD:SHA-256_SEARCH_RO_"}
	tag := "QUUX-V01-CS02-with-" + suite[1]
	want := decodeEntry(t, output(t, "abc", slices.Concat([]string{"hash", "-dst", tag, "-json"}, suite)...))
	got := decodeEntry(t, output(t, "abc", slices.Concat([]string{"hash", "-dst", tag, "-json", "-cofactor", "16"}, curve)...))
	got.P.Bytes = want.P.Bytes
	assert.Equal(t, want, got)
	mapped := func(flags []string) string {
		return output(t, "", slices.Concat([]string{"map"}, flags, []string{"0", "5"})...)
	}
	assert.Equal(t, mapped(curve), mapped(suite))
}

func TestOrderKillsTheHash(t *testing.T) {
	// PARI/GP: subst(hyperellcharpoly(Mod(1, 83)*(x^6 + x + 3)), x, 1).
	p := decodeEntry(t, output(t, "", "hash", "-p", "83", "-f", "x^6 + x + 3", "-cofactor", "7642", "-dst", "d", "-json", "m")).P
	assert.Equal(t, value{U: []string{"0x01"}, V: []string{}, Bytes: "000001000000"}, p)
}

// A model is y² + h y = f modulo 29, a field so small that points at infinity
// turn up.
type model struct{ f, h []int }

const small = 29

func number(t *testing.T, hex string) int {
	n, err := strconv.ParseInt(hex, 0, 32)
	require.NoError(t, err)
	return int(n)
}

func numbers(t *testing.T, hex []string) (ns []int) {
	for _, s := range hex {
		ns = append(ns, number(t, s))
	}
	return ns
}

func polynomial(coefficients []int) string {
	s := "0"
	for i, c := range coefficients {
		s += fmt.Sprintf(" + %dx^%d", c, i)
	}
	return s
}

// holdsModulo reports whether the monic u divides v² + h v - f.
func (m model) holdsModulo(u, v []int) bool {
	var r [7]int
	for i, c := range m.f {
		r[i] = -c
	}
	for i, a := range v {
		for _, factor := range [][]int{v, m.h} {
			for j, b := range factor {
				r[i+j] += a * b
			}
		}
	}
	for i := len(r) - len(u); i >= 0; i-- {
		lead := r[i+len(u)-1] % small
		for j, c := range u {
			r[i+j] = (r[i+j] - lead*c) % small
		}
	}
	return r == [7]int{}
}

func TestOutputIsInTheUsersModel(t *testing.T) {
	var messages []string
	for i := range 60 {
		messages = append(messages, fmt.Sprint(i))
	}
	if testing.Short() {
		messages = messages[:20]
	}
	var pointsAtInfinity, elementsAtInfinity int
	for _, m := range []model{
		{f: []int{6, 0, 0, 0, 0, 1, 0}, h: []int{1, 1, 0, 1}},
		{f: []int{9, 0, 0, 0, 0, 1, 0}, h: []int{1, 1, 0, 1}},
	} {
		hash := func(equation string, flags ...string) []string {
			args := append([]string{"hash", "-p", "29", "-f", equation, "-dst", "d"}, flags...)
			return strings.Fields(output(t, "", append(args, messages...)...))
		}
		f, h := polynomial(m.f), polynomial(m.h)
		completed := hash(fmt.Sprintf("%s + (%s)^2/4", f, h))
		for i, line := range hash(fmt.Sprintf("y^2 + (%s)y = %s", h, f), "-json") {
			e := decodeEntry(t, line)
			assert.Equal(t, completed[i], e.P.Bytes)
			assert.True(t, m.holdsModulo(numbers(t, e.P.U), numbers(t, e.P.V)), line)
			for j, q := range append(e.Q, e.P) {
				switch {
				case q.Infinity != "":
					w := number(t, q.Infinity)
					assert.Zero(t, (w*w+m.h[3]*w-m.f[6])%small, line)
					if j < len(e.Q) {
						pointsAtInfinity++
					} else {
						elementsAtInfinity++
					}
				case j < len(e.Q):
					assert.True(t, m.holdsModulo([]int{-number(t, q.X), 1}, []int{number(t, q.Y)}), line)
				}
			}
		}
	}
	assert.Positive(t, pointsAtInfinity)
	assert.Positive(t, elementsAtInfinity)
	assert.Contains(t, output(t, "", "curve", "-p", "29", "-f", "y^2 + 2x*y = x^5 + 1"), "y stands for your y + x.")
}

func TestUnquotedPolynomial(t *testing.T) {
	curve := []string{"hash", "-dst", "d", "-p", "103", "-f", "x^5+x"}
	for _, rest := range [][]string{{"+", "1", "hello"}, {"-", "1"}, {"+1"}} {
		var out, errOut strings.Builder
		assert.Equal(t, 2, run(slices.Concat(curve, rest), nil, &out, &errOut))
		assert.Contains(t, errOut.String(), "quote a value")
		assert.Empty(t, out.String())
	}
	assert.Equal(t, output(t, "+", curve...), output(t, "", append(curve, "--", "+")...))
}
