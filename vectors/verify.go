package vectors

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"example.com/hash2jac/internal/pipeline"
)

// A Report says what [Verify] has checked.
type Report struct {
	Name    string   // the ID of the suite, or the name of the expander or the map
	Vectors int      // at least 1
	Stages  []string // those that some vector gives, in the order of the hash
}

// A Mismatch is the first value in a file that differs from the computed one.
type Mismatch struct {
	Vector int    // its index in the file, from 0
	Stage  string // "u", "Q" or "P"; for an expander, "uniform_bytes"
	Path   string // the value's place in the vector, such as "Q[1].x"

	File, Computed string
}

func (m *Mismatch) Error() string {
	return fmt.Sprintf("vector %d: stage %s differs: %s is %s in the file, computed %s", m.Vector, m.Stage, m.Path, m.File, m.Computed)
}

// Verify recomputes every vector of a known-answer file: one of this package,
// one of the CFRG's for a NIST curve or an expander, or anybody's in the same
// layout. It reads UTF-8 and UTF-16, and hex in either case, with or without 0x.
//
// A vector may leave out stages, but a file or a vector with nothing to check is
// an error. If a value is wrong, the error is a *[Mismatch].
func Verify(data []byte) (Report, error) {
	report, err := verify(data)
	if err != nil {
		if _, ok := errors.AsType[*Mismatch](err); !ok {
			err = fmt.Errorf("vectors: %w", err)
		}
		return Report{}, err
	}
	return report, nil
}

func verify(data []byte) (Report, error) {
	text, err := toUTF8(data)
	if err != nil {
		return Report{}, err
	}
	if err := checkSyntax(text); err != nil {
		return Report{}, err
	}
	kind, err := decode[struct{ Ciphersuite, Encoding, Tests json.RawMessage }](text)
	switch {
	case err != nil:
		return Report{}, err
	case kind.Ciphersuite != nil:
		return verifySuite(text)
	case kind.Encoding != nil:
		return verifyMap(text)
	case kind.Tests != nil:
		return verifyExpander(text)
	}
	return Report{}, errors.New(`the file has no "ciphersuite", nor the "encoding" of a map or the "tests" of an expander`)
}

// A tag holds the two ways to give a file's domain separation tag.
type tag struct {
	DST    *string        `json:"dst"`
	DSTHex pipeline.Bytes `json:"dstHex"`
}

// A message holds the two ways to give a vector's message.
type message struct {
	Msg    *string        `json:"msg"`
	MsgHex pipeline.Bytes `json:"msgHex"`
}

// either returns the bytes that are given as text or in hex.
func either(key string, text *string, hex pipeline.Bytes) ([]byte, error) {
	if (text == nil) == (hex == nil) {
		return nil, fmt.Errorf("want exactly one of %q and %q", key, key+"Hex")
	}
	if text != nil {
		return []byte(*text), nil
	}
	return hex, nil
}

// eachVector decodes vectors as V, has check compare each with what it
// computes, and reports on the stages, which are listed in their order.
func eachVector[V any](name string, vectors []json.RawMessage, stages []string, check func(V, *comparison) error) (Report, error) {
	if len(vectors) == 0 {
		return Report{}, errors.New("the file has no vectors: there is nothing to check")
	}
	var seen []string
	for i, raw := range vectors {
		c := comparison{vector: i}
		v, err := decode[V](raw)
		if err == nil {
			err = check(v, &c)
		}
		switch {
		case err != nil:
			return Report{}, fmt.Errorf("vector %d: %w", i, err)
		case c.err != nil:
			return Report{}, c.err
		case len(c.checked) == 0:
			return Report{}, fmt.Errorf("vector %d has none of %q: there is nothing to check", i, stages)
		}
		seen = append(seen, c.checked...)
	}
	stages = slices.DeleteFunc(slices.Clone(stages), func(s string) bool { return !slices.Contains(seen, s) })
	return Report{Name: cmp.Or(name, "unnamed"), Vectors: len(vectors), Stages: stages}, nil
}

// A suiteVector is an entry of a suite's file. The CFRG writes Q as Q0 and Q1,
// or as one point that is not in an array.
type suiteVector struct {
	message
	U              []pipeline.Number `json:"u"`
	Q              oneOrMany
	Q0, Q1, Q2, Q3 *pipeline.Value
	P              *pipeline.Value
}

type oneOrMany []pipeline.Value

func (q *oneOrMany) UnmarshalJSON(text []byte) (err error) {
	if text[0] == '{' {
		text = slices.Concat([]byte("["), text, []byte("]"))
	}
	if *q, err = decode[[]pipeline.Value](text); err != nil {
		return fmt.Errorf("in Q: %w", err)
	}
	return nil
}

func verifySuite(text []byte) (Report, error) {
	file, err := decode[struct {
		tag
		Ciphersuite string            `json:"ciphersuite"`
		Vectors     []json.RawMessage `json:"vectors"`
	}](text)
	if err != nil {
		return Report{}, err
	}
	suite, err := pipeline.Lookup(file.Ciphersuite)
	if err != nil {
		return Report{}, err
	}
	dst, err := either("dst", file.DST, file.DSTHex)
	if err != nil {
		return Report{}, err
	}
	h, err := suite.NewHasher(dst)
	if err != nil {
		return Report{}, err
	}
	return eachVector(suite.ID, file.Vectors, []string{"u", "Q", "P"}, func(v suiteVector, c *comparison) error {
		msg, err := either("msg", v.Msg, v.MsgHex)
		if err != nil {
			return err
		}
		computed, err := h.Trace(pipeline.Message{Head: msg})
		if err != nil {
			return err
		}
		v.compare(c, computed)
		return nil
	})
}

func (v suiteVector) compare(c *comparison, computed pipeline.Entry) {
	if v.U != nil {
		c.begin("u")
		list(c, "u", v.U, computed.U, c.number)
	}
	if v.Q != nil {
		c.begin("Q")
		list(c, "Q", v.Q, computed.Q, c.value)
	}
	for i, q := range []*pipeline.Value{v.Q0, v.Q1, v.Q2, v.Q3} {
		if q == nil {
			continue
		}
		c.begin("Q")
		if path := fmt.Sprint("Q", i); i < len(computed.Q) {
			c.value(path, *q, computed.Q[i])
		} else {
			c.differ(path, "a point", absent)
		}
	}
	if v.P != nil {
		c.begin("P")
		computed.P.Bytes = computed.Encoding
		c.value("P", *v.P, computed.P)
	}
}
