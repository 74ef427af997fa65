package main

import (
	"fmt"
	"math"
	"strings"
)

// draw returns a bar for each ratio, on a logarithmic axis from 1/8 to 16.
func draw(results []*result) string {
	const width, rowHeight, top, level, octave = 780, 24, 48, 480, 62
	x := func(ratio float64) float64 { return level + octave*math.Log2(min(max(ratio, 1.0/8), 16)) }
	bottom := top + rowHeight*len(results)

	var w strings.Builder
	fmt.Fprintf(&w, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">`+"\n", width, bottom+10)
	w.WriteString(`<rect width="100%" height="100%" fill="white"/>` + "\n")
	fmt.Fprintf(&w, `<text x="%d" y="18" text-anchor="middle" font-weight="bold">Times as fast as the peer</text>`+"\n", level)
	for i, tick := range []string{"1/8", "1/4", "1/2", "1", "2", "4", "8", "16"} {
		at := level + octave*(i-3)
		fmt.Fprintf(&w, `<path d="M%d %dV%d" stroke="#ddd"/>`, at, top, bottom)
		fmt.Fprintf(&w, `<text x="%d" y="%d" text-anchor="middle">%s</text>`+"\n", at, top-6, tick)
	}
	for i, r := range results {
		y, ratio := top+rowHeight*i, quartile(r.ratios, 2)
		colour := "#2b6cb0"
		if ratio < 1 {
			colour = "#c05621"
		}
		fmt.Fprintf(&w, `<text x="8" y="%d">%s (%s)</text>`, y+16, r.label, r.peer)
		fmt.Fprintf(&w, `<path d="M%d %dH%.1f" stroke="%s" stroke-width="16"/>`, level, y+12, x(ratio), colour)
		fmt.Fprintf(&w, `<text x="%.1f" y="%d">%.2f</text>`+"\n", max(x(ratio), level)+6, y+16, ratio)
	}
	return w.String() + "</svg>\n"
}
