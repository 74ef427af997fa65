package registry

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/nisthash"
	"example.com/hash2jac/suites/nist"
)

func nistSuites() []Suite {
	return []Suite{
		nistSuite(nist.P256SSWURO, nisthash.P256SSWU, nist.NewP256Hasher, (*nist.P256Hasher).Hash),
		nistSuite(nist.P256SSWUNU, nisthash.P256SSWU, nist.NewP256Encoder, (*nist.P256Encoder).Encode),
		nistSuite(nist.P384SSWURO, nisthash.P384SSWU, nist.NewP384Hasher, (*nist.P384Hasher).Hash),
		nistSuite(nist.P384SSWUNU, nisthash.P384SSWU, nist.NewP384Encoder, (*nist.P384Encoder).Encode),
		nistSuite(nist.P384IcartRO, nisthash.P384Icart, nist.NewP384Hasher, (*nist.P384Hasher).Hash),
		nistSuite(nist.P384IcartNU, nisthash.P384Icart, nist.NewP384Encoder, (*nist.P384Encoder).Encode),
		nistSuite(nist.P521SSWURO, nisthash.P521SSWU, nist.NewP521Hasher, (*nist.P521Hasher).Hash),
		nistSuite(nist.P521SSWUNU, nisthash.P521SSWU, nist.NewP521Encoder, (*nist.P521Encoder).Encode),
	}
}

type nistPoint[P any] interface {
	nisthash.Point[P]
	BytesCompressed() []byte
}

func nistSuite[ID ~string, E field.Element[E], P nistPoint[P], S stream[P], H streamer[P, S]](
	id ID, method func() *nisthash.Method[E, P], construct func(ID, []byte) (H, error), hash func(H, []byte) (P, error),
) Suite {
	return newSuite(id, func() Target {
		m := method()
		size := m.Field.Size()
		identity := func() Value { return Value{Infinity: make(Number, size)} }
		images := func(u []E) (values []Value) {
			for _, q := range m.Map(u...) {
				// Declassified: a Value is published.
				if ct.Declassify(q.Identity) {
					values = append(values, identity())
				} else {
					values = append(values, affine(m.Field, q.X, q.Y))
				}
			}
			return values
		}
		return &named[E, P]{
			field: m.Field, expander: m.Expander, count: pointCount(id, 1),
			points: images,
			bind:   bindTo(id, construct, hash),
			encode: P.BytesCompressed,
			describe: func(p P) Value {
				xy := p.Bytes()[1:]
				if len(xy) == 0 {
					return identity()
				}
				return Value{X: xy[:size], Y: xy[size:]}
			},
		}
	})
}
