package main

import (
	"os"
	"strings"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/_gen/output"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/multiply"
	"example.com/hash2jac/internal/gs127/kummer"
	"example.com/hash2jac/internal/gs127/spec"
)

func surface(r *recorder) *kummer.Surface[element] {
	invert := func(x element) element {
		return r.Constant(arith.Inverse(arith.Mod(x.Known(), compiler.GS127.P), compiler.GS127.P))
	}
	return kummer.New(spec.Parameters(r.Constant), small(r, 1), invert)
}

func gs127() {
	for _, name := range []string{"group.go", "batch.go", "group_test.go"} {
		source, err := os.ReadFile(output.Path("internal/j127/" + name))
		output.Check(err)
		output.Go("internal/gs127/"+name, "// It is a copy of ../j127/"+name+".\n\n"+strings.ReplaceAll(string(source), "j127", "gs127"))
	}
	p := compiler.New("internal/gs127", compiler.GS127)
	addCommon(p, func(r *recorder) *curve { return &surface(r).Model.Inert })

	// The hash.
	type found = spec.Found[element]
	compiler.Add(p, compiler.Both, "rightSide", "spec.RightSide", func(r *recorder) element {
		f := spec.Parameters(r.Constant).Quintic(small(r, 1))
		return spec.RightSide(&f, trace.In[element](r, "x"))
	})
	compiler.Add(p, compiler.Both, "isRoot", "spec.IsRoot", func(r *recorder) field.Mask {
		return spec.IsRoot(trace.In[element](r, "y"), trace.In[element](r, "value"))
	})
	compiler.Add(p, compiler.Both, "push", "spec.Found.Push", func(r *recorder) found {
		return trace.In[found](r, "f").Push(trace.In[element](r, "x"), trace.In[element](r, "y"), trace.In[field.Mask](r, "good"))
	})
	compiler.Add(p, compiler.Both, "withSign", "spec.WithSign", func(r *recorder) point {
		return spec.WithSign(small(r, 1), trace.In[element](r, "x"), trace.In[element](r, "y"), trace.In[element](r, "sign"))
	})
	compiler.Add(p, compiler.Both, "pair", "genus2.Curve.Pair, for points of the quintic", func(r *recorder) class {
		m := &surface(r).Model
		return m.Inert.Pair(m.Point(trace.In[point](r, "p")), m.Point(trace.In[point](r, "q")))
	})

	// Scalar multiplication.
	type (
		theta  = [4]element
		ladder = kummer.Ladder[element]
		lift   = genus2.Lift[element]
	)
	compiler.Add(p, compiler.Both, "start", "kummer.Surface.Start", func(r *recorder) kummer.Start[element] {
		return surface(r).Start(trace.In[class](r, "p"))
	})
	compiler.Add(p, compiler.Both, "detour", "p if usable holds, and p plus the surface's Detour if not", func(r *recorder) class {
		s := surface(r)
		return multiply.AddSigned(&s.Model.Inert, s.Model.One, trace.In[class](r, "p"), s.Detour, 0, trace.In[field.Mask](r, "usable"))
	})
	compiler.Add(p, compiler.Both, "step", "kummer.Surface.Step", func(r *recorder) ladder {
		return surface(r).Step(trace.In[ladder](r, "l"), trace.In[theta](r, "inverses"), trace.In[field.Mask](r, "swap"))
	})
	compiler.Add(p, compiler.Both, "startLift", "kummer.Surface.Lift", func(r *recorder) lift {
		return surface(r).Lift(trace.In[theta](r, "k"))
	})
	compiler.Add(p, compiler.Both, "finishLift", "genus2.Lift.Finish", func(r *recorder) class {
		return trace.In[lift](r, "l").Finish(trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "isPointOf", "kummer.Surface.IsPointOf", func(r *recorder) field.Mask {
		return surface(r).IsPointOf(trace.In[theta](r, "k"), trace.In[class](r, "p"))
	})
	addLadder(p)

	// The subgroup check.
	compiler.Add(p, compiler.Both, "descent", "kummer.Surface.Descent", func(r *recorder) theta {
		return surface(r).Descent(trace.In[affine](r, "p"))
	})
	compiler.Add(p, compiler.Both, "areSquares", "kummer.AreSquares", func(r *recorder) field.Mask {
		return kummer.AreSquares(trace.In[theta](r, "values"), trace.In[theta](r, "roots"))
	})
	p.Write()
}
