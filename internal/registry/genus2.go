package registry

import (
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fp127"
	"example.com/hash2jac/internal/fp1271"
	"example.com/hash2jac/internal/jac127"
	"example.com/hash2jac/internal/jac1271"
	"example.com/hash2jac/internal/law"
	"example.com/hash2jac/internal/search"
	"example.com/hash2jac/suites/gs127"
	"example.com/hash2jac/suites/j127"
)

func genus2Suites() []Suite {
	return []Suite{
		j127Suite(j127.SHA256RO, expand.XMDSHA256, j127.NewHasher, (*j127.Hasher).Hash),
		j127Suite(j127.SHA256NU, expand.XMDSHA256, j127.NewEncoder, (*j127.Encoder).Encode),
		j127Suite(j127.SHAKE128RO, expand.XOFSHAKE128, j127.NewHasher, (*j127.Hasher).Hash),
		j127Suite(j127.SHAKE128NU, expand.XOFSHAKE128, j127.NewEncoder, (*j127.Encoder).Encode),
		newSuite(gs127.SHA256RO, gs127Target),
	}
}

func j127Suite[ID ~string, H streamer[*j127.Point, *j127.Stream]](
	id ID, e *expand.Expander, construct func(ID, []byte) (H, error), hash func(H, []byte) (*j127.Point, error),
) Suite {
	images := func(u []fp127.Element) []Value {
		q := make([]law.Point[fp127.Element], len(u))
		jac127.Map(q, u)
		return finitePoints(fp127.Field{}, q)
	}
	return newSuite(id, func() Target {
		return &named[fp127.Element, *j127.Point]{
			field: fp127.Field{}, expander: e, count: pointCount(id, 2),
			points: images,
			bind:   bindTo(id, construct, hash),
			encode: (*j127.Point).Bytes,
			describe: func(p *j127.Point) Value {
				m := p.Mumford()
				return element127(m.U, m.V, p.Bytes())
			},
		}
	})
}

func gs127Target() Target {
	type element = fp1271.Element
	var f field.Field[element] = fp1271.Field{}
	return &named[element, *gs127.Point]{
		field: f, expander: expand.XMDSHA256, count: jac1271.Inputs,
		image: func(u element) (Value, error) {
			m, err := gs127Map()
			if err != nil {
				return Value{}, err
			}
			q, err := m.Apply(u)
			if err != nil {
				return Value{}, err
			}
			return finitePoints(f, []law.Point[element]{q})[0], nil
		},
		points: func(u []element) []Value {
			q := jac1271.Find((*[jac1271.Inputs]element)(u))
			return finitePoints(f, q[:])
		},
		bind:   bindTo(gs127.SHA256RO, gs127.NewHasher, (*gs127.Hasher).Hash),
		encode: (*gs127.Point).Bytes,
		describe: func(p *gs127.Point) Value {
			m := p.Mumford()
			return element127(m.U, m.V, p.Bytes())
		},
	}
}

// gs127Map returns the search's map from one element, which the hash does not use.
var gs127Map = sync.OnceValues(func() (*search.Map[fp1271.Element], error) {
	return search.NewMap(fp1271.Field{}, jac1271.Coefficients())
})

// finitePoints returns the affine form of points whose Z is not 0.
func finitePoints[E field.Element[E]](f field.Field[E], q []law.Point[E]) []Value {
	values := make([]Value, len(q))
	for i, p := range q {
		w := field.Invert(f, p.Z)
		values[i] = affine(f, p.X.Mul(w), p.Y.Mul(w).Mul(w.Square()))
	}
	return values
}

func element127(u [3][16]byte, v [2][16]byte, encoding []byte) Value {
	return mumford([]Number{u[0][:], u[1][:], u[2][:]}, []Number{v[0][:], v[1][:]}, encoding)
}
