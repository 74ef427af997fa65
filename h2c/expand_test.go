package h2c_test

import (
	"bytes"
	"crypto"
	"crypto/sha3"
	"crypto/subtle"
	"encoding/hex"
	"fmt"
	"io"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/blake2b"

	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/testutil/reference"
)

// cfrgExpander returns the expander for the "hash" of one of the CFRG's files.
func cfrgExpander(t *testing.T, hash string, k int) h2c.Expander {
	xmd := map[string]crypto.Hash{"SHA256": crypto.SHA256, "sha256": crypto.SHA256, "sha384": crypto.SHA384, "SHA512": crypto.SHA512, "sha512": crypto.SHA512}
	xof := map[string]h2c.Extendable{"SHAKE128": h2c.SHAKE128, "SHAKE256": h2c.SHAKE256, "shake_256": h2c.SHAKE256}
	e, err := h2c.XMD(xmd[hash], k)
	if x, ok := xof[hash]; ok {
		e, err = h2c.XOF(x, k)
	}
	require.NoError(t, err, hash)
	return e
}

func TestExpandCFRG(t *testing.T) {
	type file struct {
		DST, Hash string
		K         int
		Tests     []struct {
			Msg     string
			Length  string `json:"len_in_bytes"`
			Uniform string `json:"uniform_bytes"`
		}
	}
	for _, path := range reference.Files(t, reference.Expanders) {
		f := reference.Load[file](t, path)
		require.NotEmpty(t, f.Tests, path)
		for _, v := range f.Tests {
			n, err := strconv.ParseInt(v.Length, 0, 32)
			require.NoError(t, err)
			got, err := cfrgExpander(t, f.Hash, f.K).Expand([]byte(v.Msg), []byte(f.DST), int(n))
			require.NoError(t, err)
			assert.Equal(t, v.Uniform, hex.EncodeToString(got), path)
		}
	}
}

// An expanderCase pairs an Expander with RFC 9380's steps, written out plainly.
type expanderCase struct {
	e     h2c.Expander
	limit int
	want  func(msg, dst []byte, n int) []byte
}

func xmdCase(t *testing.T, h crypto.Hash) expanderCase {
	e, err := h2c.XMD(h, 4*h.Size())
	require.NoError(t, err)
	digest := func(parts ...[]byte) []byte {
		d := h.New()
		d.Write(slices.Concat(parts...))
		return d.Sum(nil)
	}
	return expanderCase{e, 255 * h.Size(), func(msg, dst []byte, n int) []byte {
		if len(dst) > 255 {
			dst = digest([]byte("H2C-OVERSIZE-DST-"), dst)
		}
		prime := slices.Concat(dst, []byte{byte(len(dst))})
		b0 := digest(make([]byte, h.New().BlockSize()), msg, []byte{byte(n >> 8), byte(n), 0}, prime)
		out := digest(b0, []byte{1}, prime)
		for i := 2; len(out) < n; i++ {
			mixed := make([]byte, len(b0))
			subtle.XORBytes(mixed, b0, out[len(out)-len(b0):])
			out = append(out, digest(mixed, []byte{byte(i)}, prime)...)
		}
		return out[:n]
	}}
}

func xofCase(t *testing.T, x h2c.Extendable, k, shortened int, digest func([]byte, int) []byte) expanderCase {
	e, err := h2c.XOF(x, k)
	require.NoError(t, err)
	return expanderCase{e, 65535, func(msg, dst []byte, n int) []byte {
		if len(dst) > 255 {
			dst = digest(slices.Concat([]byte("H2C-OVERSIZE-DST-"), dst), shortened)
		}
		return digest(slices.Concat(msg, []byte{byte(n >> 8), byte(n)}, dst, []byte{byte(len(dst))}), n)
	}}
}

func expanderCases(t *testing.T) []expanderCase {
	blake2X := func(in []byte, n int) []byte {
		x, err := blake2b.NewXOF(uint32(n), nil)
		require.NoError(t, err)
		must(x.Write(in))
		out := make([]byte, n)
		_, err = io.ReadFull(x, out)
		require.NoError(t, err)
		return out
	}
	cases := []expanderCase{
		xofCase(t, h2c.SHAKE128, 128, 32, sha3.SumSHAKE128),
		xofCase(t, h2c.SHAKE128, 101, 26, sha3.SumSHAKE128),
		xofCase(t, h2c.SHAKE256, 256, 64, sha3.SumSHAKE256),
		xofCase(t, h2c.SHAKE256, 224, 56, sha3.SumSHAKE256),
		xofCase(t, h2c.BLAKE2Xb, 256, 64, blake2X),
		xofCase(t, h2c.BLAKE2Xb, 128, 32, blake2X),
	}
	for _, h := range []crypto.Hash{
		crypto.SHA224, crypto.SHA256, crypto.SHA384, crypto.SHA512, crypto.SHA512_224, crypto.SHA512_256,
		crypto.SHA3_224, crypto.SHA3_256, crypto.SHA3_384, crypto.SHA3_512,
		crypto.BLAKE2b_256, crypto.BLAKE2b_384, crypto.BLAKE2b_512,
	} {
		cases = append(cases, xmdCase(t, h))
	}
	return cases
}

func TestExpandFollowsTheRFC(t *testing.T) {
	// Messages and tags are cut from data, which is then their spare capacity.
	pattern := func() []byte { return sha3.SumSHAKE128(nil, 5001) }
	data := pattern()
	for _, c := range expanderCases(t) {
		check := func(msgLen, dstLen, n int) {
			msg, dst := data[:msgLen], data[1:][:dstLen]
			got, err := c.e.Expand(msg, dst, n)
			require.NoError(t, err)
			require.True(t, bytes.Equal(c.want(msg, dst, n), got), "%v: message %d, tag %d, output %d", c.e, msgLen, dstLen, n)
		}
		for _, dstLen := range []int{1, 255, 256, 257} {
			for _, n := range []int{0, 1, 31, 32, 33, 48, 300} {
				check(n, dstLen, n)
			}
		}
		check(5000, 16, 32)
		check(0, 16, c.limit)
	}
	assert.Equal(t, pattern(), data, "an input was written to")
}

func TestExpandRefuses(t *testing.T) {
	tag := []byte("tag")
	refused := func(e h2c.Expander, dst []byte, n int, cause string) {
		out, err := e.Expand(nil, dst, n)
		assert.ErrorContains(t, err, cause, "%v", e)
		assert.Nil(t, out)
	}
	for _, c := range expanderCases(t) {
		refused(c.e, nil, 32, "(DST) is empty")
		refused(c.e, []byte{}, 32, "(DST) is empty")
		refused(c.e, tag, -1, "output length is -1")
		refused(c.e, tag, c.limit+1, fmt.Sprint("gives 0 to ", c.limit))
	}
	refused(h2c.Expander{}, tag, 32, "zero value")

	failure := func(e h2c.Expander, err error) error {
		assert.Zero(t, e)
		return err
	}
	assert.ErrorContains(t, failure(h2c.XMD(crypto.SHA256, 129)), "too short for k = 129")
	assert.ErrorContains(t, failure(h2c.XMD(crypto.SHA224, 128)), "too short for k = 128")
	assert.ErrorContains(t, failure(h2c.XOF(h2c.SHAKE128, 192)), "too short for k = 192")
	assert.ErrorContains(t, failure(h2c.XOF(h2c.BLAKE2Xb, 257)), "too short for k = 257")
	assert.ErrorContains(t, failure(h2c.XMD(crypto.SHA256, 79)), "at least 80")
	assert.ErrorContains(t, failure(h2c.XOF(h2c.SHAKE256, -8)), "at least 80")
	assert.ErrorContains(t, failure(h2c.XMD(crypto.SHA1, 80)), "not SHA-1")
	assert.ErrorContains(t, failure(h2c.XMD(999, 80)), "takes SHA-2")
	assert.ErrorContains(t, failure(h2c.XOF(0, 128)), "takes SHAKE128")
}

func ExampleExpander_Expand() {
	e, err := h2c.XMD(crypto.SHA256, 128)
	if err != nil {
		panic(err)
	}
	out, err := e.Expand([]byte("hello"), []byte("example-v1"), 16)
	if err != nil {
		panic(err)
	}
	fmt.Printf("%v %x\n", e, out)
	// Output: XMD:SHA-256 0b4b6624e03b039e0e7fc8ffba119f27
}
