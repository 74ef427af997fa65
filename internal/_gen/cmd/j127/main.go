// This program compiles the kernels of package j127.
package main

import (
	"example.com/hash2jac/internal/_gen/compiler"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/j127/spec"
	"example.com/hash2jac/internal/maps"
)

type (
	element = trace.Symbol
	class   = genus2.Class[element]
	point   = genus2.Point[element]
	fibre   = maps.Fibre[element]
)

func main() {
	p := compiler.New("internal/j127", compiler.J127)
	compiler.Add(p, compiler.Both, "radicand", "maps.Icart.Radicand", func(r *trace.Recorder) element {
		return spec.Map(r.Constant).Icart.Radicand(trace.In[element](r, "u"))
	})
	compiler.Add(p, compiler.Both, "start", "maps.Genus2.Start", func(r *trace.Recorder) fibre {
		return spec.Map(r.Constant).Start(trace.In[element](r, "u"), trace.In[element](r, "radicand"), trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "finish", "maps.Genus2.Finish", func(r *trace.Recorder) point {
		return spec.Map(r.Constant).Finish(trace.In[fibre](r, "f"), trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "pair", "genus2.Curve.Pair", func(r *trace.Recorder) class {
		return spec.Curve(r.Constant).Pair(trace.In[point](r, "p"), trace.In[point](r, "q"))
	})
	compiler.Add(p, compiler.Both, "add", "genus2.Curve.Add", func(r *trace.Recorder) class {
		return spec.Curve(r.Constant).Add(trace.In[class](r, "p"), trace.In[class](r, "q"))
	})
	compiler.Add(p, compiler.Both, "double", "genus2.Curve.Double", func(r *trace.Recorder) class {
		return spec.Curve(r.Constant).Double(trace.In[class](r, "p"))
	})
	compiler.Add(p, compiler.Single, "compress", "codec.Compress", func(r *trace.Recorder) codec.Compressed[element] {
		return codec.Compress(trace.In[class](r, "p"), trace.In[element](r, "inverse"))
	})
	p.Write()
}
