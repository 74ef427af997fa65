// Package kerneltest compares each form of a compiled kernel with the generic formula that
// it was compiled from, run on math/big.
//
// Formulas have no branch, so their inputs need not be on a curve. They can have edge-case
// limbs, and so can some results: only one that is nearly 0 can show that its last
// reduction is missing.
package kerneltest

import (
	"math/big"
	"reflect"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/lanes"
	"example.com/hash2jac/internal/setup/poly"
	"example.com/hash2jac/internal/testutil/fieldtest"
)

// A Field is a 127-bit field, with what the test needs to get at its lanes.
type Field[E field.Element[E]] struct {
	field.Field[E]
	RBits   uint // the field holds x as x 2^RBits
	Lane    func(x *lanes.Element, i int) E
	SetLane func(z *lanes.Element, i int, x E)
}

// A Kernel is a formula and its compiled forms, of which one may be missing. The formula
// takes values and returns one. The others take pointers, the output first. A parameter
// of type int, in all three, names one of Rows rows.
type Kernel struct {
	Formula, Single, Lanes reflect.Value
	Rows                   int
}

// Of returns the Kernel of three functions. Pass [None] for a form that it lacks.
func Of[F, S, L any](formula F, single S, inLanes L) Kernel {
	return Kernel{reflect.ValueOf(formula), reflect.ValueOf(single), reflect.ValueOf(inLanes), 1}
}

// None stands for a missing form.
var None func()

// A sample is the elements and masks of some values, in order, as integers.
type sample []*big.Int

// leaves returns pointers to the elements and masks in what v points to.
func leaves(v reflect.Value) (all []reflect.Value) {
	switch t := v.Type().Elem(); {
	case t.Kind() == reflect.Uint64, t.Name() == "Element", t.Name() == "Mask":
		return []reflect.Value{v}
	case t.Kind() == reflect.Array:
		for i := range t.Len() {
			all = append(all, leaves(v.Elem().Index(i).Addr())...)
		}
	default:
		for i := range t.NumField() {
			all = append(all, leaves(v.Elem().Field(i).Addr())...)
		}
	}
	return all
}

type checker[E field.Element[E]] struct {
	fieldtest.Checker[E]
	t *testing.T
	f Field[E]
	Kernel
	row int
}

// set sets an element or a mask of any form to n. In lanes, every other one holds its
// value plus p, which is as valid.
func (c *checker[E]) set(leaf reflect.Value, lane int, n *big.Int) {
	switch x := leaf.Interface().(type) {
	case *Element:
		*x = c.f.Constant(n)
	case *E:
		*x = field.VarTimeFromBigInt(c.Field, n)
	case *ct.Mask:
		*x = ct.FromBit(uint64(n.Bit(0)))
	case *lanes.Mask:
		x.Set(lane, ct.FromBit(uint64(n.Bit(0))))
	case *lanes.Element:
		if c.f.SetLane(x, lane, field.VarTimeFromBigInt(c.Field, n)); c.IntN(2) == 0 {
			held := join(x.Get(lane))
			held.Add(held, c.Field.Modulus())
			x.Set(lane, held.Uint64(), held.Rsh(held, 64).Uint64())
		}
	}
}

func join(lo, hi uint64) *big.Int {
	n := new(big.Int).SetUint64(hi)
	return n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(lo))
}

// get undoes set, and checks that the value is in a form that the next kernel can take.
func (c *checker[E]) get(leaf reflect.Value, lane int) *big.Int {
	var b []byte
	var err error
	switch x := leaf.Interface().(type) {
	case *Element:
		return x.Int()
	case *E:
		b, err = c.Field.Encode(*x)
		require.Equal(c.t, c.Field.Reduce(b), *x, "the result is not reduced")
	case *ct.Mask:
		return join(uint64(*x), 0)
	case *lanes.Mask:
		return join(uint64(x.Get(lane)), 0)
	case *lanes.Element:
		clean, p := *x, c.Field.Modulus()
		lo, hi := x.Get(lane)
		clean.Set(lane, lo, hi)
		require.True(c.t, clean == *x && join(lo, hi).Cmp(p.Lsh(p, 1)) < 0, "the result is not reduced")
		b, err = c.Field.Encode(c.f.Lane(x, lane))
	}
	require.NoError(c.t, err)
	return new(big.Int).SetBytes(b)
}

// run calls one form on some samples, a lane for each, and returns the results. If alias
// is set, the output is an input of its type, where there is one.
func (c *checker[E]) run(f reflect.Value, samples []sample, alias bool) (results []sample) {
	var args, inputs []reflect.Value
	compiled := f.Type().NumOut() == 0
	for t := range f.Type().Ins() {
		switch {
		case t.Kind() == reflect.Int:
			args = append(args, reflect.ValueOf(c.row))
		case !compiled:
			args = append(args, reflect.New(t).Elem())
			inputs = append(inputs, leaves(args[len(args)-1].Addr())...)
		default:
			if args = append(args, reflect.New(t.Elem())); len(args) == 1 {
				continue
			}
			if inputs = append(inputs, leaves(args[len(args)-1])...); alias && t == args[0].Type() {
				args[0], alias = args[len(args)-1], c.IntN(2) == 0
			}
		}
	}
	for lane, s := range samples {
		for i, leaf := range inputs {
			c.set(leaf, lane, s[i])
		}
	}
	out := args[0]
	if returned := f.Call(args); !compiled {
		out = reflect.New(returned[0].Type())
		out.Elem().Set(returned[0])
	}
	results = make([]sample, len(samples))
	for lane := range results {
		for _, leaf := range leaves(out) {
			results[lane] = append(results[lane], c.get(leaf, lane))
		}
	}
	return results
}

func (c *checker[E]) formula(s sample) sample { return c.run(c.Formula, []sample{s}, false)[0] }

// draw returns inputs. In half of them, zeros, and repeats and opposites of the input six
// places before, reach the special cases of the group law.
func (c *checker[E]) draw(round int) (s sample) {
	for t := range c.Formula.Type().Ins() {
		if t.Kind() == reflect.Int {
			continue
		}
		for range leaves(reflect.New(t)) {
			n := c.Int()
			switch j := len(s); {
			case round%2 == 0:
			case c.IntN(6) == 0:
				n = new(big.Int)
			case j >= 6 && c.IntN(5) == 0:
				n = new(big.Int).Neg(s[j-6])
			case j >= 6 && round%4 == 1:
				n = s[j-6]
			}
			s = append(s, n)
		}
	}
	return s
}

// aim tries to return inputs for which result j is the target. It interpolates that
// result as a polynomial in one input, of a low degree, and finds a root.
func (c *checker[E]) aim(j int, target *big.Int) sample {
	const degree = 12
	s, ring := c.draw(0), poly.New(c.Field.Modulus())
	for i := range s {
		s[i] = join(c.Uint64(), c.Uint64())
	}
	input := c.IntN(len(s))
	miss := func(x *big.Int) poly.Poly {
		s[input] = x
		return ring.With(c.formula(s)[j]).Sub(ring.With(target))
	}
	newton, basis := ring.Ints(), ring.Ints(1)
	for i := range int64(degree + 1) {
		at := ring.Ints(i)
		step := miss(big.NewInt(i)).Sub(newton.Eval(at))
		if step.IsZero() && i > 0 {
			break
		}
		newton, basis = newton.Add(basis.Mul(step).Div(basis.Eval(at))), basis.Mul(ring.Ints(-i, 1))
	}
	if newton.Degree() < 1 || newton.Degree() == degree {
		return nil
	}
	if slices.ContainsFunc(newton.Roots(), func(root poly.Poly) bool { return miss(root.Coefficient(0)).IsZero() }) {
		return s
	}
	return nil
}

// samples returns whole vectors of inputs, of which the first have aimed results.
func (c *checker[E]) samples() (samples []sample) {
	count, p := 12*lanes.Count, c.Field.Modulus()
	if testing.Short() {
		count = 2 * lanes.Count
	}
	for j := range len(c.formula(c.draw(0))) {
		// The targets are held as 1, as 2^50 and as p - 1, or as 0 in lanes.
		unit := new(big.Int).ModInverse(new(big.Int).Lsh(big.NewInt(1), c.f.RBits), p)
		for _, held := range []int64{1, 1 << 50, -1, 0} {
			for try := 0; try < 8 && !testing.Short(); try++ {
				if s := c.aim(j, new(big.Int).Mul(unit, big.NewInt(held))); s != nil {
					samples = append(samples, s)
					break
				}
			}
		}
	}
	for len(samples) < count || len(samples)%lanes.Count != 0 {
		samples = append(samples, c.draw(len(samples)))
	}
	return samples
}

// Check runs each kernel on each path of the machine.
func Check[E field.Element[E]](t *testing.T, f Field[E], kernels map[string]Kernel) {
	for name, k := range kernels {
		t.Run(name, func(t *testing.T) {
			for row := range k.Rows {
				c := checker[E]{fieldtest.NewChecker(t, f.Field, f.RBits), t, f, k, row}
				samples, want := c.samples(), []sample(nil)
				for _, s := range samples {
					want = append(want, c.formula(s))
				}
				check := func(form reflect.Value, width int, path *bool) {
					cpu.EachPath(t, func(t *testing.T) {
						for i := 0; i < len(samples) && !form.IsNil(); i += width {
							c.t = t
							got := c.run(form, samples[i:i+width], i/width%2 == 1)
							require.True(t, slices.EqualFunc(want[i:i+width], got, equal), "on %#x", samples[i:i+width])
						}
					}, path)
				}
				check(k.Single, 1, &cpu.MULX)
				check(k.Lanes, lanes.Count, &cpu.IFMA)
			}
		})
	}
}

func equal(a, b sample) bool {
	return slices.EqualFunc(a, b, func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
}
