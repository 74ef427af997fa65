package j127

import (
	"bytes"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/j127field"
	"example.com/hash2jac/internal/fields/j127scalar"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/cantor"
	"example.com/hash2jac/internal/testutil/fieldtest"
	"example.com/hash2jac/internal/testutil/kerneltest"
)

var (
	testField = kerneltest.Field[Element]{Field: j127field.Field{}, RBits: rBits, Lane: j127field.Lane, SetLane: j127field.SetLane}
	order     = j127scalar.Field{}.Modulus()
	oracle    = cantor.Curve{F: polynomial(Group{}.Model().Inert[:]...)} // on the inert model
)

// commonKernels returns the kernels that both groups have, for the inert model f.
func commonKernels(f *genus2.Curve[kerneltest.Element]) map[string]kerneltest.Kernel {
	type (
		element    = kerneltest.Element
		class      = genus2.Class[element]
		compressed = codec.Compressed[element]
		halfway    = codec.Decompression[element]
	)
	return map[string]kerneltest.Kernel{
		"add":    kerneltest.Of(f.Add, add, addLanes),
		"double": kerneltest.Of(f.Double, double, doubleLanes),
		"addSigned": kerneltest.Of(func(p class, q genus2.Affine[element], negative, zero ct.Mask) class {
			return multiply.AddSigned(f, testField.Constant(big.NewInt(1)), p, q, negative, zero)
		}, addSigned, kerneltest.None),
		"toAffine": kerneltest.Of(class.Affine, toAffine, toAffineLanes),
		"compress": kerneltest.Of(codec.Compress[element], compress, kerneltest.None),
		"startDecompression": kerneltest.Of(func(c compressed) halfway { return codec.StartDecompression(f, c) },
			startDecompression, startDecompressionLanes),
		"continueDecompression": kerneltest.Of(halfway.Continue, continueDecompression, continueDecompressionLanes),
		"finishDecompression": kerneltest.Of(func(d halfway, c compressed, root element) codec.Decompressed[element] {
			return d.Finish(f, c, root)
		}, finishDecompression, finishDecompressionLanes),
	}
}

func polynomial(xs ...Element) poly.Poly {
	var c []*big.Int
	for _, x := range xs {
		b := x.Bytes()
		c = append(c, new(big.Int).SetBytes(b[:]))
	}
	return poly.New(testField.Modulus(), c...)
}

func affine(p Class) Affine { return p.Affine(p.Denominator(Group{}.One()).Invert()) }

func toCantor(p Class) cantor.Class {
	if p.IsIdentity() == ct.True {
		return oracle.Identity()
	}
	a := affine(p)
	return cantor.Class{U: polynomial(a.U0, a.U1, Group{}.One()), V: polynomial(a.V0, a.V1), Infinity: polynomial()}
}

func fromCantor(d cantor.Class) Class {
	if d.U.Degree() == 0 {
		return Class{}
	}
	u, v := poly.Elements(testField.Field, d.U, 3), poly.Elements(testField.Field, d.V, 2)
	return Affine{U1: u[1], U0: u[0], V1: v[1], V0: v[0]}.Class(Group{}.One())
}

func scalar(k *big.Int) (b Scalar) {
	new(big.Int).Mod(k, order).FillBytes(b[:])
	return b
}

// byWindows returns k p, by the method that any curve has.
func byWindows(k *big.Int, p Class) Class {
	return multiply.ByWindows(Group{}, p, k.Bytes(), k.BitLen())
}

// pointAt returns a point of the inert model with the given x, if there is one. Alone it is no
// class, but Cantor's algorithm adds two of them to one.
func pointAt(x poly.Poly) (d cantor.Class, ok bool) {
	y := new(big.Int).ModSqrt(oracle.F.Eval(x).Coefficient(0), testField.Modulus())
	if y == nil {
		return d, false
	}
	return cantor.Class{U: x.Ints(0, 1).Sub(x), V: x.With(y), Infinity: x.Ints()}, true
}

// A family makes a class from a point and its x, or gives the identity if it cannot.
type family func(point cantor.Class, x poly.Poly) cantor.Class

// families returns those in which some formula meets a 0.
func families() map[string]family {
	withPointAt := func(point cantor.Class, x poly.Poly) cantor.Class {
		if other, ok := pointAt(x); ok {
			return oracle.Add(point, other)
		}
		return oracle.Identity()
	}
	all := map[string]family{
		"a double root": func(point cantor.Class, _ poly.Poly) cantor.Class { return oracle.Add(point, point) },
		"u1 = 0":        func(point cantor.Class, x poly.Poly) cantor.Class { return withPointAt(point, x.Neg()) },
		"v1 = 0": func(point cantor.Class, _ poly.Poly) cantor.Class {
			for _, x := range oracle.F.Sub(point.V.Mul(point.V)).Div(point.U).Roots() {
				return cantor.Class{U: point.U.Mul(x.Ints(0, 1).Sub(x)), V: point.V, Infinity: x.Ints()}
			}
			return oracle.Identity()
		},
		"v0 = 0": func(point cantor.Class, x poly.Poly) cantor.Class {
			line := point.V.Div(x).Mul(x.Ints(0, 1))
			for _, x := range oracle.F.Sub(line.Mul(line)).Div(point.U).Roots() {
				return cantor.Class{U: point.U.Mul(x.Ints(0, 1).Sub(x)), V: line, Infinity: x.Ints()}
			}
			return oracle.Identity()
		},
	}
	for i, root := range oracle.F.Roots() {
		all[fmt.Sprint("Weierstrass point ", i)] = func(point cantor.Class, _ poly.Poly) cantor.Class { return withPointAt(point, root) }
	}
	addFamilies(all)
	return all
}

// specials holds the identity and an element of order r from each family, in the order of their
// names. outsiders holds classes of those families that are not in the subgroup.
var specials, outsiders []Class

func findSpecials(t *testing.T) {
	if specials != nil {
		return
	}
	specials = []Class{{}}
	all := families()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		for n := int64(1); ; n++ {
			require.Less(t, n, int64(5000), "%s has no element of order r", name)
			point, ok := pointAt(oracle.F.Ints(n))
			if !ok || point.V.IsZero() {
				continue
			}
			p := fromCantor(all[name](point, oracle.F.Ints(n)))
			if p.IsIdentity() == ct.True {
				continue
			}
			if byWindows(order, p).IsIdentity() == ct.True {
				specials = append(specials, p)
				break
			}
			outsiders = append(outsiders, p)
		}
	}
}

// eachPath runs a test on each path. Without IFMA, lanes
// are slow, so it forces them on one path only, and not with -short.
func eachPath(t *testing.T, test func(t *testing.T, b *Batch)) {
	b := NewBatch()
	defer b.Release()
	cpu.EachPath(t, func(t *testing.T) {
		test(t, b)
		if cpu.AVX2 && !cpu.IFMA && !testing.Short() {
			ForceLanes = true
			defer func() { ForceLanes = false }()
			test(t, b)
		}
	}, &cpu.MULX, &cpu.AVX2, &cpu.IFMA)
}

// TestMultiply has each special element as the operand and as the result, and whatever else
// specialFactors asks for. All go through one batch, so each lane has special neighbours.
func TestMultiply(t *testing.T) {
	findSpecials(t)
	type product struct {
		k       *big.Int
		p, want Class
	}
	var products []product
	add := func(k *big.Int, p Class) { products = append(products, product{k, p, byWindows(k, p)}) }
	source := fieldtest.NewSource(order, 0)
	over := func(k *big.Int, p Class) Class { return byWindows(new(big.Int).ModInverse(k, order), p) }
	for _, p := range specials {
		k := new(big.Int).Or(source.Int(), big.NewInt(2))
		for _, k := range []*big.Int{big.NewInt(0), big.NewInt(1), big.NewInt(2), new(big.Int).Sub(order, big.NewInt(1)), k} {
			add(k, p)
		}
		if !testing.Short() {
			require.Equal(t, oracle.Multiply(k, toCantor(p)).String(), toCantor(products[len(products)-1].want).String())
		}
		add(k, over(k, p))
		require.Equal(t, ct.True, products[len(products)-1].want.Equal(p))
		for _, factor := range specialFactors(k) {
			add(k, over(factor, p))
		}
	}
	ordinary := byWindows(source.Int(), specials[1])
	for _, k := range specialScalars() {
		add(k, ordinary)
	}
	if testing.Short() {
		source.Shuffle(len(products), func(i, j int) { products[i], products[j] = products[j], products[i] })
		products = products[:Lanes+1]
	}

	eachPath(t, func(t *testing.T, b *Batch) {
		for part := range slices.Chunk(products, Lanes) {
			for i, c := range part {
				b.Points[i], b.Scalars[i] = c.p, scalar(c.k)
			}
			b.Multiply(len(part))
			for i, c := range part {
				k := scalar(c.k)
				Multiply(&c.p, &k, &c.p)
				require.Equal(t, ct.True, c.p.Equal(c.want), "times %v", c.k)
				require.Equal(t, ct.True, b.Points[i].Equal(c.want), "times %v, in a batch", c.k)
			}
		}
	})

	// Each term goes alone too, since in a sum the errors of two opposite scalars can cancel.
	for _, c := range products {
		got := VarTimeSum(1, func(int) multiply.Term[Element] { return multiply.Term[Element]{K: scalar(c.k), P: c.p} })
		require.Equal(t, ct.True, got.Equal(c.want), "times %v, as a sum of one", c.k)
	}

	// Sums of a few terms and of many take different ways.
	sizes := []int{0, 1, 5, 9, 40, 600, 8193}
	if testing.Short() {
		sizes = []int{0, 1, 9, 50}
	}
	for _, n := range sizes {
		var want Class
		for i := range n {
			want = Group{}.Add(want, products[(n+i)%len(products)].want)
		}
		got := VarTimeSum(n, func(i int) multiply.Term[Element] {
			c := products[(n+i)%len(products)]
			return multiply.Term[Element]{K: scalar(c.k), P: c.p}
		})
		require.Equal(t, ct.True, got.Equal(want), "a sum of %d", n)
	}
}

// TestMultiplyInEachLane moves the special elements along, until each has been in every lane.
func TestMultiplyInEachLane(t *testing.T) {
	if !cpu.IFMA {
		t.Skip("could not run the IFMA path: this processor or build lacks it")
	}
	findSpecials(t)
	k, b := fieldtest.NewSource(order, 0).Int(), NewBatch()
	defer b.Release()
	k.SetBit(k, 100, 1)
	var want []Class
	for _, p := range specials {
		want = append(want, byWindows(k, p))
	}
	for shift := range specials {
		for i := range Lanes {
			b.Points[i], b.Scalars[i] = specials[(i+shift)%len(specials)], scalar(k)
		}
		b.Multiply(Lanes)
		for i := range Lanes {
			j := (i + shift) % len(specials)
			require.Equal(t, ct.True, b.Points[i].Equal(want[j]), "element %d in lane %d", j, i)
		}
	}
}

func encode(p Class) []byte {
	var b [codec.Size]byte
	codec.Encode(Group{}, &b, &p)
	return b[:]
}

// TestDecode puts each bad encoding in turn among the special elements.
func TestDecode(t *testing.T) {
	findSpecials(t)
	var good []Class
	var data []byte
	for i := range Lanes {
		good = append(good, specials[i%len(specials)])
		data = append(data, encode(good[i])...)
	}
	// An odd norm of 0, and a u that has no v with either norm.
	zeroNorm := encode(specials[1])
	require.Equal(t, Element{}, affine(specials[1]).Norm(affine(specials[1]).V1, affine(specials[1]).V0))
	zeroNorm[0] |= 0x80
	noV := make([]byte, codec.Size)
	for noV[31] = 1; big.Jacobi(oracle.F.Ints(int64(noV[31]), 0, 1).Resultant(oracle.F).Coefficient(0), testField.Modulus()) != -1; {
		noV[31]++
	}
	bad := map[string][][]byte{
		"not below p":   {append(bytes.Repeat([]byte{0xff}, 31), 0x7f), append(make([]byte, 16), testField.Modulus().Bytes()...)},
		"no v exists":   {noV},
		"not canonical": {zeroNorm},
	}
	for i, p := range outsiders {
		if !testing.Short() || i%8 == 0 {
			bad["outside the subgroup"] = append(bad["outside the subgroup"], encode(p))
		}
	}

	eachPath(t, func(t *testing.T, b *Batch) {
		check := func(data []byte, wantN int) error {
			n, err := b.Decode(data)
			require.Equal(t, wantN, n)
			for i := range n {
				require.Equal(t, ct.True, b.Points[i].Equal(good[i]))
			}
			return err
		}
		require.NoError(t, check(data, Lanes))
		for cause, encodings := range bad {
			for i, encoding := range encodings {
				_, err := codec.Decode(Group{}, encoding)
				require.ErrorContains(t, err, cause)
				if i < 3 || cpu.IFMA {
					at, spoilt := (7*i+len(cause))%Lanes, slices.Clone(data)
					copy(spoilt[len(data)-codec.Size:], noV) // a later fault is not the one to report
					copy(spoilt[at*codec.Size:], encoding)
					require.ErrorContains(t, check(spoilt, at), cause)
				}
			}
		}
	})
}

func TestLookup(t *testing.T) {
	c := fieldtest.NewChecker(t, testField.Field, 0)
	var table multiply.Row[Element]
	for i := range table {
		p := &table[i]
		for _, x := range []*Element{&p.U1, &p.U0, &p.V1, &p.V0} {
			*x, _ = c.Draw()
		}
	}
	cpu.EachPath(t, func(t *testing.T) {
		for _, n := range []int{8, len(table)} {
			for i, want := range append(table[:n:n], Affine{}) {
				got := table[3]
				lookup(&got, table[:n], uint64(i))
				require.Equal(t, want, got)
			}
		}
	}, &cpu.AVX2)
}

func BenchmarkGroup(b *testing.B) {
	batch, uniform := NewBatch(), len(Batch{}.Uniform)/Lanes
	for i := range batch.Uniform {
		batch.Uniform[i] = byte(i * i >> 3)
	}
	batch.Hash(Lanes, uniform)
	p, k := batch.Points[0], scalar(big.NewInt(-3))
	q, data := affine(p), bytes.Repeat(encode(p), Lanes)
	c := Group{}.Compress(q.Class(Group{}.One()), Group{}.One())
	for _, op := range []struct {
		name string
		run  func()
	}{
		{"add", func() { add(&p, &p, &batch.Points[1]) }},
		{"double", func() { double(&p, &p) }},
		{"FromUniform", func() { FromUniform(&p, batch.Uniform[:uniform]) }},
		{"Multiply", func() { Multiply(&p, &k, &p) }},
		{"Decompress", func() { Group{}.Decompress(c) }},
		{"addLanes", func() { addLanes(&batch.p, &batch.p, &batch.p) }},
		{"doubleLanes", func() { doubleLanes(&batch.p, &batch.p) }},
		{"Batch.Hash", func() { batch.Hash(Lanes, uniform) }},
		{"Batch.Multiply", func() { batch.Multiply(Lanes) }},
		{"Batch.Decode", func() {
			if _, err := batch.Decode(data); err != nil {
				b.Fatal(err)
			}
		}},
	} {
		b.Run(op.name, func(b *testing.B) {
			for b.Loop() {
				op.run()
			}
		})
	}
}
