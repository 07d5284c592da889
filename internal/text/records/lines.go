package records

import (
	"bytes"
	"errors"
	"io"

	"pathsolvers/fastio"
)

// A Style says how lines are written. Clean records go by without it: it sees
// only the header, and lines at which the fast reader stops.
type Style interface {
	// Trim returns a line without its comment, and whether it had one.
	Trim(line []byte) (data []byte, comment bool)
	// Split returns the fields of a trimmed line, of which a title has none.
	Split(data []byte, at Place) ([][]byte, error)
	// Ended reports whether a mark has ended the file.
	Ended() bool
}

// A Place tells where in the input a line stands.
type Place struct {
	Line        int
	Resumed     bool // the start of the line has been read already
	Width, Left int  // the record's fields, and those to come; 0 if any number will do
	// CommentLetter, unless 0, makes a comment of any line that starts with it.
	CommentLetter byte
}

// Plain is the Style of a judge's files: words between white space.
type Plain struct{}

func (Plain) Trim(line []byte) ([]byte, bool) { return line, false }

func (Plain) Split(data []byte, _ Place) ([][]byte, error) { return bytes.Fields(data), nil }

func (Plain) Ended() bool { return false }

// Row returns the fields of the next line that has any, or none at the end of
// the input or after an error.
func (s *Scanner) Row() (fields [][]byte) {
	if s.more() {
		fields = s.fields
		s.fields = nil
	}
	return fields
}

// Source returns the input, for a caller that has its own idea of lines and fields. The
// scanner must have read nothing, and then only words that caller's errors.
func (s *Scanner) Source() io.Reader { return s.source }

// word returns the next field, or nil after an error.
func (s *Scanner) word() (field []byte) {
	switch {
	case s.more():
		field = s.fields[0]
		s.fields = s.fields[1:]
		s.Left--
	case s.FirstWidth > 0:
		s.Fail(fastio.ErrEnd)
	default:
		s.FailEmpty()
	}
	return field
}

// FailEmpty records that the input holds no data.
func (s *Scanner) FailEmpty() {
	if s.Line == 0 {
		s.Line = 1
		s.Fail(errors.New("the input is empty"))
	}
	s.Fail(errors.New("the input has only text, and no line of integers"))
}

// more reads lines until one has fields, and reports whether any are waiting.
func (s *Scanner) more() bool {
	for len(s.fields) == 0 && s.err == nil {
		if s.FirstWidth > 0 {
			s.Line = s.reader.Line() // the fast reader may have gone on
		}
		if !s.reader.More() {
			s.Fail(s.reader.Err())
			break
		}
		s.readLine()
	}
	return len(s.fields) > 0 && s.err == nil
}

func (s *Scanner) readLine() {
	text, whole := s.reader.Piece()
	s.Resumed = s.Line == s.reader.Line()
	s.Line = s.reader.Line()
	data, comment := s.style.Trim(text)
	if start := bytes.TrimLeft(data, ` "`); s.CommentLetter != 0 && len(start) > 0 && start[0] == s.CommentLetter {
		data, comment = nil, true
	}
	s.Fail(s.reader.Err())
	if !comment && len(text) == 1<<16 {
		s.Fail(errors.New("a word is longer than 65,000 bytes"))
	}
	fields, err := s.style.Split(data, s.Place)
	s.Fail(err)
	if s.FirstWidth == 0 {
		s.FirstWidth = len(fields)
	}
	s.fields = fields
	// A comment may go on beyond one piece.
	for comment && !whole && s.reader.More() && s.reader.Line() == s.Line {
		_, whole = s.reader.Piece()
	}
}
