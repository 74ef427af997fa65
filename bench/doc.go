// Package bench times hash2jac beside its peers. It is a module of its own, so
// that no peer enters the library's go.mod.
//
// Each benchmark is Benchmark<Operation>/<library>, with hash2jac first. Run them
// with "go test -bench .", or run "go run ./ratios" for ratios from interleaved
// runs, which a noisy machine disturbs far less.
package bench
