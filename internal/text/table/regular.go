package table

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/prefetch"
)

// This file reads rows straight from the buffer, while they are plainly like the first: as
// many cells, the same separator, no comment, and no unusual number. It stops at any other
// row and leaves that to readRow, so it never changes an answer.
//
// Rows go in batches. A name is found by way of three arrays, and the cache misses of a
// whole batch can then overlap.

const (
	batchSize = 128
	wordSize  = 8
)

// A use is what a column of a regular row is for.
type use uint8

const (
	unread use = iota
	tailNumber
	headNumber
	tailName
	headName
	weightNumber
	backNumber
	kindWord
	padded // it must be empty
)

// regular describes the rows that take the short cut.
type regular struct {
	uses      []use // of each column; nil if no row is regular
	separator byte
	inBlanks  bool       // any run of blanks separates, and not only the separator
	point     byte       // the decimal mark, or 0 until a row has shown it
	stops     *[256]bool // the bytes that end a cell of text, or make it irregular
	batch     []regularRow
}

type regularRow struct {
	end      int // in the buffer, after the line's end
	vertices [2]uint32
	weights  [2]int64 // there and back
	names    [2][]byte
	hashes   [2]uint32
	kind     []byte
}

func (r *reader) regularLike(first line, width int, separator byte) regular {
	l := r.layout
	if r.in.Err() != nil || l.attribute != "" || l.back >= width || l.kind >= width {
		return regular{}
	}
	uses := make([]use, width)
	set := func(column int, to use) {
		if column != none {
			uses[column] = to
		}
	}
	set(l.kind, kindWord)
	set(l.back, backNumber)
	set(l.weight, weightNumber)
	set(l.tail, tailNumber)
	set(l.head, headNumber)
	if r.named {
		set(l.tail, tailName)
		set(l.head, headName)
	}
	inBlanks := separator == ' '
	if inBlanks && bytes.IndexByte(first.raw, '\t') >= 0 {
		separator = '\t'
	}
	var stops [256]bool
	for b := range stops {
		stops[b] = b < ' ' || b == '"' || byte(b) == separator || inBlanks && (b > '~' || bytes.IndexByte([]byte(" #/,;|"), byte(b)) >= 0)
	}
	for column := l.width; 0 < column && column < width; column++ {
		uses[column] = padded
	}
	return regular{uses: uses, separator: separator, inBlanks: inBlanks, point: '.', stops: &stops, batch: make([]regularRow, batchSize)}
}

// readRegularRows reads until a row is not regular, or not whole in the buffer.
func (r *reader) readRegularRows() {
	if r.regular.uses == nil || len(r.lines.ahead) > 0 || r.lines.cleaner.Ended() {
		return
	}
	text, _ := r.lines.Peek(r.lines.Buffered())
	text = wholeLines(text)
	if r.regular.separator == ';' {
		r.regular.point = r.decimalMark
	}
	at := 0
	for {
		batch := r.scanBatch(text, at)
		stored := r.store(batch)
		if stored > 0 {
			at = batch[stored-1].end
		}
		if stored < len(r.regular.batch) {
			r.lines.skip(at)
			return
		}
	}
}

// wholeLines cuts text after a line's end, so that no loop over a cell can run off it. It
// leaves room to load a word at any place.
func wholeLines(text []byte) []byte {
	end := len(text) - wordSize
	for end > 0 && text[end-1] != '\n' && (text[end-1] != '\r' || text[end] == '\n') {
		end--
	}
	if end < 0 {
		return nil
	}
	return text[:end]
}

func (r *reader) scanBatch(text []byte, at int) []regularRow {
	batch := r.regular.batch
	for i := range batch {
		if at == len(text) || !r.scanRow(text, at, &batch[i]) {
			return batch[:i]
		}
		at = batch[i].end
	}
	return batch
}

// scanRow fills a row, and reports whether it is regular.
func (r *reader) scanRow(text []byte, at int, row *regularRow) bool {
	separator := r.regular.separator
	last := len(r.regular.uses) - 1
	base := r.Vertex.Min
	lastVertex := uint64(r.Vertex.Max - base)
	for column, use := range r.regular.uses {
		isQuoted := text[at] == '"'
		if isQuoted {
			at++
		}
		start := at
		ok := true
		switch use {
		case tailNumber, headNumber:
			var number int64
			number, at = scanDigits(text, at)
			ok = at > start && uint64(number-base) <= lastVertex
			row.vertices[use-tailNumber] = uint32(number - base)
		case weightNumber, backNumber:
			row.weights[use-weightNumber], at, ok = r.scanWeight(text, at)
		case padded:
		default:
			if column == 0 && text[at] <= '/' { // it may be a comment, or nothing but padding
				return false
			}
			at = r.regular.scanText(text, at, isQuoted)
			ok = at > start || !r.regular.inBlanks // between blanks no cell is empty
			if use == kindWord {
				row.kind = bytes.TrimSpace(text[start:at])
			} else if use != unread {
				row.names[use-tailName] = text[start:at]
			}
		}
		if !ok || isQuoted && text[at] != '"' {
			return false
		}
		if isQuoted {
			at++
		}
		if column < last {
			if text[at] != separator {
				return false
			}
			at++
		}
	}
	if text[at] == '\r' && at+1 < len(text) && text[at+1] == '\n' {
		at++
	}
	row.end = at + 1
	return text[at] == '\n' || text[at] == '\r'
}

func (r *regular) scanText(text []byte, at int, isQuoted bool) (end int) {
	stops := r.stops
	for !stops[text[at]] || isQuoted && text[at] == r.separator && !r.inBlanks {
		at++
	}
	return at
}

// scanDigits reads up to 15 digits, a word at a time, as fastio/scan.go explains.
func scanDigits(text []byte, at int) (x int64, end int) {
	x, count := leadingDigits(binary.LittleEndian.Uint64(text[at : at+wordSize]))
	if count < wordSize {
		return x, at + count
	}
	const sevenBytes = 1<<56 - 1
	rest, count := leadingDigits(binary.LittleEndian.Uint64(text[at+wordSize:at+2*wordSize]) & sevenBytes)
	return x*powersOfTen[count] + rest, at + wordSize + count
}

// leadingDigits turns digits into 0 to 9. To add 0x76 then sets the high bit of any other byte.
func leadingDigits(word uint64) (x int64, count int) {
	const eachByte = 0x0101010101010101
	word ^= '0' * eachByte
	count = bits.TrailingZeros64((word+(0x80-10)*eachByte|word)&(0x80*eachByte)) / 8
	word <<= uint(64 - 8*count)
	word = word * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	word = word * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return int64(word * (10000<<32 + 1) >> 32), count
}

var powersOfTen = [...]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9}

// scanWeight takes a weight that fits the present unit as it is.
func (r *reader) scanWeight(text []byte, at int) (weight int64, end int, ok bool) {
	minus := branchless.Bit(text[at] == '-')
	start := at + minus
	weight, end = scanDigits(text, start)
	places := r.List.Places
	ok = end > start && end-start+places <= 18
	weight *= powersOfTen[places]
	if point := r.regular.point; text[end] == point && point != 0 {
		start = end + 1
		var fraction int64
		fraction, end = scanDigits(text, start)
		if end-start > places {
			return 0, end, false
		}
		weight += fraction * powersOfTen[places-(end-start)]
	}
	return weight * int64(1-2*minus), end, ok
}

// store adds rows up to the first that is faulty, and returns their count.
func (r *reader) store(batch []regularRow) int {
	if r.named {
		batch = batch[:r.numberNames(batch)]
	}
	hasWeight := r.layout.weight != none
	for i := range batch {
		row := &batch[i]
		if r.Rows == r.Most {
			return i
		}
		if !hasWeight {
			row.weights[0] = powersOfTen[r.List.Places]
		}
		r.lines.count++
		r.in.Line = r.lines.count
		u, v := row.vertices[0], row.vertices[1]
		r.BeginRow(u, v)
		r.addEdge(u, v, row.weights[0], row.kind != nil && r.isUndirected(row.kind))
		if r.layout.back != none {
			r.addEdge(v, u, row.weights[1], false)
		}
	}
	return len(batch)
}

// numberNames finds the vertices of the first rows, and returns how many rows those are.
func (r *reader) numberNames(batch []regularRow) int {
	names := r.Vertices.names
	for i := range batch {
		for end, name := range &batch[i].names {
			batch[i].hashes[end] = names.hash(name)
		}
	}
	r.prefetchNames(batch)
	for i := range batch {
		row := &batch[i]
		for end, name := range &row.names {
			vertex, found := names.findHashed(name, row.hashes[end])
			if !found && isPlainName(name) && !r.pairs && !r.isFull() {
				vertex = names.add(name)
			} else if !found {
				if len(bytes.TrimSpace(name)) == 0 {
					return i
				}
				r.in.Line = r.lines.count + i + 1
				vertex = r.vertexNamed(name)
				if r.in.Err() != nil {
					return i
				}
			}
			row.vertices[end] = vertex
		}
	}
	return len(batch)
}

// prefetchNames goes through the three arrays in turn.
func (r *reader) prefetchNames(batch []regularRow) {
	names := r.Vertices.names
	var loaded uint32
	for i := range batch {
		loaded += names.home(batch[i].hashes[0]).after + names.home(batch[i].hashes[1]).after
	}
	var room [2 * batchSize]int
	likely := room[:0]
	for i := range batch {
		for _, hash := range &batch[i].hashes {
			if after := names.home(names.nextWith(hash, hash)).after; after > 0 {
				likely = append(likely, int(after-1))
			}
		}
	}
	for _, v := range likely {
		loaded += uint32(names.starts[v] + names.starts[v+1])
	}
	for _, v := range likely {
		loaded += uint32(names.text[names.starts[v]] + names.text[names.starts[v+1]-1])
	}
	prefetch.Keep(loaded)
}
