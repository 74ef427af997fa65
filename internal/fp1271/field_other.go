//go:build !amd64 || purego

package fp1271

// Assembly is false: this build has none.
var Assembly = false

func squaringsMULX(x *group, n int) { squaringsGo(x[:], n) }
