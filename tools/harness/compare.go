package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// A line is a line that is not blank, with one space between its words.
type line struct {
	number int
	text   string
}

// difference describes the first line on which output differs from what is
// wanted, or returns "" if none does. Blanks and line ends do not count. What
// a program has printed has no title to drop.
func (h *harness) difference(want, output []byte, isPrinted, knownProblem bool) string {
	if h.tolerance == nil && bytes.Equal(want, output) {
		return ""
	}
	got := lines(output)
	wanted := lines(want)
	same := func(want, got line) bool {
		if h.tolerance != nil {
			return closeLines(want.text, got.text, h.tolerance)
		}
		return want.text == got.text
	}
	if slices.EqualFunc(wanted, got, same) {
		return ""
	}
	if decoded, _ := decodedLines(bytes.NewReader(want)); slices.EqualFunc(decoded, got, same) {
		return ""
	}
	if !isPrinted {
		var err error
		if wanted, err = savedLines(want, knownProblem); err != nil {
			return "cannot read the answer: " + err.Error()
		}
	}
	i := 0
	for i < len(wanted) && i < len(got) && same(wanted[i], got[i]) {
		i++
	}
	switch {
	case i < len(wanted) && i < len(got):
		return fmt.Sprintf("line %d: %s", got[i].number, contrast(wanted[i].text, got[i].text))
	case i < len(wanted):
		return fmt.Sprintf("line %d: expected %q, got the end of the output", wanted[i].number, shorten(wanted[i].text, 60))
	case i < len(got):
		return fmt.Sprintf("line %d: expected the end of the output, got %q", got[i].number, shorten(got[i].text, 60))
	}
	return ""
}

// contrast shows two lines, and long ones from the word at which they part.
func contrast(want, got string) string {
	where := ""
	if common := 0; len(want) > 60 || len(got) > 60 {
		for common < len(want) && common < len(got) && want[common] == got[common] {
			common++
		}
		start := strings.LastIndexByte(want[:common], ' ') + 1
		where = fmt.Sprintf("from word %d: ", strings.Count(want[:start], " ")+1)
		want = want[start:]
		got = got[start:]
	}
	return fmt.Sprintf("%sexpected %q, got %q", where, shorten(want, 60), shorten(got, 60))
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func lines(text []byte) (all []line) {
	for i, each := range strings.Split(lineEnds.Replace(string(text)), "\n") {
		if words := strings.Fields(each); len(words) > 0 {
			all = append(all, line{i + 1, strings.Join(words, " ")})
		}
	}
	return all
}
