package registry

import (
	"math/big"
	"sync"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fields/gs127field"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/group"
	"example.com/hash2jac/internal/jac127"
	"example.com/hash2jac/internal/jac1271"
	"example.com/hash2jac/internal/law"
	"example.com/hash2jac/internal/search"
)

// genus2 is a suite of J127 or GS127.
type genus2[E group.Element[E]] struct {
	field    field.Field[E]
	group    group.Group[E]
	expander *expand.Expander
	size     int // bytes of the expanded message
	elements int // in u
	points   int // in Q

	hash  func(p *law.Class[E], q []law.Point[E], u []E, uniform []byte)
	image func(u E) (law.Point[E], error)
}

// j127 returns the suite that expands each message to size bytes.
func j127(e *expand.Expander, size int) stages {
	return genus2[j127field.Element]{
		field: j127field.Field{}, group: jac127.Group{}, hash: jac127.Stages,
		expander: e, size: size, elements: size / jac127.L, points: size / jac127.L,
		image: func(u j127field.Element) (jac127.Point, error) {
			var q [1]jac127.Point
			jac127.Map(q[:], []j127field.Element{u})
			return q[0], nil
		},
	}
}

func gs127() stages {
	// The hash draws its points together, and has no use for the map from one element.
	single := sync.OnceValues(func() (*search.Map[gs127field.Element], error) {
		return search.NewMap(gs127field.Field{}, jac1271.Coefficients())
	})
	return genus2[gs127field.Element]{
		field: gs127field.Field{}, group: jac1271.Group{}, hash: jac1271.Stages,
		expander: expand.XMDSHA256, size: jac1271.Inputs * jac1271.L, elements: jac1271.Inputs, points: jac1271.Points,
		image: func(u gs127field.Element) (jac1271.Point, error) {
			m, err := single()
			if err != nil {
				return jac1271.Point{}, err
			}
			return m.Apply(u)
		},
	}
}

func (s genus2[E]) expansion() (*expand.Expander, int) { return s.expander, s.size }

func (s genus2[E]) run(uniform []byte) (u []E, q []law.Point[E], p law.Class[E], encoding [group.Size]byte) {
	u, q = make([]E, s.elements), make([]law.Point[E], s.points)
	s.hash(&p, q, u, uniform)
	group.Encode(s.group, &encoding, &p)
	return u, q, p, encoding
}

func (s genus2[E]) sum(uniform []byte) ([]byte, error) {
	_, _, _, encoding := s.run(uniform)
	return encoding[:], nil
}

func (s genus2[E]) trace(uniform []byte) (Entry, error) {
	u, q, p, encoding := s.run(uniform)
	m := group.ToMumford(s.group, p)
	e := Entry{Encoding: encoding[:]}
	e.P = Mumford([]Number{m.U[0][:], m.U[1][:], m.U[2][:]}, []Number{m.V[0][:], m.V[1][:]}, e.Encoding)
	for _, x := range u {
		e.U = append(e.U, s.number(x))
	}
	for _, point := range q {
		e.Q = append(e.Q, s.value(point))
	}
	return e, nil
}

func (s genus2[E]) Map(u *big.Int) (Value, error) {
	x, err := Element(s.field, u)
	if err != nil {
		return Value{}, err
	}
	q, err := s.image(x)
	return s.value(q), err
}

// value returns (X/Z, Y/Z³). Neither map reaches infinity, so Z is not 0.
func (s genus2[E]) value(q law.Point[E]) Value {
	w := q.Z.Invert()
	return Value{X: s.number(q.X.Mul(w)), Y: s.number(q.Y.Mul(w).Mul(w.Square()))}
}

func (genus2[E]) number(x E) Number {
	b := x.Bytes()
	return b[:]
}
