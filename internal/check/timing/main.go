// Timing looks for leaks with a clock, as dudect does (Reparaz, Balasch and
// Verbauwhede). It times each operation on two classes of input in random order,
// and compares the classes with Welch's t-test.
//
//	go run ./internal/check/timing [-n SAMPLES] [-run PATTERN]
//
// It exits with status 1 if an operation leaks, or if the control, which does
// leak, goes unnoticed. docs/constant-time.md says how to read the results.
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"regexp"
	"runtime"
	"time"

	"example.com/hash2jac/internal/cpu"
)

// threshold is the |t| above which the two classes count as different.
const threshold = 4.5

// A target is an operation with two classes of input.
type target struct {
	name string
	// size is the length of an input, and draw fills one from class 0 or 1. The
	// input holds random bytes when draw is called.
	size int
	draw func(input []byte, class int)
	// prepare turns an input into a call. Only that call is timed.
	prepare func(input []byte) (call func())
	leaks   bool
}

func main() {
	log.SetFlags(0)
	samples := flag.Int("n", 1_000_000, "take this many `samples` of each operation")
	pattern := flag.String("run", "", "time only the operations that match this `pattern`, and the control")
	flag.Parse()
	wanted, err := regexp.Compile(*pattern)
	switch {
	case err != nil:
		log.Fatalf("timing: -run: %v", err)
	case *samples < batch:
		log.Fatalf("timing: -n must be at least %d", batch)
	case flag.NArg() > 0:
		log.Fatalf("timing: unexpected argument %q", flag.Arg(0))
	}
	var chosen []target
	for _, t := range targets() {
		if wanted.MatchString(t.name) {
			chosen = append(chosen, t)
		}
	}
	if len(chosen) == 0 {
		log.Fatalf("timing: no operation matches %q", *pattern)
	}

	runtime.LockOSThread()
	fmt.Printf("%s %s/%s, %d samples each, kernels: %v\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, *samples, cpu.Enabled())
	fmt.Printf("%-46s %10s %8s\n", "operation", "median ns", "max |t|")
	failed := false
	for _, t := range append([]target{control()}, chosen...) {
		c := measure(t, *samples)
		verdict := "no leak found"
		if c.maxT() > threshold {
			verdict = "LEAK"
		}
		failed = failed || t.leaks != (c.maxT() > threshold)
		fmt.Printf("%-46s %10.0f %8.1f  %s\n", t.name, c.median, c.maxT(), verdict)
	}
	if failed {
		os.Exit(1)
	}
}

// batch is the number of inputs that are prepared before any is timed, so that
// the work of making one leaves no trace in its time.
const batch = 500

// measure takes at least n samples of t, after two batches that do not count.
func measure(t target, n int) *comparison {
	source := rand.NewChaCha8([32]byte{})
	var (
		classes [batch]int
		calls   [batch]func()
		times   [batch]float64
		c       *comparison
	)
	inputs, draft := make([]byte, batch*t.size), make([]byte, t.size)
	for taken := -2 * batch; taken < n; taken += batch {
		for i := range batch {
			// Both classes are written once, and so are equally likely to be in a cache.
			must(source.Read(draft))
			classes[i] = int(source.Uint64() & 1)
			t.draw(draft, classes[i])
			copy(inputs[i*t.size:], draft)
		}
		for i := range batch {
			calls[i] = t.prepare(inputs[i*t.size:][:t.size])
		}
		for i, call := range calls {
			start := time.Now()
			call()
			times[i] = float64(time.Since(start))
		}
		if taken < 0 { // one warms up, and the next sets the cut-offs
			c = newComparison(times[:])
			continue
		}
		for i, class := range classes {
			c.add(class, times[i])
		}
	}
	return c
}
