// Code generated from ../j127/hashbatch.go by internal/_gen. DO NOT EDIT.

package gs127

import (
	"fmt"

	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/expand/sha256x16"
)

// HashBatch sets each of points to [Hash] of the same place in msgs. The messages
// may differ in length. With AVX-512 IFMA it hashes 32 at a time.
//
// If the slices differ in length or dst is empty, it returns an error and leaves
// points as they were.
func HashBatch(points []Point, msgs [][]byte, dst []byte) error {
	return hashBatch(points, msgs, dst, uniformSize, nil)
}

// HashBatch is [HashBatch] with the suite and the tag of h.
func (h *Hasher) HashBatch(points []Point, msgs [][]byte) error {
	return hashBatchWith(h.suite(), points, msgs)
}

func hashBatchWith(s *suite, points []Point, msgs [][]byte) error {
	tag, size, err := s.Expansion()
	switch {
	case err != nil:
		return err
	case tag.Expander() == expand.XMDSHA256:
		return hashBatch(points, msgs, tag.DST(), size, nil)
	}
	return hashBatch(points, msgs, tag.DST(), size, tag)
}

// hashBatch expands each message to size bytes: with other or, if that is nil,
// with SHA-256 and dst.
func hashBatch(points []Point, msgs [][]byte, dst []byte, size int, other *expand.Tag) error {
	if len(points) != len(msgs) {
		return fmt.Errorf(name+": got %d points for %d messages", len(points), len(msgs))
	}
	var sha256 sha256x16.Expander
	if err := sha256.Init(dst, size); err != nil {
		return err
	}
	b := newBatch()
	defer b.Release()
	for len(msgs) > 0 {
		// Expansion fails only for a bad size or tag, and so before any point is set.
		n := min(len(msgs), batchSize)
		if other == nil {
			if err := sha256.Expand(b.Uniform[:n*size], msgs[:n]); err != nil {
				return err
			}
		} else {
			for i, msg := range msgs[:n] {
				if err := other.Expand(b.Uniform[i*size:][:size], msg); err != nil {
					return err
				}
			}
		}
		b.Hash(n, size)
		setPoints(points[:n], b)
		points, msgs = points[n:], msgs[n:]
	}
	return nil
}
