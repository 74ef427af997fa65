package h2c

// This file stores Params: public data, in variable time.

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/hash2jac/internal/parse/rawjson"
	"example.com/hash2jac/internal/quote"
	"example.com/hash2jac/internal/setup/poly"
)

const paramsVersion = 1

// Limits on stored parameters. The largest that MarshalJSON can write, with 128
// poles of 1024 bits, have less than 80 KB.
const (
	maxParamsSize = 1 << 20 // bytes
	maxParamsList = 1024    // elements of a list
)

// storedParams is the JSON form of Params, as docs/custom-curves.md gives it.
type storedParams struct {
	Version int          `json:"version"`
	P       *number      `json:"p"`
	F       []*number    `json:"f"`
	Method  Method       `json:"method"`
	Poles   []storedPole `json:"poles,omitempty"`
	M2      []*number    `json:"m2,omitempty"`
	M3      []*number    `json:"m3,omitempty"`
	storedHash
}

type storedPole struct {
	X *number `json:"x"`
	Y *number `json:"y"`
}

// storedHash follows from the rest. It is there for other implementations.
type storedHash struct {
	Candidates int    `json:"candidates,omitempty"`
	Expander   string `json:"expander"`
	K          int    `json:"k"`
	L          int    `json:"L"`
}

// describe returns h for an error. Its Expander may be any text from a file.
func (h storedHash) describe() string {
	h.Expander = quote.Name(h.Expander)
	return fmt.Sprintf("%+v", h)
}

// A number is written as a string: 0x and hexadecimal digits.
type number big.Int

func (n *number) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%#x", (*big.Int)(n)), nil }

func (n *number) UnmarshalText(text []byte) error {
	const maxDigits = 1024 / 4
	digits, ok := strings.CutPrefix(string(text), "0x")
	if !ok || digits == "" || len(digits) > maxDigits || strings.Trim(digits, "0123456789abcdefABCDEF") != "" {
		return fmt.Errorf("%s is not 0x and 1 to %d hexadecimal digits", quote.Text(text), maxDigits)
	}
	(*big.Int)(n).SetString(digits, 16)
	return nil
}

// numbers returns the first n coefficients of a.
func numbers(a poly.Poly, n int) []*number {
	list := make([]*number, n)
	for i := range list {
		list[i] = (*number)(a.Coefficient(i))
	}
	return list
}

// MarshalJSON returns p in a versioned format that later releases will read.
func (p Params) MarshalJSON() ([]byte, error) {
	if p.Map() == nil {
		return nil, errNoParams
	}
	f, ch := p.toCurve.target.f, p.choice
	s := storedParams{
		Version: paramsVersion, P: (*number)(f.Modulus()), F: numbers(f, f.Degree()+1),
		Method: ch.method, storedHash: p.storedHash(),
	}
	for _, pole := range ch.poles {
		s.Poles = append(s.Poles, storedPole{numbers(pole.x, 1)[0], numbers(pole.y, 1)[0]})
	}
	if ch.method != MethodSearch {
		s.M2, s.M3 = numbers(ch.M2, 3), numbers(ch.M3, 4)
	}
	return json.Marshal(s)
}

func (p *Params) storedHash() storedHash {
	h := storedHash{Expander: p.expander.String(), K: p.expander.e.Level(), L: p.elementLength()}
	if p.Method() == MethodSearch {
		h.Candidates = p.elements - hashPoints
	}
	return h
}

// UnmarshalJSON sets p to the parameters in data, and leaves it as it was if it
// fails. It checks that they make a map to their curve. It does not check that
// they are the ones that [Find] chooses, since only Find can tell.
//
// It refuses more than 1 MiB, and a key that is unknown or occurs twice.
func (p *Params) UnmarshalJSON(data []byte) error {
	if p == nil {
		return errNoParams
	}
	s, err := decodeParams(data)
	if err != nil {
		return fmt.Errorf("h2c: bad parameters: %w", err)
	}
	c, err := customCurve((*big.Int)(s.P), integers(s.F))
	if err != nil {
		return err
	}
	constant := func(n *number) poly.Poly { return c.f.With((*big.Int)(n)) }
	ch := choice{method: s.Method}
	ch.M2, ch.M3 = c.f.With(integers(s.M2)...), c.f.With(integers(s.M3)...)
	for _, q := range s.Poles {
		ch.poles = append(ch.poles, pole{constant(q.X), constant(q.Y)})
	}
	read, err := newParams(c, ch)
	if err != nil {
		return err
	}
	if want := read.storedHash(); s.storedHash != want {
		return fmt.Errorf("h2c: bad parameters: they have %s, but the curve and the method give %s", s.describe(), want.describe())
	}
	*p = *read
	return nil
}

func integers(list []*number) []*big.Int {
	ints := make([]*big.Int, len(list))
	for i, n := range list {
		ints[i] = (*big.Int)(n)
	}
	return ints
}

// decodeParams reads data, and checks all that takes no arithmetic.
func decodeParams(data []byte) (*storedParams, error) {
	if len(data) > maxParamsSize {
		return nil, fmt.Errorf("they have %d bytes, want at most %d", len(data), maxParamsSize)
	}
	root, err := rawjson.Parse(data)
	if err != nil {
		return nil, err
	}
	// The version comes first, since another one may have other fields.
	header, err := decodeStored[struct{ Version int }](data)
	if err != nil {
		return nil, err
	}
	if header.Version != paramsVersion {
		return nil, fmt.Errorf("the version is %d, want %d", header.Version, paramsVersion)
	}
	if err := checkShape(root); err != nil {
		return nil, err
	}
	s, err := decodeStored[storedParams](data)
	if err != nil {
		return nil, err
	}

	switch {
	case s.P == nil:
		return nil, errors.New("p is missing")
	case !slices.Contains([]Method{MethodCardan, MethodTrigonal, MethodSearch}, s.Method):
		return nil, fmt.Errorf("the method is %s, want cardan, trigonal or search", quote.Text(s.Method))
	case (s.Method == MethodTrigonal) != (len(s.Poles) > 0) || len(s.Poles) > maxPoles:
		return nil, fmt.Errorf("%s has %d poles, want 1 to %d for trigonal and none otherwise", s.Method, len(s.Poles), maxPoles)
	case s.Method == MethodSearch && len(s.M2)+len(s.M3) > 0:
		return nil, errors.New("search takes no m2 or m3")
	case s.Method != MethodSearch && (len(s.M2) != 3 || len(s.M3) != 4):
		return nil, fmt.Errorf("m2 and m3 have %d and %d coefficients, want 3 and 4", len(s.M2), len(s.M3))
	}
	residues := slices.Concat(s.F, s.M2, s.M3)
	for _, q := range s.Poles {
		residues = append(residues, q.X, q.Y)
	}
	for _, n := range integers(residues) {
		if n == nil {
			return nil, errors.New("a coefficient or a coordinate is missing")
		}
		if n.Cmp((*big.Int)(s.P)) >= 0 {
			return nil, fmt.Errorf("%#x is not below p", n)
		}
	}
	return s, nil
}

// checkShape refuses an unknown key and too long a list, before anything is built.
func checkShape(params rawjson.Value) error {
	if err := checkKeys(params, "version", "p", "f", "method", "poles", "m2", "m3", "candidates", "expander", "k", "L"); err != nil {
		return err
	}
	for key, value := range params.Members() {
		if n := value.Len(); n > maxParamsList {
			return fmt.Errorf("%s has %d elements, want at most %d", quote.Text(key), n, maxParamsList)
		}
		for _, element := range value.Elements() {
			if err := checkKeys(element, "x", "y"); err != nil { // only a pole has keys
				return err
			}
		}
	}
	return nil
}

// checkKeys refuses an object with a key that is not, in some case, a known one.
func checkKeys(object rawjson.Value, known ...string) error {
	for key := range object.Members() {
		if !slices.ContainsFunc(known, func(k string) bool { return strings.EqualFold(k, string(key)) }) {
			return fmt.Errorf("unknown field %s", quote.Text(key))
		}
	}
	return nil
}

// decodeStored is json.Unmarshal with a short error. That of package json repeats
// the whole of a number that does not fit.
func decodeStored[T any](data []byte) (*T, error) {
	v := new(T)
	err := json.Unmarshal(data, v)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		wrong.Value = quote.Name(wrong.Value)
	}
	return v, err
}
