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
	cleaner tidy.Cleaner
}

// next takes the separator, or 0 if that is not known. A comment has no cells, and so ends with its line,
// unless it may be a row of names. It is not ok at the end of the input.
func (in *rows) next(separator byte, named bool) (r row, ok bool) {
	r.line, ok = in.lines.next()
	isComment := startsWithMark(r.raw) && !named && (separator == 0 || !bytes.HasPrefix(r.raw, []byte("%")))
	isComment = isComment && bytes.TrimLeft(r.raw, " \t")[0] != '"' // such a mark is part of a cell
	if r.fault == nil && bytes.IndexByte(r.raw, '"') >= 0 && !isComment {
		r.raw, r.fault = in.joinQuoted(r.raw, separator)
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

// joinQuoted adds the lines over which a cell goes on.
func (in *rows) joinQuoted(text []byte, separator byte) ([]byte, error) {
	const longestQuoted = 1 << 20 // or a quote that never closes would take the rest of the file
	text = text[:len(text):len(text)]
	for from := 0; leavesQuoteOpen(text[from:], separator); {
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
		if len(rest) > 0 && !isEmpty(rest[:1]) && (separator != ' ' && separator != 0 || text[from] != ' ') {
			return nil, errors.New("a quote opens on this line and is never closed: the next one, on a later line, does not end a cell")
		}
	}
	return text, nil
}

// leavesQuoteOpen reports whether a cell starts with a quote that is not closed. After what may
// be a comment's mark, the quote must touch a comma or the like, as a program writes it.
func leavesQuoteOpen(text []byte, separator byte) bool {
	if separator == 0 {
		separator = likeliestSeparator(text)
	}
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
