package table

import (
	"bytes"
	"strings"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/text/tidy"
)

const (
	separators = "\t;,| " // the likeliest first; a blank stands for any run of blanks and tabs
	padding    = " \t,;"  // what a spreadsheet may put at the end of a short row
	mostCells  = 1 << 14  // a spreadsheet has no more; this bounds the work on a line that is no row
)

// likeliestSeparator returns the first of the separators that a line has.
func likeliestSeparator(text []byte) byte {
	for _, separator := range []byte(separators) {
		if tidy.CellEnd(text, separator) < len(text) {
			return separator
		}
	}
	return ' '
}

// ownSeparator returns what separates a row of numbers, between which a tab is a blank.
func ownSeparator(text []byte) byte {
	return likeliestSeparator(bytes.ReplaceAll(bytes.TrimRight(text, padding), []byte("\t"), []byte(" ")))
}

// split cuts respelled text, which may be padded with another separator than its own, into room.
func split(room [][]byte, text []byte, separator byte) [][]byte {
	text = bytes.TrimRightFunc(text, func(r rune) bool {
		return strings.ContainsRune(padding, r) && (r != rune(separator) || r == ' ')
	})
	cells := tidy.Cut(room[:0], text, separator, mostCells)
	for i, cell := range cells {
		cells[i] = bytes.TrimSpace(cell)
	}
	return cells
}

// withoutPadding drops the empty cells with which a spreadsheet fills a short row.
func withoutPadding(cells [][]byte) [][]byte {
	for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// cellAt is nil for none, and beyond the row's end.
func cellAt(cells [][]byte, column int) []byte {
	if column == none || column >= len(cells) {
		return nil
	}
	return cells[column]
}

// forTidy returns the start of a line without the one separator that package tidy does not know.
func forTidy(text []byte) []byte {
	return bytes.ReplaceAll(arrays.First(text, 4096), []byte("|"), []byte(" "))
}

func words(text []byte) [][]byte { return tidy.Words(forTidy(text)) }

// isMostlyText is true of a title, and of most rows of names.
func isMostlyText(text []byte) bool { return tidy.IsTitle(forTidy(text), 0) }

// isEmpty reports whether text holds only what a spreadsheet writes for empty cells.
func isEmpty(text []byte) bool { return len(bytes.Trim(text, padding+`"|`)) == 0 }

// startsWithMark reports whether a line starts as a comment does. Only above a table does % start one.
func startsWithMark(text []byte) bool {
	text = bytes.TrimLeft(text, " \t\"")
	return bytes.HasPrefix(text, []byte("#")) || bytes.HasPrefix(text, []byte("//")) || bytes.HasPrefix(text, []byte("%"))
}

// startsAsProse reports whether a blank follows the marks that start a comment, as in "# north side".
func startsAsProse(text []byte) bool {
	text = bytes.TrimLeft(text, " \t")
	rest := bytes.TrimLeft(text, "#/%")
	return len(rest) < len(text) && (len(rest) == 0 || rest[0] == ' ')
}

// commentMarks returns the first few places at which a comment could start.
func commentMarks(text []byte) (places []int) {
	const most = 8
	for at := 0; at < len(text) && len(places) < most; at++ {
		if text[at] == '#' || text[at] == '/' && at+1 < len(text) && text[at+1] == '/' {
			places = append(places, at)
		}
	}
	return places
}
