//go:build !amd64 || purego

package fp1271

func squaringsMULX(x *group, n int) { squaringsGo(x[:], n) }
