package main

import (
	"fmt"
	"html"
	"strings"
)

// A bar is two times at contest size, each as a share of the baseline's.
type bar struct {
	program, input string
	ratio          float64 // the program's
	bundleRatio    float64 // its portable bundle's
}

func (b *bench) addBar(scale int, added bar) {
	if scale == 1 && added.ratio > 0 {
		b.bars = append(b.bars, added)
	}
}

func chart(bars []bar) string {
	const width, left, top, thickness, step, gap = 720, 250, 122, 14, 36, 12
	const ink, faint, blue, orange = "#202124", "#5f6368", "#1a63c5", "#b85c00"
	longest := 1.0
	for _, each := range bars {
		longest = max(longest, each.ratio, each.bundleRatio)
	}
	unit := (width - left - 60) / longest
	var body strings.Builder
	text := func(x float64, y int, colour, style, words string) {
		fmt.Fprintf(&body, "<text x=\"%.0f\" y=\"%d\" fill=%q %s>%s</text>\n", x, y, colour, style, words)
	}
	text(16, 28, ink, `font-size="17" font-weight="bold"`, "CPU time as a share of tuned C++, at contest size")
	text(16, 48, faint, "", "Whole process; shorter is faster. On hubs, C++ is Dijkstra on the hub with no negative arc.")
	text(16, 66, faint, "", "On "+html.EscapeString(processor())+". The ratio depends on the processor.")
	box := func(x, y int, length float64, colour string) {
		fmt.Fprintf(&body, "<rect x=\"%d\" y=\"%d\" width=\"%.0f\" height=\"%d\" fill=%q/>\n", x, y, length, thickness, colour)
	}
	ratioBar := func(y int, ratio float64, colour string) {
		box(left, y, ratio*unit, colour)
		text(left+6, y+11, "#ffffff", `font-size="11"`, fmt.Sprintf("%.2f", ratio))
	}
	box(16, 78, thickness, blue)
	text(36, 90, ink, "", "The program")
	box(136, 78, thickness, orange)
	text(156, 90, ink, "", "Its portable bundle, which a judge runs")
	y := top - gap
	for i, each := range bars {
		if i == 0 || each.program != bars[i-1].program {
			y += gap
			text(16, y+19, ink, `font-weight="bold"`, each.program)
		}
		text(left-8, y+19, ink, `text-anchor="end"`, each.input)
		ratioBar(y, each.ratio, blue)
		ratioBar(y+thickness+1, each.bundleRatio, orange)
		y += step
	}
	fmt.Fprintf(&body, "<path d=\"M%.0f %dV%d\" stroke=%q stroke-width=\"2\" stroke-dasharray=\"5 3\"/>\n", left+unit, top-4, y, faint)
	text(left+unit, top-10, faint, `text-anchor="middle"`, "C++ = 1")
	return fmt.Sprintf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %[1]d %[2]d\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\">\n"+
		"<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n%s</svg>\n", width, y+12, body.String())
}
