package expand

import (
	"crypto/sha256"
	"fmt"
	"testing"
)

// BenchmarkOneShot expands 32 bytes to 128, as J127's default suite does.
// "compressions" is the floor: as many SHA-256 blocks, in one Write.
func BenchmarkOneShot(b *testing.B) {
	var out [128]byte
	var msg [32]byte
	for _, c := range []struct{ tag, blocks int }{{4, 5}, {46, 10}} {
		dst := make([]byte, c.tag)
		b.Run(fmt.Sprintf("tag=%d/compressions", c.tag), func(b *testing.B) {
			h, blocks := sha256.New(), make([]byte, c.blocks*sha256.BlockSize)
			for b.Loop() {
				h.Write(blocks)
			}
		})
		for _, f := range oneShots {
			b.Run(fmt.Sprintf("tag=%d/%v", c.tag, f.e), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if err := f.expand(out[:], msg[:], dst); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

var oneShots = []struct {
	e      *Expander
	expand func(out, msg, dst []byte) error
}{{XMDSHA256, SHA256}, {XOFSHAKE128, SHAKE128}}
