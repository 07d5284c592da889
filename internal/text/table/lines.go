package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

const (
	bufferSize  = 1 << 16
	longestLine = 256 << 20
)

// A line is one of the input's, without its LF, CRLF or CR.
type line struct {
	number int
	raw    []byte
	fault  error // to be reported when the line's turn comes
}

// lines gives those that wait, and then those of a source, if it has one.
type lines struct {
	waiting []line
	source  *bufio.Reader // nil once it has ended
	count   int           // of the lines taken from the source
}

func newLines(source io.Reader) *lines {
	return &lines{source: bufio.NewReaderSize(source, bufferSize)}
}

// next is not ok at the end of the input.
func (in *lines) next() (l line, ok bool) {
	if len(in.waiting) > 0 {
		l = in.waiting[0]
		in.waiting = in.waiting[1:]
		return l, true
	}
	if in.source == nil {
		return l, false
	}
	in.count++
	l.number = in.count
	l.raw, l.fault = in.read()
	if l.fault != nil {
		in.source = nil
	}
	if l.fault == io.EOF {
		l.fault = nil
	}
	return l, true
}

// skipTo drops the lines that wait above one, or all of them for 0.
func (in *lines) skipTo(number int) {
	for len(in.waiting) > 0 && in.waiting[0].number != number {
		in.waiting = in.waiting[1:]
	}
}

func (in *lines) read() (_ []byte, err error) {
	var text bytes.Buffer
	for text.Len() <= longestLine {
		if _, err := in.source.Peek(1); err != nil {
			return text.Bytes(), err
		}
		rest := in.buffered()
		end := bytes.IndexAny(rest, "\r\n")
		if end < 0 {
			text.Write(rest)
			in.skip(len(rest))
			continue
		}
		text.Write(rest[:end])
		in.skip(end + 1)
		if rest[end] == '\r' {
			if rest, err = in.source.Peek(1); err == nil && rest[0] == '\n' {
				in.skip(1)
			}
		}
		return text.Bytes(), err
	}
	return nil, errors.New("the line is longer than 256 MiB")
}

// buffered lends the next bytes, as far as they have been read. It has none while lines wait.
func (in *lines) buffered() []byte {
	if len(in.waiting) > 0 || in.source == nil {
		return nil
	}
	text, _ := in.source.Peek(in.source.Buffered())
	return text
}

func (in *lines) skip(buffered int) { _, _ = in.source.Discard(buffered) }
