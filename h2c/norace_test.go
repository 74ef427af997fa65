//go:build !race

package h2c_test

const raceDetector = false
