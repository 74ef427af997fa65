package vectors

import (
	"crypto"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/hash2jac/h2c"
	"example.com/hash2jac/internal/pipeline"
)

// An expanderVector is an entry of one of the CFRG's expand_message files.
type expanderVector struct {
	message
	Length  pipeline.Number `json:"len_in_bytes"`
	Uniform pipeline.Bytes  `json:"uniform_bytes"`
}

func verifyExpander(text []byte) (Report, error) {
	file, err := decode[struct {
		tag
		Hash  string            `json:"hash"`
		K     json.RawMessage   `json:"k"`
		Tests []json.RawMessage `json:"tests"`
	}](text)
	if err != nil {
		return Report{}, err
	}
	// The CFRG writes k as 128 in these files, and as "0x80" in the others.
	k, err := strconv.ParseInt(strings.TrimSuffix(strings.Trim(string(file.K), `"`), ".0"), 0, 32)
	if err != nil {
		return Report{}, errors.New(`want the security level "k" as an integer`)
	}
	e, err := expanderNamed(file.Hash, int(k))
	if err != nil {
		return Report{}, err
	}
	dst, err := either("dst", file.DST, file.DSTHex)
	if err != nil {
		return Report{}, err
	}
	const stage = "uniform_bytes"
	return eachVector(e.String(), file.Tests, []string{stage}, func(v expanderVector, c *comparison) error {
		msg, err := either("msg", v.Msg, v.MsgHex)
		if err != nil || v.Uniform == nil {
			return err
		}
		n := v.Length.Int()
		if n.Sign() == 0 || n.BitLen() > 16 {
			return errors.New(`want a "len_in_bytes" of 0x1 to 0xffff`)
		}
		computed, err := e.Expand(msg, dst, int(n.Int64()))
		if err != nil {
			return err
		}
		c.begin(stage)
		c.bytes(stage, v.Uniform, computed)
		return nil
	})
}

// expanderNamed returns the expander for a hash, whatever the case and the
// punctuation of its name.
func expanderNamed(name string, k int) (h2c.Expander, error) {
	plain := strings.NewReplacer("-", "", "_", "", "/", "")
	is := func(other string) bool { return strings.EqualFold(plain.Replace(name), plain.Replace(other)) }
	for other, x := range map[string]h2c.Extendable{"SHAKE128": h2c.SHAKE128, "SHAKE256": h2c.SHAKE256, "BLAKE2Xb": h2c.BLAKE2Xb} {
		if is(other) {
			return h2c.XOF(x, k)
		}
	}
	for h := crypto.MD4; h <= crypto.BLAKE2b_512; h++ {
		if is(h.String()) {
			return h2c.XMD(h, k)
		}
	}
	return h2c.Expander{}, fmt.Errorf("unknown hash %.40q", name)
}
