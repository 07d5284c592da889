package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"pathsolvers/internal/text/tidy"
)

const (
	bufferSize  = 1 << 16
	longestLine = 256 << 20
	// A quote that never closes would take the rest of the file into one cell.
	longestQuoted = 1 << 20
)

// A line is one row of the input that is not blank. It spans several if a quoted cell does.
type line struct {
	number    int
	raw       []byte // as it stands, which is how names are taken
	text      []byte // respelled, as numbers are taken; it still has its tabs
	data      []byte // the text without its comment
	separator byte   // the usual one of the data
	fault     error  // to be reported when the line's turn comes
}

// cells splits the data by its own separator.
func (l line) cells() [][]byte { return split(nil, l.data, l.separator) }

// isComment reports whether a line is all comment, unless a name starts with the mark.
func (l line) isComment() bool { return len(l.data) < len(l.text) && isEmpty(l.data) }

// lines is the input, and the lines that have been taken from it too early.
type lines struct {
	*bufio.Reader
	count   int // of the lines taken
	ahead   []line
	cleaner tidy.Cleaner
	ended   bool
}

func newLines(source io.Reader) *lines {
	return &lines{Reader: bufio.NewReaderSize(source, bufferSize)}
}

// buffered lends what has been read from the source, which is nothing only at its end.
func (in *lines) buffered() ([]byte, error) {
	if in.ended {
		return nil, nil
	}
	if _, err := in.Peek(1); err != nil {
		in.ended = true
		if err != io.EOF {
			return nil, err
		}
	}
	return in.Peek(in.Buffered())
}

// appendLine appends the next line to text, without its LF, CRLF or CR.
func (in *lines) appendLine(text []byte) ([]byte, error) {
	in.count++
	for len(text) <= longestLine {
		rest, err := in.buffered()
		if len(rest) == 0 {
			return text, err
		}
		end := bytes.IndexAny(rest, "\r\n")
		if end < 0 {
			text = append(text, rest...)
			in.skip(len(rest))
			continue
		}
		text = append(text, rest[:end]...)
		in.skip(end + 1)
		if rest[end] == '\r' {
			rest, err = in.buffered()
			if bytes.HasPrefix(rest, []byte("\n")) {
				in.skip(1)
			}
		}
		return text, err
	}
	return nil, errors.New("the line is longer than 256 MiB")
}

func (in *lines) skip(buffered int) { _, _ = in.Discard(buffered) }

// nextLine returns the next line that holds anything. It is not ok at the end of the input
// or after an error.
func (r *reader) nextLine() (l line, ok bool) {
	l, ok = r.peek(0)
	if !ok || r.in.Err() != nil {
		return l, false
	}
	r.lines.ahead = r.lines.ahead[1:]
	r.in.Line = l.number
	if l.raw == nil { // it could not be read at all
		r.in.Fail(l.fault)
	}
	return l, l.raw != nil
}

// putBack makes some lines the next to come.
func (r *reader) putBack(again ...line) {
	r.lines.ahead = append(append([]line(nil), again...), r.lines.ahead...)
}

// peek returns the line that comes after so many others.
func (r *reader) peek(others int) (l line, ok bool) {
	in := r.lines
	for len(in.ahead) <= others && !in.ended {
		if l := r.readLine(); l.fault != nil || !r.isBlank(l) {
			in.ahead = append(in.ahead, l)
		}
	}
	if len(in.ahead) <= others {
		return l, false
	}
	return in.ahead[others], true
}

// isBlank is true also of empty cells, and of the fence around a block in Markdown.
func (r *reader) isBlank(l line) bool {
	if !isEmpty(l.text) {
		return bytes.HasPrefix(l.text, []byte("```")) && len(separatorsIn(l.text)) == 1
	}
	separator := r.separatorOfNames()
	return separator == 0 || len(withoutPadding(cut(nil, l.text, separator))) < 2 // a name may be a semicolon
}

// separatorOfNames returns the separator of the next row if that may hold names, and otherwise 0.
func (r *reader) separatorOfNames() byte {
	if r.named && r.Rows > 0 {
		return r.layout.separator
	}
	for i := len(r.headings) - 1; i >= 0 && r.Rows == 0; i-- {
		h := r.headings[i]
		if separator := separatorsIn(h.text)[0]; !h.commented && separator != ' ' && r.namesBothEnds(cut(nil, h.text, separator)) {
			return separator
		}
	}
	return 0
}

func (r *reader) readLine() line {
	l := line{number: r.lines.count + 1}
	raw, err := r.lines.appendLine(nil)
	if err == nil && bytes.IndexByte(raw, '"') >= 0 {
		raw, err = r.joinQuoted(raw)
	}
	if err != nil {
		r.lines.ended = true
		l.fault = err
		return l
	}
	l.raw = bytes.TrimRight(raw, " \x1a")
	l.text = tidy.Respell(make([]byte, 0, len(raw)), raw)
	if clean, err := r.lines.cleaner.Clean(l.text); err != nil {
		l.fault = err
	} else {
		l.text = clean
	}
	l.data = withoutComment(l.text)
	l.separator = usualSeparator(l.data)
	return l
}

// joinQuoted adds the lines over which the last cell of a row goes on.
func (r *reader) joinQuoted(row []byte) (_ []byte, err error) {
	separator := r.separatorOfNames()
	start := bytes.TrimLeft(row, " \t")
	isComment := bytes.HasPrefix(start, []byte("#")) || bytes.HasPrefix(start, []byte("//")) || r.Rows == 0 && bytes.HasPrefix(start, []byte("%"))
	if isComment && separator == 0 {
		return row, nil
	}
	if separator == 0 && r.Rows > 0 && bytes.IndexByte(row, r.layout.separator) >= 0 {
		separator = r.layout.separator
	} else if separator == 0 {
		separator = separatorsIn(row)[0]
	}
	for from := 0; leavesQuoteOpen(row[from:], separator); {
		closing := -1
		for closing < 0 && err == nil {
			if r.lines.ended || len(row) > longestQuoted {
				return nil, errors.New("a quote opens on this line, and is not closed before the end of the input or within 1 MiB")
			}
			from = len(row) + 1
			row, err = r.lines.appendLine(append(row, '\n'))
			if err == nil {
				closing = tidy.ClosingQuote(row[from:])
			}
		}
		if err != nil {
			return nil, err
		}
		from += closing + 1
		rest := bytes.Trim(row[from:], " \x1a")
		if len(rest) > 0 && !isEmpty(rest[:1]) && (separator != ' ' || row[from] != ' ') {
			return nil, errors.New("a quote opens on this line and is never closed: the next one, on a later line, does not end a cell")
		}
	}
	return row, nil
}

// leavesQuoteOpen reports whether a cell starts with a quote that is not closed. After what may
// be a comment's mark, the quote must touch a comma or the like, as a program writes it.
func leavesQuoteOpen(text []byte, separator byte) bool {
	mayBeComment := false
	for {
		cell := text
		if !mayBeComment {
			cell = bytes.TrimLeft(text, " \t")
		}
		isQuoted := bytes.HasPrefix(cell, []byte(`"`))
		if isQuoted && tidy.ClosingQuote(cell[1:]) < 0 {
			return true
		}
		end := tidy.CellEnd(text, separator)
		mayBeComment = mayBeComment || !isQuoted && commentMarks(text[:end]) != nil
		if end == len(text) || mayBeComment && separator == ' ' {
			return false
		}
		text = text[end+1:]
	}
}
