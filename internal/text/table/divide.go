package table

import (
	"bytes"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/text/tidy"
)

// sampledRows takes a separator, or 0. From the first row that has it, a comment may be a row of names.
func sampledRows(sample []line, separator byte) (all []row) {
	in := rows{lines: &lines{waiting: sample}}
	var seen byte
	for r, ok := in.next(0, false); ok; r, ok = in.next(seen, seen != 0 && seen != ' ') {
		r.raw = arrays.First(r.raw, longestLook)
		r.text = arrays.First(r.text, longestLook)
		r.data = arrays.First(r.data, longestLook)
		all = append(all, r)
		if !startsWithMark(r.text) && bytes.IndexByte(r.data, separator) >= 0 {
			seen = separator
		}
	}
	return all
}

// divide sorts the rows, before anything is known of the columns. The body has those that may be edges.
// Top has the few rows of words that may be their header, and comments those above the first of the rest.
func divide(all []row) (top, comments, body []row) {
	const mostTop = 16
	var marked []row // since the last row of the body; names may start like comments
	counted := 0     // the numbers in rows that are no titles
	isAbove := true  // no row of numbers has come
	for _, r := range all {
		cells := split(nil, r.text, likeliestSeparator(r.text))
		switch {
		case isEmpty(r.text) || r.isDecoration():
		case r.isComment() || isAbove && startsWithMark(r.text) && (startsAsProse(r.text) || !followsItsLike(r, body)):
			if isAbove && len(body) < mostTop {
				comments = append(comments, r)
			}
			if !startsAsProse(r.text) {
				marked = append(marked, r)
			}
		case isAbove && isOnlyNumbers(r) && !isPandasDefault(cells):
			isAbove = false
			body = append(withoutTitles(body, r), r)
		default:
			body = append(body, r)
			marked = nil
			numbers := len(numbersIn(words(r.data)))
			if numbers > 0 && !tidy.IsTitle(r.data, 0) && !isPandasDefault(cells) {
				counted += numbers
			} else if isAbove && counted <= 2 { // more than the counts, and the edges have begun
				top = append(top, r)
			}
		}
	}
	if isAbove && len(after(body, lastNumber(top))) == 0 { // there are only words so far
		body = append(body, marked...)
	}
	if len(top) > 2*mostTop { // the header is at the very top, or right above the numbers
		top = append(top[:mostTop], lastOf(top, mostTop*branchless.Bit(!isAbove))...)
	}
	return top, comments, withoutCounts(body)
}

// followsItsLike reports whether the last row of the body has the separator of another, and that is no blank.
func followsItsLike(r row, body []row) bool {
	separator := likeliestSeparator(r.text)
	return separator != ' ' && len(body) > 0 && likeliestSeparator(body[len(body)-1].text) == separator
}

// isOnlyNumbers reports whether a row is three or more numbers, of which a dictionary may be one.
func isOnlyNumbers(r row) bool {
	ends, attributes := cutAttributes(r.data)
	all := words(ends)
	return len(all)+branchless.Bit(attributes != nil) > 2 && len(numbersIn(all)) == len(all)
}

// withoutTitles drops the titles that do not have the shape of a row.
func withoutTitles(above []row, r row) (rest []row) {
	separator := likeliestSeparator(r.data)
	width := len(split(nil, r.data, separator))
	for _, each := range above {
		if !tidy.IsTitle(each.data, 0) || len(split(nil, each.text, separator)) >= width {
			rest = append(rest, each)
		}
	}
	return rest
}

func lastOf(rows []row, count int) []row { return rows[len(rows)-len(arrays.First(rows, count)):] }

func lastNumber(rows []row) int {
	if len(rows) == 0 {
		return 0
	}
	return rows[len(rows)-1].number
}

// countsIn returns the cells of a row that has only one number or two.
func countsIn(r row) [][]byte {
	cells := withoutPadding(split(nil, r.data, ownSeparator(r.data)))
	if len(cells) > 2 || len(cells) == 0 || tidy.IsTitle(r.data, 0) || numbersIn(cells) == nil {
		return nil
	}
	return cells
}

// withoutCounts leaves out the first rows of one or two numbers, if wider rows follow.
func withoutCounts(body []row) (rest []row) {
	last := len(body) - 1
	dropped := 0
	for i, r := range body {
		if i < last && dropped < 2 && len(rest) < 16 && countsIn(r) != nil && len(words(body[last].data)) > 2 {
			dropped += len(countsIn(r))
		} else {
			rest = append(rest, r)
		}
	}
	return rest
}
