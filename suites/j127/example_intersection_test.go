package j127_test

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"example.com/hash2jac/suites/j127"
)

// spread calls work on parts of the range from 0 to n, in a goroutine for each core. The batch
// functions run on the goroutine that calls them, and each has its own scratch memory.
func spread(n int, work func(from, to int) error) error {
	var wg sync.WaitGroup
	errs := make([]error, runtime.GOMAXPROCS(0))
	for i := range errs {
		wg.Go(func() { errs[i] = work(n*i/len(errs), n*(i+1)/len(errs)) })
	}
	wg.Wait()
	return errors.Join(errs...)
}

// blind returns the encodings of key times each of n points, which get supplies part by part.
func blind(key *j127.Scalar, n int, get func(points []j127.Point, from, to int) error) ([]byte, error) {
	encoded := make([]byte, n*j127.PointSize)
	return encoded, spread(n, func(from, to int) error {
		points := make([]j127.Point, to-from)
		if err := get(points, from, to); err != nil {
			return err
		}
		if err := j127.ScalarMultBatch(points, []j127.Scalar{*key}, points); err != nil {
			return err
		}
		j127.AppendBatch(encoded[from*j127.PointSize:][:0], points)
		return nil
	})
}

// blindOwn hashes a party's items, and multiplies them by its key.
func blindOwn(key *j127.Scalar, items [][]byte) ([]byte, error) {
	return blind(key, len(items), func(points []j127.Point, from, to int) error {
		return j127.HashBatch(points, items[from:to], []byte("example-V01-intersection"))
	})
}

// blindAgain checks what the other party sent, and multiplies that by the key too.
func blindAgain(key *j127.Scalar, received []byte) ([]byte, error) {
	if len(received)%j127.PointSize != 0 {
		return nil, errors.New("the message is no whole number of points")
	}
	return blind(key, len(received)/j127.PointSize, func(points []j127.Point, from, to int) error {
		return j127.DecodeBatch(points, received[from*j127.PointSize:to*j127.PointSize])
	})
}

// A client learns which of its items a server has too, and how many the server has. The server
// learns only how many the client has. Each multiplies the hashes by a key of its own, and two
// items are equal exactly if their hashes, times both keys, are.
//
// This is the Diffie-Hellman protocol of Meadows (1986), for parties that follow it honestly.
func Example_intersection() {
	var clientItems, serverItems [][]byte
	for i := range 100 {
		clientItems = append(clientItems, fmt.Appendf(nil, "user%d@example.com", 7*i))
		serverItems = append(serverItems, fmt.Appendf(nil, "user%d@example.com", 23*i))
	}

	// The client sends its items, blinded.
	clientKey, err := j127.RandomScalar(rand.Reader)
	check(err)
	request, err := blindOwn(clientKey, clientItems)
	check(err)

	// The server sends them back blinded twice, in the same order. It also sends its own, blinded
	// once, and sorted so that their order says nothing.
	serverKey, err := j127.RandomScalar(rand.Reader)
	check(err)
	answer, err := blindAgain(serverKey, request)
	check(err)
	own, err := blindOwn(serverKey, serverItems)
	check(err)
	own = slices.Concat(slices.SortedFunc(slices.Chunk(own, j127.PointSize), bytes.Compare)...)

	// The client blinds those again, and compares.
	theirs, err := blindAgain(clientKey, own)
	check(err)
	serverHas := map[string]bool{}
	for point := range slices.Chunk(theirs, j127.PointSize) {
		serverHas[string(point)] = true
	}
	for i, item := range clientItems {
		if serverHas[string(answer[i*j127.PointSize:][:j127.PointSize])] {
			fmt.Printf("%s\n", item)
		}
	}
	// Output:
	// user0@example.com
	// user161@example.com
	// user322@example.com
	// user483@example.com
	// user644@example.com
}
