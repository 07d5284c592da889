package table

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"pathsolvers/internal/engine/branchless"
)

// This file reads rows straight from the buffer, while they are plain: as many cells as most rows
// have, no comment, and no unusual number. It stops at any other row and leaves that to readRow, so it
// never changes an answer.
//
// Rows go in batches, so that the cache misses of their names overlap.

const (
	batchSize = 128
	wordSize  = 8
)

// A shortCut is a description in the form that is quickest to follow.
type shortCut struct {
	roles    []role    // of each column; nil if no row is plain
	inBlanks bool      // any run of blanks separates
	blanks   [256]bool // the bytes that may stand around a cell
	stops    [256]bool // the bytes that end a cell of text, or make it unusual
	batch    [batchSize]plainRow
}

type plainRow struct {
	edge
	end   int // in the buffer, after the line's end
	names [2][]byte
}

func (c *shortCut) prepare(d *description) {
	width := d.cells
	if d.width > 0 && d.width < width { // the rest is padding
		width = d.width
	}
	for r, column := range d.at {
		if d.attribute != "" || column >= width || column != none && d.at.roleOf(column) != role(r) {
			return
		}
	}
	for column := 0; column < width; column++ {
		c.roles = append(c.roles, d.at.roleOf(column))
	}
	c.inBlanks = d.separator == ' '
	c.blanks[' '] = true
	c.blanks['\t'] = c.inBlanks
	for b := range c.stops {
		isUnusual := c.inBlanks && (b > '~' || bytes.IndexByte([]byte("#/,;|"), byte(b)) >= 0)
		c.stops[b] = b < ' ' || b == '"' || byte(b) == d.separator || byte(b) == d.closer || isUnusual
	}
}

// takeShortCut reads until a row is not plain, or not whole in the buffer.
func (r *reader) takeShortCut() {
	if r.shortCut.roles == nil || r.rows.cleaner.Ended() {
		return
	}
	text := wholeLines(r.rows.buffered())
	for at := 0; at < len(text); {
		batch := r.scanBatch(text, at)
		r.store(batch)
		if count := len(batch); count > 0 {
			r.rows.skip(batch[count-1].end - at)
			at = batch[count-1].end
		}
		if len(batch) < batchSize || r.in.Err() != nil {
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
	batch := r.shortCut.batch[:]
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
	blanks := &c.blanks
	separator := r.separator
	last := len(c.roles) - 1
	base := r.Vertex.Min
	lastVertex := uint64(r.Vertex.Max - base)
	for column, role := range c.roles {
		for blanks[text[at]] {
			at++
		}
		isQuoted := text[at] == '"'
		if isQuoted {
			at++
		}
		start := at
		ok := true
		switch {
		case role <= head && !r.named:
			row.numbers[role], at = scanDigits(text, at)
			row.numbers[role] -= base
			ok = at > start && uint64(row.numbers[role]) <= lastVertex
		case role > head && role <= length:
			row.numbers[role], at, ok = r.scanDecimal(text, at, r.listOf(role).Places)
			row.negative[role] = row.numbers[role] < 0
			ok = ok && (role != length || !row.negative[role])
		default:
			at, ok = r.scanText(text, at, isQuoted, role, row)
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
func (r *reader) scanText(text []byte, start int, isQuoted bool, role role, row *plainRow) (end int, ok bool) {
	c := &r.shortCut
	end = start
	for !c.stops[text[end]] || isQuoted && text[end] == r.separator && text[end] != '\t' {
		end++
	}
	cell := text[start:end]
	for len(cell) > 0 && cell[len(cell)-1] == ' ' {
		cell = cell[:len(cell)-1]
	}
	switch role {
	case direction:
		row.ways = cell
		return end, bytes.IndexFunc(cell, func(c rune) bool { return c > '~' }) < 0 // or else it may need respelling
	case unread:
		return end, len(cell) > 0 || !c.inBlanks // between blanks no cell is empty
	}
	row.names[role] = cell
	return end, len(cell) > 0 && (r.at[weight] != none || isPlainStart(cell[0]))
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

// store adds the edges of a batch. If one is faulty, the scanner keeps the first error.
func (r *reader) store(batch []plainRow) {
	known := r.Vertices.names
	hashes := make([]uint32, 0, 2*batchSize)
	if r.named {
		for i := range batch {
			hashes = append(hashes, known.Hash(batch[i].names[tail]), known.Hash(batch[i].names[head]))
		}
		known.Prefetch(hashes)
	}
	for i := range batch {
		row := &batch[i]
		r.rows.count++
		r.in.Line = r.rows.count
		for end := 0; r.named && end < len(row.names); end++ {
			vertex, found := known.FindHashed(row.names[end], hashes[2*i+end])
			if !found {
				vertex = r.vertexNamed(row.names[end])
			}
			row.numbers[end] = int64(vertex)
		}
		r.add(&row.edge)
	}
	r.shortRows += len(batch)
}
