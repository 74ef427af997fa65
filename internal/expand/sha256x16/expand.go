// Package sha256x16 computes expand_message_xmd with SHA-256 (RFC 9380, section
// 5.3.1) for many messages under one tag, 32 at a time with AVX-512. Without
// AVX-512 it passes each message to package expand.
//
// Messages and output are secret. The tag and all lengths are public.
package sha256x16

import (
	"errors"
	"fmt"

	"example.com/hash2jac/internal/cpu"
	"example.com/hash2jac/internal/expand"
)

//go:generate go -C ../../_gen run ./cmd/sha256x16 -out ../expand/sha256x16/kernels_amd64.s -pkg sha256x16

const (
	lanes     = 32 // two vectors of 16
	blockSize = 64
	maxTag    = 255

	// minLanes is the fewest messages for which all lanes take less time than
	// SHA-NI does for one message after another.
	minLanes = 8
)

// An Expander expands messages under one tag to one length. It holds no pointer,
// so it can stay on the stack. After Init it is safe for concurrent use.
type Expander struct {
	n, tagLength int
	tag          [maxTag]byte
}

// Init checks dst and prepares e to expand each message to n bytes, a
// positive multiple of 64.
// It allocates only to fail, or for a tag of more than 255 bytes.
func (e *Expander) Init(dst []byte, n int) error {
	if n <= 0 || n%blockSize != 0 || n > expand.XMDSHA256.MaxLength() {
		return fmt.Errorf("sha256x16: the output length is %d bytes, want a multiple of 64 from 64 to 8128", n)
	}
	if len(dst) == 0 || len(dst) > maxTag {
		tag, err := expand.XMDSHA256.Prepare(dst)
		if err != nil {
			return err
		}
		dst = tag.DST()
	}
	e.n, e.tagLength = n, copy(e.tag[:], dst)
	return nil
}

// Expand fills out with the expansion of each of msgs in turn. It takes any
// number of messages, best a multiple of 32, and allocates only to fail. The
// messages must not overlap out.
func (e *Expander) Expand(out []byte, msgs [][]byte) error {
	if e.n == 0 {
		return errors.New("sha256x16: the expander has no tag")
	}
	if len(out)/e.n != len(msgs) || len(out)%e.n != 0 {
		return fmt.Errorf("sha256x16: the output has %d bytes, want %d for each of %d messages", len(out), e.n, len(msgs))
	}
	done := 0
	if cpu.AVX512 && len(msgs) >= minLanes {
		done = e.ExpandInLanes(out, msgs)
	}
	for i := done; i < len(msgs); i++ {
		if err := expand.SHA256(out[i*e.n:][:e.n], msgs[i], e.tag[:e.tagLength]); err != nil {
			return err
		}
	}
	return nil
}
