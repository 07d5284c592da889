package table

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/prefetch"
)

// This file reads rows straight from the buffer, while they are plain: as many cells as most rows
// have, no comment, and no unusual number. It stops at any other row and leaves that to readRow, so it
// never changes an answer.
//
// Rows go in batches. A name is found by way of three arrays, and the cache misses of a
// whole batch can then overlap.

const (
	batchSize = 128
	wordSize  = 8
)

// A use is what a column is for.
type use uint8

const (
	unread use = iota
	tailNumber
	headNumber
	tailName
	headName
	weightNumber
	backNumber
	lengthNumber
	waysWord
)

// A shortCut is a description in the form that is quickest to follow.
type shortCut struct {
	uses     []use      // of each column; nil if no row is plain
	inBlanks bool       // any run of blanks separates
	blanks   *[256]bool // the bytes that may stand around a cell
	stops    *[256]bool // the bytes that end a cell of text, or make it unusual
	batch    []plainRow
}

type plainRow struct {
	edge
	end    int // in the buffer, after the line's end
	names  [2][]byte
	hashes [2]uint32
}

func newShortCut(d *description) shortCut {
	width := d.cells
	if d.width > 0 && d.width < width { // the rest is padding
		width = d.width
	}
	if d.attribute != "" || width < d.needed() || d.back >= width || d.length >= width || d.direction >= width || d.length == d.weight && d.length != none {
		return shortCut{}
	}
	c := shortCut{uses: make([]use, width), inBlanks: d.separator == ' ', blanks: new([256]bool), stops: new([256]bool), batch: make([]plainRow, batchSize)}
	ends := [2]use{tailNumber, headNumber}
	if d.named {
		ends = [2]use{tailName, headName}
	}
	uses := [...]use{waysWord, backNumber, lengthNumber, weightNumber, ends[0], ends[1]}
	for i, column := range [...]int{d.direction, d.back, d.length, d.weight, d.tail, d.head} {
		if column != none && c.uses[column] != unread {
			return shortCut{}
		} else if column != none {
			c.uses[column] = uses[i]
		}
	}
	c.blanks[' '] = true
	c.blanks['\t'] = c.inBlanks
	for b := range c.stops {
		isUnusual := c.inBlanks && (b > '~' || bytes.IndexByte([]byte("#/,;|"), byte(b)) >= 0)
		c.stops[b] = b < ' ' || b == '"' || byte(b) == d.separator || byte(b) == d.closer || isUnusual
	}
	return c
}

// takeShortCut reads until a row is not plain, or not whole in the buffer.
func (r *reader) takeShortCut() {
	if r.shortCut.uses == nil || r.rows.cleaner.Ended() {
		return
	}
	text := wholeLines(r.rows.buffered())
	for at := 0; at < len(text); {
		batch := r.scanBatch(text, at)
		stored := r.store(batch)
		if stored > 0 {
			r.rows.skip(batch[stored-1].end - at)
			at = batch[stored-1].end
		}
		if stored < batchSize {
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

func (r *reader) scanBatch(text []byte, at int) []plainRow {
	batch := r.shortCut.batch
	for i := range batch {
		if at == len(text) || !r.scanRow(text, at, &batch[i]) {
			return batch[:i]
		}
		at = batch[i].end
	}
	return batch
}

// scanRow fills a row, and reports whether it is plain.
func (r *reader) scanRow(text []byte, at int, row *plainRow) bool {
	c := &r.shortCut
	blanks := c.blanks
	separator := r.separator
	last := len(c.uses) - 1
	base := r.Vertex.Min
	lastVertex := uint64(r.Vertex.Max - base)
	for column, use := range c.uses {
		for blanks[text[at]] {
			at++
		}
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
			row.ends[use-tailNumber] = uint32(number - base)
		case weightNumber, backNumber:
			row.weights[use-weightNumber], at, ok = r.scanDecimal(text, at, r.Places)
			row.closed[use-weightNumber] = row.weights[use-weightNumber] < 0
		case lengthNumber:
			row.length, at, ok = r.scanDecimal(text, at, r.Lengths.Places)
			ok = ok && row.length >= 0
		default:
			at, ok = r.scanText(text, at, isQuoted, use, row)
			ok = ok && (column > 0 || text[start] == separator && separator == '|' || isPlainStart(text[start]))
		}
		if !ok || isQuoted && text[at] != '"' {
			return false
		}
		if isQuoted {
			at++
		}
		if column < last && text[at] == separator {
			at++
		} else if column < last {
			end := at
			for blanks[text[at]] {
				at++
			}
			if c.inBlanks && at == end || !c.inBlanks && text[at] != separator {
				return false
			}
			at += branchless.Bit(!c.inBlanks)
		}
	}
	if text[at] != '\n' {
		at = r.scanPadding(text, at)
	}
	row.end = at + 1
	return text[at] == '\n' || text[at] == '\r'
}

// scanPadding goes over what may follow the last cell, and over the CR of a CRLF.
func (r *reader) scanPadding(text []byte, at int) int {
	for text[at] == ' ' || text[at] == r.separator {
		at++
	}
	if text[at] == r.closer && r.closer != 0 {
		at++
	}
	if text[at] == '\r' && at+1 < len(text) && text[at+1] == '\n' {
		at++
	}
	return at
}

// isPlainStart reports whether text that starts with a byte can be no comment, decoration or padding.
func isPlainStart(b byte) bool {
	return b >= 0x80 && b != 0xa0 && b != 0xc2 && b < 0xe1 || b > 0xe3 && b != 0xef || '0' <= b && b <= '9' || 'a' <= b|0x20 && b|0x20 <= 'z'
}

// scanText reads a cell that is not a number.
func (r *reader) scanText(text []byte, start int, isQuoted bool, use use, row *plainRow) (end int, ok bool) {
	c := &r.shortCut
	end = start
	for !c.stops[text[end]] || isQuoted && text[end] == r.separator && text[end] != '\t' {
		end++
	}
	cell := text[start:end]
	for len(cell) > 0 && cell[len(cell)-1] == ' ' {
		cell = cell[:len(cell)-1]
	}
	switch use {
	case waysWord:
		row.ways = cell
		return end, r.ways.knows(cell) || r.ways.hasOtherUses && isPlainName(cell)
	case unread:
		return end, len(cell) > 0 || !c.inBlanks // between blanks no cell is empty
	}
	row.names[use-tailName] = cell
	return end, len(cell) > 0 && (r.weight != none || isPlainStart(cell[0]))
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

// scanDecimal takes a number that has no more than so many places.
func (r *reader) scanDecimal(text []byte, at, places int) (weight int64, end int, ok bool) {
	minus := branchless.Bit(text[at] == '-')
	start := at + minus
	weight, end = scanDigits(text, start)
	ok = end > start && end-start+places <= 18
	weight *= powersOfTen[places]
	if mark := text[end]; mark == '.' && r.separator != ';' || mark == r.decimalMark && mark != 0 && r.separator == ';' {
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
func (r *reader) store(batch []plainRow) int {
	if r.named {
		batch = batch[:r.numberNames(batch)]
	}
	for i := range batch {
		row := &batch[i]
		if r.Rows == r.Most {
			return i
		}
		if r.weight == none {
			row.weights[0] = powersOfTen[r.Places]
		}
		r.rows.count++
		r.in.Line = r.rows.count
		r.add(&row.edge)
		r.shortRows++
	}
	return len(batch)
}

// numberNames finds the vertices of the first rows, and returns how many rows those are.
func (r *reader) numberNames(batch []plainRow) int {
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
				r.in.Line = r.rows.count + i + 1
				vertex = r.vertexNamed(name)
				if r.in.Err() != nil {
					return i
				}
			}
			row.ends[end] = vertex
		}
	}
	return len(batch)
}

// prefetchNames goes through the three arrays in turn.
func (r *reader) prefetchNames(batch []plainRow) {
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
