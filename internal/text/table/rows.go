package table

import (
	"bytes"
	"errors"

	"pathsolvers/internal/text/tidy"
)

// A row is a line, or several if a quoted cell goes on over them. Its raw text is how names are taken.
type row struct {
	line
	text []byte // respelled, as numbers are taken; it still has its tabs
	data []byte // the text without its comment
}

// isComment reports whether a row is all comment, unless a name starts with the mark.
func (r row) isComment() bool { return len(r.data) < len(r.text) && isEmpty(r.data) }

// A rule is drawn, as under the names. A footer counts the rows, and a fence encloses them in Markdown.
var decoration = pattern("^[-=+:| \t,;]*(--|==|:-|-:|\\| ?- ?\\|)[-=+:| \t,;]*$|" +
	`^[ \t"]*(\(\d+ rows?( affected)?\)|\[\d+ rows x \d+ columns\]|\d+ rows? in set( \(.*\))?)[ \t",;]*$|^` + "```[^\t,;|]*$")

func (r row) isDecoration() bool {
	mayBe := bytes.ContainsAny(r.text, "-=`") || bytes.Contains(r.text, []byte(" row")) // this only saves time
	return mayBe && len(r.text) < longestLook && !bytes.Contains(r.raw, []byte("\u2212")) && decoration().Match(r.data)
}

// rows makes rows of lines.
type rows struct {
	*lines
	separator byte
	named     bool // a row may start like a comment, and then has cells
	cleaner   tidy.Cleaner
}

// next is not ok at the end of the input.
func (in *rows) next() (r row, ok bool) {
	r.line, ok = in.lines.next()
	if r.fault == nil && bytes.IndexByte(r.raw, '"') >= 0 && in.hasCells(r.raw) {
		r.raw, r.fault = in.joinQuoted(r.raw)
	}
	if r.fault != nil {
		return r, true
	}
	r.text = tidy.Respell(make([]byte, 0, len(r.raw)), r.raw)
	r.raw = bytes.TrimRight(r.raw, " \x1a")
	if clean, err := in.cleaner.Clean(r.text); err != nil {
		r.fault = err
	} else {
		r.text = clean
	}
	r.data = withoutComment(r.text)
	return r, ok
}

// hasCells is false of a comment, which ends with its line whatever quotes it has.
func (in *rows) hasCells(text []byte) bool {
	first := bytes.TrimLeft(text, " \t")[0]
	return in.named || !startsWithMark(text) || first == '"' || first == '%' && !startsAsProse(text)
}

// withoutComment cuts a line at its # or //. In place of the head or the weight, #DIV/0! is a cell.
func withoutComment(text []byte) []byte {
	data, found := tidy.CutComment(text)
	if !found {
		return text
	}
	if before := len(words(data)); (before == 1 || before == 2) && errorCell().Match(cellAt(words(text), before)) {
		return text
	}
	return data
}

// joinQuoted adds the lines over which a cell goes on.
func (in *rows) joinQuoted(text []byte) ([]byte, error) {
	const longestQuoted = 1 << 20 // or a quote that never closes would take the rest of the file
	text = text[:len(text):len(text)]
	for from := 0; leavesQuoteOpen(text[from:], in.separator); {
		for closing := -1; closing < 0; {
			more, ok := in.lines.next()
			if more.fault != nil {
				return nil, more.fault
			}
			if !ok || len(text) > longestQuoted {
				return nil, errors.New("a quote opens on this line, and is not closed before the end of the input or within 1 MiB")
			}
			closing = tidy.ClosingQuote(more.raw)
			from = len(text) + 1 + closing + 1
			text = append(append(text, '\n'), more.raw...)
		}
		rest := bytes.Trim(text[from:], " \x1a")
		if len(rest) > 0 && !isEmpty(rest[:1]) && (in.separator != ' ' || text[from] != ' ') {
			return nil, errors.New("a quote opens on this line and is never closed: the next one, on a later line, does not end a cell")
		}
	}
	return text, nil
}

// leavesQuoteOpen reports whether a cell starts with a quote that is not closed. After what may
// be a comment's mark, the quote must touch a comma or the like, as a program writes it.
func leavesQuoteOpen(text []byte, separator byte) bool {
	mayBeComment := false
	for {
		end := tidy.CellEnd(text, separator)
		cell := text
		if !mayBeComment {
			cell = text[end-len(bytes.TrimLeft(text[:end], " \t")):]
		}
		isQuoted := bytes.HasPrefix(cell, []byte(`"`))
		if isQuoted && tidy.ClosingQuote(cell[1:]) < 0 {
			return true
		}
		mayBeComment = mayBeComment || !isQuoted && commentMarks(text[:end]) != nil
		if end == len(text) || mayBeComment && separator == ' ' {
			return false
		}
		text = text[end+1:]
	}
}
