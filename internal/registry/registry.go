// Package registry puts the named suites and custom curves behind one interface
// without type parameters, for packages suites and vectors and for the command.
//
// [Hasher.Sum] takes constant time. Everything that returns an [Entry] or a
// [Value] is there to publish it, and does not.
package registry

import (
	"fmt"
	"io"
	"math/big"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/quote"
)

// A Target is a suite or a custom curve. It is safe for concurrent use.
type Target interface {
	// NewHasher binds the hash to a domain separation tag.
	NewHasher(dst []byte) (Hasher, error)
	// Map returns the image on the curve of u, which must lie in [0, p).
	Map(u *big.Int) (Value, error)
}

// A Hasher is a Target bound to a tag. It is safe for concurrent use.
type Hasher interface {
	// Sum returns the encoding of the hash of m.
	Sum(m Message) ([]byte, error)
	// Trace returns the stages u, Q and P of the hash of m.
	Trace(m Message) (Entry, error)
}

// A Message is Head, followed by all of Rest unless that is nil.
type Message struct {
	Head []byte
	Rest io.Reader
}

// copyTo writes the whole message to w, in constant memory.
func (m Message) copyTo(w io.Writer) error {
	_, err := w.Write(m.Head)
	if err == nil && m.Rest != nil {
		_, err = io.Copy(w, m.Rest)
	}
	return err
}

// element returns u as an element of f, without reducing it.
func element[E field.Element[E]](f field.Field[E], u *big.Int) (x E, err error) {
	if p := f.Modulus(); u.Sign() < 0 || u.Cmp(p) >= 0 {
		shown := fmt.Sprintf("%#x", u)
		if u.BitLen() > p.BitLen()+8 { // else it is worth comparing with p
			shown = quote.Name(shown)
		}
		return x, fmt.Errorf("%s is not a field element: want at least 0 and less than p = %#x", shown, p)
	}
	return field.VarTimeFromBigInt(f, u), nil
}

// encode returns each of xs, which are elements of f, as f.Size() bytes.
func encode[E field.Element[E]](f field.Field[E], xs ...E) []Number {
	numbers := make([]Number, len(xs))
	for i, x := range xs {
		numbers[i], _ = f.Encode(x) //nolint:errcheck // Encode fails only for an element of another field
	}
	return numbers
}

func affine[E field.Element[E]](f field.Field[E], x, y E) Value {
	xy := encode(f, x, y)
	return Value{X: xy[0], Y: xy[1]}
}
