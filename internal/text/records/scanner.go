// Package records reads the records of a problem's input, checks each field
// against its range, and words the error.
package records

import (
	"errors"
	"io"
	"strconv"

	"pathsolvers/fastio"
)

// A Scanner reads records. The first error sticks; from then on each field is
// its Min and each list is empty, so a format checks only before it solves.
type Scanner struct {
	Place
	FirstWidth int  // how many fields the first line of data had
	Finished   bool // the whole input has been read and found good
	// Progress is told how many records of a list have been read.
	Progress func(done, total int64)

	source       io.Reader
	reader       *fastio.Reader
	style        Style
	fields       [][]byte // what is left of the line
	record       string
	index, count int

	err          error
	refused      Field
	refusedValue int64
}

// NewScanner returns a Scanner that reads src.
func NewScanner(src io.Reader, style Style) *Scanner {
	return &Scanner{source: src, reader: fastio.NewReader(src), style: style, Progress: func(_, _ int64) {}}
}

// Err returns the first error.
func (s *Scanner) Err() error { return s.err }

// Fail records an error in the current record, unless cause is nil.
func (s *Scanner) Fail(cause error) {
	if s.err != nil || cause == nil {
		return
	}
	line, where := s.Line, s.record
	if placed, ok := cause.(*fastio.Error); ok {
		line = placed.Line
		cause = placed.Err
	}
	if s.count > 0 {
		where += " " + strconv.Itoa(s.index+1) + " of " + strconv.Itoa(s.count)
	}
	s.err = &fastio.Error{Line: line, Err: errors.New(where + ": " + cause.Error())}
}

// Begin starts a record of so many fields, which messages will call by name.
func (s *Scanner) Begin(name string, width int) {
	s.record = name
	s.count = 0
	s.expect(width)
}

// expect says that a record of so many fields comes next.
func (s *Scanner) expect(width int) {
	s.Width = width
	s.Left = width
}

// Int reads the record's next field, whose range must fit an int.
func (s *Scanner) Int(f Field) int { return int(s.Int64(f)) }

// Int64 reads the record's next field.
func (s *Scanner) Int64(f Field) int64 { return s.Parse(f, s.word()) }

// Parse returns the value of a field that has been read as text.
func (s *Scanner) Parse(f Field, text []byte) int64 {
	x, err := fastio.ParseInt(text)
	s.Fail(err)
	if err := f.Check(x); err != nil && s.err == nil {
		s.refused = f
		s.refusedValue = x
		s.Fail(err)
	}
	if s.err != nil {
		return f.Min
	}
	return x
}

// Keyword reads a field that must be the given word.
func (s *Scanner) Keyword(want string) {
	if word := s.word(); string(word) != want {
		s.Fail(errors.New("found " + Quote(word) + " in place of " + strconv.Quote(want)))
	}
}

// Finish checks what follows the last record, and returns the first error.
func (s *Scanner) Finish() error {
	s.Begin("after the last record", 0)
	// Judges' files are sometimes sloppy there, and a solver must still answer.
	if s.style != (Plain{}) && s.more() {
		s.Fail(errors.New("unexpected " + Quote(s.fields[0]) + "; is a count too small?"))
	}
	s.Finished = s.err == nil
	return s.err
}

// Quote shows the start of some text in a message.
func Quote(text []byte) string {
	if len(text) > 60 {
		return strconv.Quote(string(text[:57])) + "..."
	}
	return strconv.Quote(string(text))
}
