package registry

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/quote"
)

// A Suite is a Target with an ID. Its set-up runs on first use.
type Suite struct {
	ID     string
	target func() Target
}

func newSuite[ID ~string](id ID, build func() Target) Suite {
	return Suite{string(id), sync.OnceValue(build)}
}

// NewHasher implements Target.
func (s Suite) NewHasher(dst []byte) (Hasher, error) { return s.target().NewHasher(dst) }

// Map implements Target.
func (s Suite) Map(u *big.Int) (Value, error) { return s.target().Map(u) }

// isRandomOracle reads the encoding type in an ID (RFC 9380, section 8.10).
func isRandomOracle[ID ~string](id ID) bool { return strings.HasSuffix(string(id), "_RO_") }

// pointCount returns the number of points that a suite adds on a curve of the
// given genus.
func pointCount[ID ~string](id ID, genus int) int {
	if isRandomOracle(id) {
		return 2 * genus
	}
	return genus
}

// RandomOracle reports whether s is hash_to_curve, and not encode_to_curve.
func (s Suite) RandomOracle() bool { return isRandomOracle(s.ID) }

// Suites returns every suite, the default first. The caller must not modify
// the slice.
var Suites = sync.OnceValue(func() []Suite { return slices.Concat(genus2Suites(), nistSuites()) })

// Lookup returns the suite with exactly the given ID.
func Lookup(id string) (Suite, error) {
	// The usual slips are the case, a file name's "-" and the last "_".
	loose := strings.NewReplacer(":", "", "-", "", "_", "", " ", "")
	hint, wanted := "", loose.Replace(id)
	for _, s := range Suites() {
		if s.ID == id {
			return s, nil
		}
		if strings.EqualFold(loose.Replace(s.ID), wanted) {
			hint = "; did you mean " + s.ID + "?"
		}
	}
	if id == "" {
		return Suite{}, errors.New("the suite ID is empty")
	}
	return Suite{}, fmt.Errorf("unknown suite %s%s", quote.Text(id), hint)
}

// named is the Target of a suite whose field elements have type E, and whose
// results have type P. P comes from the functions that the suite's package
// exports. They keep u and Q to themselves, so those are computed beside them.
type named[E field.Element[E], P any] struct {
	field    field.Field[E]
	expander *expand.Expander
	count    int // of field elements

	points func(u []E) []Value // the stage Q
	// image is the map of a suite whose Q are not the images of its u. For the
	// others it is nil.
	image func(u E) (Value, error)

	bind     binder[P]
	encode   func(P) []byte
	describe func(P) Value
}

// A binder makes a suite's own hasher or encoder, and returns its methods.
type binder[P any] func(dst []byte) (exported[P], error)

type exported[P any] struct {
	hash   func(msg []byte) (P, error)
	stream func() stream[P]
}

type stream[P any] interface {
	io.Writer
	Point() (P, error)
}

// A streamer is a hasher or an encoder, whose stream has the concrete type S.
type streamer[P any, S stream[P]] interface{ Stream() S }

// bindTo returns the binder for a constructor and the method that hashes.
func bindTo[ID ~string, P any, S stream[P], H streamer[P, S]](id ID, construct func(ID, []byte) (H, error), hash func(H, []byte) (P, error)) binder[P] {
	return func(dst []byte) (exported[P], error) {
		h, err := construct(id, dst)
		return exported[P]{
			hash:   func(msg []byte) (P, error) { return hash(h, msg) },
			stream: func() stream[P] { return h.Stream() },
		}, err
	}
}

func (n *named[E, P]) Map(u *big.Int) (Value, error) {
	x, err := element(n.field, u)
	if err != nil {
		return Value{}, err
	}
	if n.image != nil {
		return n.image(x)
	}
	return n.points([]E{x})[0], nil
}

func (n *named[E, P]) NewHasher(dst []byte) (Hasher, error) {
	public, err := n.bind(dst)
	if err != nil {
		return nil, err
	}
	size := n.expander.ElementLength(n.field.Modulus().BitLen())
	elements, err := expand.NewHasher(n.expander, dst, n.count*size, func(uniform []byte) ([]E, error) {
		return expand.Elements(n.field.Reduce, uniform, size), nil
	})
	if err != nil {
		return nil, err
	}
	return &namedHasher[E, P]{n, public, elements}, nil
}

type namedHasher[E field.Element[E], P any] struct {
	*named[E, P]
	exported[P]
	elements *expand.Hasher[[]E]
}

func (h *namedHasher[E, P]) point(m Message) (p P, err error) {
	if m.Rest == nil {
		return h.hash(m.Head)
	}
	s := h.stream()
	if err := m.copyTo(s); err != nil {
		return p, err
	}
	return s.Point()
}

func (h *namedHasher[E, P]) Sum(m Message) ([]byte, error) {
	p, err := h.point(m)
	if err != nil {
		return nil, err
	}
	return h.encode(p), nil
}

func (h *namedHasher[E, P]) Trace(m Message) (Entry, error) {
	elements := h.elements.Stream()
	if _, err := elements.Write(m.Head); err != nil {
		return Entry{}, err
	}
	if m.Rest != nil {
		m.Rest = io.TeeReader(m.Rest, elements)
	}
	p, err := h.point(m)
	if err != nil {
		return Entry{}, err
	}
	u, err := elements.Result()
	if err != nil {
		return Entry{}, err
	}
	return Entry{U: encode(h.field, u...), Q: h.points(u), P: h.describe(p), Encoding: h.encode(p)}, nil
}
