package vectors

import (
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"example.com/hash2jac/internal/pipeline"
)

//go:generate go test -run ^TestMapFiles$ -update

//go:embed maps/*.json
var mapFiles embed.FS

// Maps returns the names of the known-answer files for the maps and steps of
// package h2c, in order. [File] and [Generate] take them as they take suite IDs.
// docs/maps.md describes their layout.
func Maps() []string {
	names, _ := fs.Glob(mapFiles, mapPath("*")) // fails only for a bad pattern
	for i, path := range names {
		names[i] = strings.TrimSuffix(strings.TrimPrefix(path, "maps/"), ".json")
	}
	slices.Sort(names)
	return names
}

func isMap(name string) bool { return slices.Contains(Maps(), name) }

func mapPath(name string) string { return "maps/" + name + ".json" }

// A mapFile holds a chain of maps and steps over a prime field, and vectors of
// type V for the whole of it.
type mapFile[V any] struct {
	Encoding string          `json:"encoding"`
	P        pipeline.Number `json:"p"`
	Chain    []link          `json:"chain"`
	Vectors  []V             `json:"vectors"`
}

// A mapVector starts from U if the chain starts with a map, and from the point
// From if it starts with a step.
type mapVector struct {
	U    pipeline.Number `json:"u,omitzero"`
	From *pipeline.Value `json:"from,omitzero"`
	Q    *pipeline.Value `json:"Q"`
}

// generateMap computes a stored file anew from the inputs that it holds.
func generateMap(name string) ([]byte, error) {
	data, err := mapFiles.ReadFile(mapPath(name))
	if err != nil {
		return nil, err
	}
	file, err := decode[mapFile[mapVector]](data)
	if err != nil {
		return nil, err
	}
	c, err := newChain(file.P, file.Chain)
	if err != nil {
		return nil, err
	}
	file.Chain = c.links
	for i, v := range file.Vectors {
		if file.Vectors[i], err = c.run(v); err != nil {
			return nil, err
		}
	}
	data, err = json.MarshalIndent(file, "", "  ")
	return append(data, '\n'), err
}

func verifyMap(text []byte) (Report, error) {
	file, err := decode[mapFile[json.RawMessage]](text)
	if err != nil {
		return Report{}, err
	}
	chain, err := newChain(file.P, file.Chain)
	if err != nil {
		return Report{}, err
	}
	for i, l := range file.Chain {
		if !sameCurve(l.Source, chain.links[i].Source) || !sameCurve(l.Target, chain.links[i].Target) {
			return Report{}, fmt.Errorf("chain[%d]: the file's source or target is not the curve that its parameters give", i)
		}
	}
	return eachVector(file.Encoding, file.Vectors, []string{"Q"}, func(v mapVector, c *comparison) error {
		computed, err := chain.run(v)
		if err == nil && v.Q != nil {
			c.begin("Q")
			c.value("Q", *v.Q, *computed.Q)
		}
		return err
	})
}

// sameCurve reports whether a file leaves out a polynomial or has it right.
func sameCurve(file, computed []pipeline.Number) bool {
	return file == nil || slices.EqualFunc(unpadded(file, len(computed)), computed,
		func(a, b pipeline.Number) bool { return a.Int().Cmp(b.Int()) == 0 })
}

var errInput = errors.New(`want "u" if the chain starts with a map, and "from" if it starts with a step`)
