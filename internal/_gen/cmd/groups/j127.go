package main

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/compiler"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/maps"
)

func j127() {
	p := compiler.New("internal/j127", compiler.J127)
	f := func(r *recorder) *curve { return spec.Curve(r.Constant) }
	addCommon(p, f)

	// The hash.
	type fibre = maps.Fibre[element]
	compiler.Add(p, compiler.Both, "radicand", "maps.Icart.Radicand", func(r *recorder) element {
		return spec.Map(r.Constant).Icart.Radicand(trace.In[element](r, "u"))
	})
	compiler.Add(p, compiler.Both, "start", "maps.Genus2.Start", func(r *recorder) fibre {
		return spec.Map(r.Constant).Start(trace.In[element](r, "u"), trace.In[element](r, "radicand"), trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "finish", "maps.Genus2.Finish", func(r *recorder) point {
		return spec.Map(r.Constant).Finish(trace.In[fibre](r, "f"), trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "pair", "genus2.Curve.Pair", func(r *recorder) class {
		return f(r).Pair(trace.In[point](r, "p"), trace.In[point](r, "q"))
	})

	// Scalar multiplication.
	type monomials = spec.Monomials[element]
	compiler.Add(p, compiler.Both, "monomialsOf", "spec.NewMonomials", func(r *recorder) monomials {
		return spec.NewMonomials(f(r), trace.In[class](r, "p"))
	})
	compiler.Add(p, compiler.Both, "endomorphism", "spec.Endomorphism.Apply", func(r *recorder) class {
		return trace.Row(r, "e", spec.Endomorphisms(r.Constant)).Apply(trace.In[monomials](r, "terms"))
	})
	compiler.Add(p, compiler.Both, "addOrSubtract", "multiply.AddSigned, for a digit that is not 0", func(r *recorder) class {
		return multiply.AddSigned(f(r), small(r, 1), trace.In[class](r, "p"), trace.In[affine](r, "q"), trace.In[field.Mask](r, "negative"), ct.False)
	})
	compiler.Add(p, compiler.Lanes, "pick", "spec.Pick", func(r *recorder) affine {
		return spec.Pick(trace.In[[8]affine](r, "table"), trace.In[[3]field.Mask](r, "index"))
	})

	// The subgroup check.
	type traces = spec.Traces[element]
	compiler.Add(p, compiler.Both, "newPairing", "spec.NewPairing", func(r *recorder) spec.Pairing[element] {
		return spec.NewPairing(r.Constant, trace.In[codec.Compressed[element]](r, "in"), trace.In[codec.Decompression[element]](r, "d"))
	})
	compiler.Add(p, compiler.Both, "firstTraces", "spec.Pairing.FirstTraces", func(r *recorder) traces {
		return trace.In[spec.Pairing[element]](r, "pairing").FirstTraces(small(r, 2), trace.In[affine](r, "p"), trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "lucasStep", "spec.LucasStep", func(r *recorder) spec.Neighbours[element] {
		return spec.LucasStep(small(r, 2), trace.In[traces](r, "doubled"), trace.In[traces](r, "other"), trace.In[traces](r, "first"))
	})
	compiler.Add(p, compiler.Both, "doubleTraces", "spec.Traces.Doubled, spec.DoublingsAtOnce times", func(r *recorder) traces {
		return trace.In[traces](r, "t").Doubled(small(r, 2), spec.DoublingsAtOnce)
	})
	compiler.Add(p, compiler.Both, "areTwo", "spec.Traces.AreTwo", func(r *recorder) field.Mask {
		return trace.In[traces](r, "t").AreTwo(small(r, 2))
	})
	p.Write()
}
