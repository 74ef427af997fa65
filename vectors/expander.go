package vectors

// This file checks the CFRG's files for expand_message.

import (
	"crypto"
	"crypto/sha3"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/crypto/blake2b"

	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/quote"
	"example.com/hash2jac/internal/registry"
)

// An expanderVector is an entry of an expander's file.
type expanderVector struct {
	msg     []byte
	length  int
	uniform registry.Bytes
}

func verifyExpander(file object) (Report, error) {
	var r reader
	name := r.name(file.get("hash"))
	if r.err != nil {
		return Report{}, r.err
	}
	k, err := securityLevel(file.get("k").Text())
	if err != nil {
		return Report{}, err
	}
	e, err := expanderNamed(name, k)
	if err != nil {
		return Report{}, err
	}
	dst := r.textOrHex(file, "dst", "dstHex")
	if r.err != nil {
		return Report{}, r.err
	}
	if dst, err = e.shortTag(dst); err != nil {
		return Report{}, err
	}
	const stage = "uniform_bytes"
	read := func(r *reader, o object) (v expanderVector, hasStage bool) {
		v.msg = r.textOrHex(o, "msg", "msgHex")
		n := r.number(o.get("len_in_bytes")).Int()
		if v.uniform = r.bytes(o.get(stage)); v.uniform == nil {
			return v, false
		}
		if v.length = int(n.Int64()); n.BitLen() > 16 || v.length == 0 || v.length > e.maxLength() {
			r.fail(fmt.Errorf(`want a "len_in_bytes" of 0x1 to %#x`, e.maxLength()))
		}
		return v, true
	}
	check := func(v expanderVector, c *comparison) error {
		computed, err := e.Expand(v.msg, dst, v.length)
		if err == nil {
			c.begin(stage)
			c.bytes(stage, v.uniform, computed)
		}
		return err
	}
	return eachVector(e.String(), file.get("tests"), []string{stage}, read, check)
}

// securityLevel reads k. The CFRG writes 128 in these files, and "0x80" in others.
func securityLevel(text []byte) (int, error) {
	if len(text) <= maxName {
		if k, err := strconv.ParseInt(strings.TrimSuffix(string(text), ".0"), 0, 32); err == nil {
			return int(k), nil
		}
	}
	return 0, errors.New(`want the security level "k" as an integer`)
}

// An expander is an h2c.Expander with what it was made from: k, and one of hash
// and xof.
type expander struct {
	h2c.Expander
	hash crypto.Hash
	xof  h2c.Extendable
	k    int
}

// expanderNamed returns the expander for a hash, whatever the case and the
// punctuation of its name.
func expanderNamed(name string, k int) (e expander, err error) {
	plain := strings.NewReplacer("-", "", "_", "", "/", "")
	wanted := plain.Replace(name)
	e.k = k
	for other, x := range map[string]h2c.Extendable{"SHAKE128": h2c.SHAKE128, "SHAKE256": h2c.SHAKE256, "BLAKE2Xb": h2c.BLAKE2Xb} {
		if strings.EqualFold(wanted, other) {
			e.xof = x
			e.Expander, err = h2c.XOF(x, k)
			return e, err
		}
	}
	for h := crypto.MD4; h <= crypto.BLAKE2b_512; h++ {
		if strings.EqualFold(wanted, plain.Replace(h.String())) {
			e.hash = h
			e.Expander, err = h2c.XMD(h, k)
			return e, err
		}
	}
	return e, fmt.Errorf("unknown hash %s", quote.Text(name))
}

// maxLength returns the length of the longest output (RFC 9380, section 5.3).
func (e expander) maxLength() int {
	if e.hash != 0 {
		return 255 * e.hash.Size()
	}
	return 65535
}

// shortTag returns the tag that stands for dst, which is its hash if it has more
// than 255 bytes (RFC 9380, section 5.3.3). Expand would hash it too, but again
// for each vector, and the time would be quadratic in the size of the file.
func (e expander) shortTag(dst []byte) ([]byte, error) {
	if len(dst) <= 255 {
		return dst, nil
	}
	long, size := slices.Concat([]byte("H2C-OVERSIZE-DST-"), dst), (2*e.k+7)/8
	switch e.xof {
	case h2c.SHAKE128:
		return sha3.SumSHAKE128(long, size), nil
	case h2c.SHAKE256:
		return sha3.SumSHAKE256(long, size), nil
	case h2c.BLAKE2Xb:
		x, err := blake2b.NewXOF(uint32(size), nil)
		if err != nil {
			return nil, err
		}
		if _, err := x.Write(long); err != nil {
			return nil, err
		}
		return io.ReadAll(x)
	}
	h := e.hash.New() // package h2c links every hash that XMD takes
	_, err := h.Write(long)
	return h.Sum(nil), err
}
