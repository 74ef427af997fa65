package h2c

import (
	"crypto"
	"errors"
	"fmt"

	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/expand/catalog"
)

// An Expander is one of RFC 9380's expand_message functions (section 5.3) at a
// security level of k bits. It is safe for concurrent use. Make one with [XMD]
// or [XOF]: the zero value is refused wherever it is used.
//
// Expanders with the same function and level are equal under ==. JSON and gob
// store both.
type Expander struct{ e expand.Expander }

var errNoExpander = errors.New("h2c: the Expander is the zero value; make one with XMD or XOF")

// XMD returns expand_message_xmd with h, which is any SHA-2, SHA-3 or BLAKE2b
// hash of at least 2k bits. It need not be linked in by the caller. The security
// level k is at least 80 bits, and should be at least that of the group.
func XMD(h crypto.Hash, k int) (Expander, error) {
	e, ok := catalog.XMD[h]
	if !ok {
		return Expander{}, fmt.Errorf("h2c: expand_message_xmd takes SHA-2, SHA-3 or BLAKE2b, not %v", h)
	}
	return atLevel(e, k)
}

// An Extendable names an extendable-output function.
type Extendable int

// The functions that [XOF] takes.
const (
	SHAKE128 Extendable = iota + 1 // for k up to 128
	SHAKE256                       // for k up to 256
	BLAKE2Xb                       // BLAKE2X on BLAKE2b, for k up to 256
)

// XOF returns expand_message_xof with x, for a security level of k bits. k is
// at least 80, and should be at least the level of the group.
func XOF(x Extendable, k int) (Expander, error) {
	e, ok := xofs[x]
	if !ok {
		return Expander{}, fmt.Errorf("h2c: expand_message_xof takes SHAKE128, SHAKE256 or BLAKE2Xb, not Extendable(%d)", x)
	}
	return atLevel(e, k)
}

// xofs holds what XOF takes, each at its highest security level.
var xofs = map[Extendable]*expand.Expander{
	SHAKE128: expand.XOFSHAKE128,
	SHAKE256: expand.XOFSHAKE256,
	BLAKE2Xb: catalog.XOFBLAKE2Xb,
}

func atLevel(e *expand.Expander, k int) (Expander, error) {
	lower, err := e.AtLevel(k)
	return Expander{lower}, err
}

// String returns the expander's name as suite IDs spell it: "XMD:SHA-256".
func (e Expander) String() string {
	if e == (Expander{}) {
		return "no expander"
	}
	return e.e.String()
}

// Expand returns n uniform bytes made from msg and the domain separation tag
// dst. The tag must not be empty; one of more than 255 bytes is hashed first,
// as in section 5.3.3. n is at most 65535, and at most 255 outputs of the hash
// for expand_message_xmd.
func (e Expander) Expand(msg, dst []byte, n int) ([]byte, error) {
	if e == (Expander{}) {
		return nil, errNoExpander
	}
	tag, err := e.e.Prepare(dst)
	if err != nil {
		return nil, err
	}
	if err := e.e.CheckLength(n); err != nil {
		return nil, err
	}
	out := make([]byte, n)
	return out, tag.Expand(out, msg)
}
