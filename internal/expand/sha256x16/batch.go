package sha256x16

import (
	"crypto/sha256"
	"encoding/binary"
)

var (
	// initial is SHA-256's first chaining value (FIPS 180-4, section 5.3.3).
	initial = [8]uint32{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19}
	// afterZeros is the chaining value after Z_pad, one block of zeros.
	afterZeros = [8]uint32{0xda5698be, 0x17b9b469, 0x62335799, 0x779fbeca, 0x8ce5d491, 0xc0d26243, 0xbafef9ea, 0x1837a9d8}
)

// padded returns the length of n bytes with SHA-256's padding: the byte 0x80, zeros,
// and 8 bytes of length that end a block.
func padded(n int) int { return (n + 1 + 8 + blockSize - 1) &^ (blockSize - 1) }

// maxBlocks is the length of a padded input for b_i, with the longest tag.
const maxBlocks = 5

// A batch is the scratch memory of ExpandInLanes, and what it derives from the tag.
type batch struct {
	buffer buffer
	w      block
	b0     state

	// suffix[:suffixLength] follows the message in msg_prime. After it comes the
	// padding, but for the length.
	suffix       [3 + maxTag + 1 + 1 + blockSize + 8]byte
	suffixLength int
	// The padded input for b_i is b_0 xor b_(i-1), then counted with i in its
	// first byte, then the blocks of tail[:tailBlocks].
	counted    [8]uint32
	tail       [maxBlocks - 1]schedule
	tailBlocks int
}

// ExpandInLanes is the part of Expand that uses the kernels, however fast they are
// here. It expands all but fewer than minLanes of msgs, from the first on, and
// returns how many.
func (e *Expander) ExpandInLanes(out []byte, msgs [][]byte) (done int) {
	var b batch
	b.prepare(e.tag[:e.tagLength], e.n)
	for len(msgs)-done >= minLanes {
		chunk := msgs[done:min(done+lanes, len(msgs))]
		b.absorb(chunk)
		b.squeeze(out[done*e.n:][:len(chunk)*e.n], e.n)
		done += len(chunk)
	}
	return done
}

// prepare sets the parts of b that depend only on the tag and the output length n.
func (b *batch) prepare(tag []byte, n int) {
	suffix := binary.BigEndian.AppendUint16(b.suffix[:0], uint16(n))
	suffix = append(append(append(suffix, 0), tag...), byte(len(tag)))
	b.suffixLength = len(suffix)
	b.suffix[len(suffix)] = 0x80

	// The input for b_i ends as msg_prime does, with i in place of the zero.
	var input [maxBlocks * blockSize]byte
	length := sha256.Size + len(suffix) - 2
	end := padded(length)
	copy(input[sha256.Size:], b.suffix[2:len(suffix)+1])
	binary.BigEndian.PutUint64(input[end-8:], 8*uint64(length))
	for i := range b.counted {
		b.counted[i] = binary.BigEndian.Uint32(input[sha256.Size+4*i:])
	}
	b.tailBlocks = end/blockSize - 1
	for i := range b.tailBlocks {
		b.tail[i].set(input[(i+1)*blockSize:])
	}
}

// absorb sets lane i of b0 to the b_0 of msgs[i]. A lane leaves the compressions
// after its last block.
func (b *batch) absorb(msgs [][]byte) {
	broadcast(&b.b0, &afterZeros)
	// Bit i of active[j] says that msgs[i] has a block j.
	var active [len(b.buffer[0]) / blockSize]uint32
	for i, msg := range msgs {
		lane := b.buffer[i][:]
		if len(msg) > len(lane)-b.suffixLength-1-8 {
			b.absorbLong(i, msg)
			continue
		}
		length := len(msg) + b.suffixLength
		end := padded(length)
		copy(lane, msg)
		copy(lane[len(msg):end], b.suffix[:])
		binary.BigEndian.PutUint64(lane[end-8:], 8*uint64(blockSize+length))
		for j := range end / blockSize {
			active[j] |= 1 << i
		}
	}
	for j, mask := range active {
		if mask != 0 {
			toRows(&b.w, &b.buffer, j)
			compress(&b.b0, &b.w, mask)
		}
	}
}

// absorbLong sets one lane of b0 for a message that does not fit the buffer.
func (b *batch) absorbLong(lane int, msg []byte) {
	var zeros [blockSize]byte
	var digest [sha256.Size]byte
	h := sha256.New()
	h.Write(zeros[:])
	h.Write(msg)
	h.Write(b.suffix[:b.suffixLength])
	h.Sum(digest[:0])
	for i := range b.b0 {
		b.b0[i][lane] = binary.BigEndian.Uint32(digest[4*i:])
	}
}

// squeeze fills out with the first n bytes of b_1 || b_2 || ... for each lane in turn.
func (b *batch) squeeze(out []byte, n int) {
	var pair block // b_i is pair[(i-1)%2]; at first the other is zero, as b_1 needs
	for i := range n / sha256.Size {
		s := &pair[i%2]
		counted := b.counted
		counted[0] |= uint32(i+1) << 24 // the counter is the first byte of a big-endian word
		xor(&b.w[0], &b.b0, &pair[1-i%2])
		broadcast(&b.w[1], &counted)
		broadcast(s, &initial)
		compress(s, &b.w, allLanes)
		for j := range b.tailBlocks {
			compressShared(s, &b.tail[j])
		}
		if i%2 == 1 { // two digests fill a block of the buffer
			toLanes(&b.buffer, 0, &pair)
			for lane, at := 0, i/2*blockSize; at < len(out); lane, at = lane+1, at+n {
				*(*[blockSize]byte)(out[at:]) = [blockSize]byte(b.buffer[lane][:])
			}
		}
	}
}
