package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"example.com/hash2jac/internal/quote"
	"example.com/hash2jac/vectors"
)

var verifyCommand = command{
	name:      "verify",
	arguments: "FILE...",
	summary:   "check known-answer files, and name the first stage that differs",
	help: `
Recomputes every vector of each FILE, and names the first stage that differs:

  u  the field elements: look at the tag, the expander and hash_to_field
  Q  the points: look at the map
  P  the result: look at the sum, the cofactor and the encoding

A FILE is in the layout of "hash2jac vectors", or is one of the CFRG's for a NIST
curve or an expander. "-" is standard input. The status is 0 only if all pass.`,
	run: runVerify,
}

func runVerify(c *call) error {
	paths, err := c.parse()
	if err != nil {
		return err
	}
	if len(paths) == 0 {
		return usagef("no FILE to verify; \"-\" is standard input")
	}
	failed := 0
	for _, path := range paths {
		report, err := c.verify(path)
		if err != nil {
			if len(paths) == 1 {
				return fileError{path, err}
			}
			failed++
			c.warn(fileError{path, err}.Error())
			continue
		}
		c.printf("%s: ok: %s, vectors: %d, stages: %s\n", quote.Path(path), report.Name, report.Vectors, strings.Join(report.Stages, " "))
		// Keep the order of the lines on the two streams.
		if err := c.out.Flush(); err != nil {
			return err
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d files failed", failed, len(paths))
	}
	return nil
}

// maxFile bounds the memory that a wrong FILE, such as a device, can take.
const maxFile = 64 << 20

func (c *call) verify(path string) (vectors.Report, error) {
	data, err := c.readFile(path)
	if withPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = withPath.Err // the caller names the path, and quotes it
	}
	if err != nil {
		return vectors.Report{}, err
	}
	if len(data) > maxFile {
		return vectors.Report{}, fmt.Errorf("the file is larger than %d MiB", maxFile>>20)
	}
	return vectors.Verify(data)
}

// readFile returns a file, or standard input for "-", up to one byte past maxFile.
func (c *call) readFile(path string) ([]byte, error) {
	if path == "-" {
		return io.ReadAll(io.LimitReader(c.in, maxFile+1))
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(f, maxFile+1))
	return data, cmp.Or(err, f.Close())
}
