// This program compiles the kernels of package j127 or gs127, as its argument says.
package main

import (
	"fmt"
	"log"
	"math/big"
	"os"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/compiler"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/genus2/multiply"
)

type (
	recorder = trace.Recorder
	element  = trace.Symbol
	class    = genus2.Class[element]
	affine   = genus2.Affine[element]
	point    = genus2.Point[element]
	curve    = genus2.Curve[element]
)

func main() {
	switch fmt.Sprint(os.Args[1:]) {
	case "[j127]":
		j127()
	case "[gs127]":
		gs127()
	default:
		log.Fatal("usage: groups j127|gs127")
	}
}

func small(r *recorder, n int64) element { return r.Constant(big.NewInt(n)) }

// addCommon adds the kernels that both groups have, for the inert model f of one.
func addCommon(p *compiler.Package, f func(*recorder) *curve) {
	compiler.Add(p, compiler.Both, "add", "genus2.Curve.Add", func(r *recorder) class {
		return f(r).Add(trace.In[class](r, "p"), trace.In[class](r, "q"))
	})
	compiler.Add(p, compiler.Both, "double", "genus2.Curve.Double", func(r *recorder) class {
		return f(r).Double(trace.In[class](r, "p"))
	})
	compiler.Add(p, compiler.Single, "addSigned", "multiply.AddSigned", func(r *recorder) class {
		return multiply.AddSigned(f(r), small(r, 1), trace.In[class](r, "p"), trace.In[affine](r, "q"),
			trace.In[field.Mask](r, "negative"), trace.In[field.Mask](r, "zero"))
	})
	compiler.Add(p, compiler.Both, "toAffine", "genus2.Class.Affine", func(r *recorder) affine {
		return trace.In[class](r, "p").Affine(trace.In[element](r, "inverse"))
	})

	type (
		compressed    = codec.Compressed[element]
		decompression = codec.Decompression[element]
	)
	compiler.Add(p, compiler.Single, "compress", "codec.Compress", func(r *recorder) compressed {
		return codec.Compress(trace.In[class](r, "p"), trace.In[element](r, "inverse"))
	})
	compiler.Add(p, compiler.Both, "startDecompression", "codec.StartDecompression", func(r *recorder) decompression {
		return codec.StartDecompression(f(r), trace.In[compressed](r, "in"))
	})
	compiler.Add(p, compiler.Both, "continueDecompression", "codec.Decompression.Continue", func(r *recorder) decompression {
		return trace.In[decompression](r, "d").Continue(trace.In[compressed](r, "in"), trace.In[element](r, "root"))
	})
	compiler.Add(p, compiler.Both, "finishDecompression", "codec.Decompression.Finish", func(r *recorder) codec.Decompressed[element] {
		return trace.In[decompression](r, "d").Finish(f(r), trace.In[compressed](r, "in"), trace.In[element](r, "root"))
	})
	addLookup(p)
}
