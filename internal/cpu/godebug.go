package cpu

import "strings"

// turnedOff reports whether a value of GODEBUG turns an extension off. It reads
// the value as the Go runtime does: the last setting wins, cpu.all stands for
// every extension, and anything but "on" and "off" is ignored.
func turnedOff(godebug, extension string) bool {
	off := false
	for setting := range strings.SplitSeq(godebug, ",") {
		switch setting {
		case "cpu.all=off", "cpu." + extension + "=off":
			off = true
		case "cpu.all=on", "cpu." + extension + "=on":
			off = false
		}
	}
	return off
}
