package main

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"pathsolvers/internal/text/tidy"
)

// judgeSpacing takes an output that the loose comparison has passed, and returns why --strict
// refuses it, or "". Without that flag, it only takes note of the first.
func (h *harness) judgeSpacing(c contestant, q question, want, output []byte) (why string) {
	if bytes.Equal(want, output) || h.looseNote != "" {
		return ""
	}
	why = h.strictDifference(want, output)
	if h.strict || why == "" {
		return why
	}
	where := ""
	if !h.isStress() {
		where = " on " + q.input
	}
	h.looseNote = fmt.Sprintf("note: %s passed%s only because spacing and blank lines are ignored. "+
		"A strict judge would refuse it, and so would --strict: %s\n", c.name, where, why)
	return ""
}

var word = regexp.MustCompile(`\S+`)

// strictDifference ignores only how lines end, and how the answer's file is encoded.
func (h *harness) strictDifference(saved, output []byte) string {
	want, _ := io.ReadAll(tidy.Decode(bytes.NewReader(saved))) // the loose comparison has read it
	wanted := strictLines(bytes.TrimRight(want, "\x1a"))
	got := strictLines(output)
	same := func(want, got string) bool {
		return want == got || h.tolerance != nil && slices.Equal(word.Split(want, -1), word.Split(got, -1)) && closeLines(want, got, h.tolerance)
	}
	for i := 0; i < len(wanted) && i < len(got); i++ {
		if !same(wanted[i], got[i]) {
			return fmt.Sprintf("line %d: %s", i+1, contrast(wanted[i], got[i]))
		}
	}
	if len(wanted) != len(got) {
		return fmt.Sprintf("expected %d lines, got %d", len(wanted), len(got))
	}
	return ""
}

func strictLines(text []byte) []string {
	all := strings.Split(strings.TrimRight(lineEnds.Replace(string(text)), " \t\n"), "\n")
	for i := range all {
		all[i] = strings.TrimRight(all[i], " \t")
	}
	return all
}
