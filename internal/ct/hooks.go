//go:build !(valgrind && amd64)

package ct

func declassify(m Mask) Mask { return m }
