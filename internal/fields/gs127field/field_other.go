//go:build !amd64 || purego

package gs127field

func squaringsMULX(x *group, n int) { squaringsGo(x[:], n) }
