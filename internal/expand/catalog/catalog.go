// Package catalog lists every expander that package h2c offers, each at its
// highest security level. It is apart from package expand so that a suite does
// not link hashes that it has no use for.
package catalog

import (
	"crypto"
	_ "crypto/sha256" // for registered
	_ "crypto/sha3"   // for registered
	_ "crypto/sha512" // for registered
	"fmt"
	"maps"
	"slices"

	"golang.org/x/crypto/blake2b"

	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/quote"
)

// XMD holds expand_message_xmd with each hash. It must not be modified.
var XMD = map[crypto.Hash]*expand.Expander{
	crypto.SHA224:      registered(crypto.SHA224),
	crypto.SHA256:      expand.XMDSHA256,
	crypto.SHA384:      expand.XMDSHA384,
	crypto.SHA512:      expand.XMDSHA512,
	crypto.SHA512_224:  registered(crypto.SHA512_224),
	crypto.SHA512_256:  registered(crypto.SHA512_256),
	crypto.SHA3_224:    registered(crypto.SHA3_224),
	crypto.SHA3_256:    registered(crypto.SHA3_256),
	crypto.SHA3_384:    registered(crypto.SHA3_384),
	crypto.SHA3_512:    registered(crypto.SHA3_512),
	crypto.BLAKE2b_256: registered(crypto.BLAKE2b_256),
	crypto.BLAKE2b_384: registered(crypto.BLAKE2b_384),
	crypto.BLAKE2b_512: registered(crypto.BLAKE2b_512),
}

// registered returns expand_message_xmd with a hash that one of this file's
// imports registers with package crypto.
func registered(h crypto.Hash) *expand.Expander { return expand.XMD(h.String(), h.Size(), h.New) }

// XOFBLAKE2Xb is expand_message_xof with BLAKE2X on BLAKE2b. Package expand has
// the two with SHAKE.
var XOFBLAKE2Xb = expand.XOF("BLAKE2Xb", 256, newBLAKE2X)

// Named returns the expander with a name such as "XMD:SHA-256", at a security
// level of k bits.
func Named(name string, k int) (expand.Expander, error) {
	xofs := []*expand.Expander{expand.XOFSHAKE128, expand.XOFSHAKE256, XOFBLAKE2Xb}
	for _, e := range slices.AppendSeq(xofs, maps.Values(XMD)) {
		if e.String() == name {
			return e.AtLevel(k)
		}
	}
	return expand.Expander{}, fmt.Errorf(`h2c: no expander is named %s, want a name such as "XMD:SHA-256" or "XOF:SHAKE128"`, quote.Text(name))
}

// blake2X is an expand.Sponge.
type blake2X struct{ blake2b.XOF }

func newBLAKE2X(n int) (expand.Sponge, error) {
	x, err := blake2b.NewXOF(uint32(n), nil)
	return blake2X{x}, err
}

func (x blake2X) Clone() (expand.Sponge, error) { return blake2X{x.XOF.Clone()}, nil }
