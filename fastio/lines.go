package fastio

import "bytes"

// ReadLine returns a line as it stands, without its line end; an empty line is a line.
// The bytes are the caller's own. It is not ok at the end of the input, which is no
// error, or after an error.
//
// If another read has begun the line, it returns the rest, unless that is blank: then
// it returns the next line. So after n := in.Int(), n calls give the n rows below.
//
// Constraints: the line has at most 256 MiB. Cost: O(its length).
func (r *Reader) ReadLine() (line []byte, ok bool) {
	r.catchUp()
	start := r.lineSoFar()
	line, ok = r.restOfLine()
	if start.begun && len(bytes.TrimLeft(line, " \t\v\f")) == 0 {
		return r.restOfLine()
	}
	if ok && len(start.indent) > 0 { // More has skipped it
		return bytes.Join([][]byte{start.indent, line}, nil), true
	}
	return line, ok
}

// restOfLine consumes the line up to its end, and that end.
func (r *Reader) restOfLine() (rest []byte, ok bool) {
	// To look for the LF of a CRLF might have meant waiting, so the last call left it.
	r.Line()
	if r.afterCR && r.hasByte() && r.buf[r.pos] == '\n' {
		r.take(1)
	}
	if !r.hasByte() {
		return nil, false
	}
	rest = r.own(r.lendUntil(&isLineEnd))
	if r.pos < r.end {
		r.take(1)
	}
	return rest, r.err == nil
}

// hasByte reports whether the input has another byte, and buffers it if so.
func (r *Reader) hasByte() bool { return r.pos < r.end || r.err == nil && r.refill() }

// A lineStart tells what has been consumed of a line.
type lineStart struct {
	begun  bool   // something that is not blank
	indent []byte // if not, these blanks
}

// lineSoFar looks back from pos, and if need be at what earlier buffers held. The
// result shares no bytes with the buffer.
func (r *Reader) lineSoFar() lineStart {
	from := r.pos
	for from > 0 && isBlank[r.buf[from-1]] && !isLineEnd[r.buf[from-1]] {
		from--
	}
	start := r.lineAtRefill
	if from > 0 {
		start = lineStart{begun: !isLineEnd[r.buf[from-1]]}
	}
	if !start.begun && len(start.indent) < longestWord {
		start.indent = append(start.indent, r.buf[from:r.pos]...)
	}
	return start
}
