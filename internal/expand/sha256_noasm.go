//go:build !amd64 || purego

package expand

func xmdSHA256(out, msg, dst []byte) { xmdSHA256Generic(out, msg, dst) }
