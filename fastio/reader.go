package fastio

import (
	"bytes"
	"errors"
	"io"
	"strconv"
)

const (
	bufferSize = 1 << 16
	// slack lets a whole word be loaded or stored at any place in a buffer.
	slack = 32
	// aheadSize is how many integers are parsed at a time. It suits records of two or three.
	aheadSize = 1536
)

// Causes of an Error, besides those of ParseInt and of the underlying reader.
var (
	ErrEnd      = errors.New("the input ends early")
	ErrLongWord = errors.New("a word is longer than 256 MiB")
)

// An Error is the first thing that went wrong in a Reader.
type Error struct {
	Line int   // counted from 1
	Err  error // the cause
}

func (e *Error) Error() string { return "line " + strconv.Itoa(e.Line) + ": " + e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }

// A Reader reads words that are separated by ASCII white space, and skips a UTF-8
// byte order mark at the start. It never waits for more input than a call needs, so
// it suits interactive problems too.
type Reader struct {
	src     io.Reader
	srcErr  error  // what src last returned; after an error it is not read again
	started bool   // src has been read
	err     *Error // the first error
	onError func() // if set, it is called when err is set

	pos, end int    // after catchUp, buf[pos:end] is unread; buf[end] is 0
	spare    []byte // room for the copies that callers get

	// Lines are counted only on demand or before a refill, never per number.
	line, counted int  // buf[counted] is on this line
	afterCR       bool // the byte before buf[counted] is a CR
	lineAtRefill  lineStart

	// Integers are parsed ahead of pos, many at a time.
	parser
	next, parsed int                    // ahead[next:parsed] are still to come
	ahead        [aheadSize]int64       // their values
	ends         [aheadSize + 64]uint16 // where in buf each one stops, and room for the vector code
	vectorRun    int                    // how many the vector code took the last time
	scalar       bool                   // it is not to be used, so that tests can compare

	buf [bufferSize + slack]byte
}

// NewReader returns a Reader that buffers src.
func NewReader(src io.Reader) *Reader { return &Reader{src: src, line: 1, parser: newParser()} }

// Err returns the first error, an *Error, or nil.
func (r *Reader) Err() error {
	if r.err == nil {
		return nil
	}
	return r.err
}

// Line returns the number of the line that reading has reached. LF, CRLF and
// CR each end a line.
func (r *Reader) Line() int {
	r.catchUp()
	text := r.buf[r.counted:r.pos]
	if len(text) == 0 {
		return r.line
	}
	r.line += bytes.Count(text, []byte("\n"))
	if bytes.IndexByte(text, '\r') >= 0 {
		r.line += bytes.Count(text, []byte("\r")) - bytes.Count(text, []byte("\r\n"))
	}
	if r.afterCR && text[0] == '\n' {
		r.line--
	}
	r.counted = r.pos
	r.afterCR = text[len(text)-1] == '\r'
	return r.line
}

// More skips white space, empty lines too, and reports whether a word follows.
func (r *Reader) More() bool {
	r.catchUp()
	for r.err == nil {
		for isBlank[r.buf[r.pos]] {
			r.pos++
		}
		if r.pos < r.end {
			return true
		}
		if !r.refill() {
			break
		}
	}
	return false
}

// catchUp moves pos past the integers that have been taken from ahead. Every other reading starts with it.
func (r *Reader) catchUp() {
	if r.next > 0 && int(r.ends[r.next-1]) > r.pos {
		r.pos = int(r.ends[r.next-1])
	}
}

// take consumes so many buffered bytes, and lends them.
func (r *Reader) take(length int) []byte {
	r.pos += length
	for r.next < r.parsed && int(r.ends[r.next]) <= r.pos {
		r.next++
	}
	return r.buf[r.pos-length : r.pos]
}

// refill moves the unread bytes to the front and reports whether it added any.
func (r *Reader) refill() bool {
	r.next, r.parsed = 0, 0
	if r.pos > 0 {
		r.Line()
		r.lineAtRefill = r.lineSoFar()
		r.end = copy(r.buf[:], r.buf[r.pos:r.end])
		r.pos, r.counted = 0, 0
	}
	if r.started {
		return r.readSource()
	}
	r.started = true
	return r.readStart()
}

// readStart is the first readSource. It drops a byte order mark, which may come in parts.
func (r *Reader) readStart() bool {
	mark := []byte("\ufeff")
	for r.readSource() && bytes.HasPrefix(mark, r.buf[:r.end]) {
	}
	r.end = copy(r.buf[:], bytes.TrimPrefix(r.buf[:r.end], mark))
	r.buf[r.end] = 0
	return r.end > 0
}

// readSource reads into the free end of the buffer, and reports whether it added anything.
func (r *Reader) readSource() bool {
	added := 0
	for tries := 0; added == 0 && r.srcErr == nil; tries++ {
		added, r.srcErr = r.src.Read(r.buf[r.end:bufferSize])
		if added == 0 && r.srcErr == nil && tries == 100 {
			r.srcErr = io.ErrNoProgress
		}
	}
	r.end += added
	r.buf[r.end] = 0
	if added == 0 && r.srcErr != io.EOF {
		r.fail(r.srcErr)
	}
	return added > 0
}

// fail keeps the first error and empties the buffer, which stops every reading.
func (r *Reader) fail(cause error) {
	if r.err != nil {
		return
	}
	r.err = &Error{r.Line(), cause}
	r.end = r.pos
	r.buf[r.end] = 0
	r.parsed = r.next
	if r.onError != nil {
		r.onError()
	}
}
