package table

import (
	"bytes"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/text/tidy"
)

// The bounds of a sample.
const (
	sampleRows  = 256     // lines that are mostly numbers; a column is judged by so many cells
	sampleLines = 10_256  // since a title cannot yet be told from a row of names
	sampleBytes = 8 << 20 // unless those are only a line or two
	longestLook = 1 << 20 // of one line, only so much is looked at
	runEnds     = 16      // of a run of comments, so many are kept at each end
)

// takeSample returns the lines at the top, which then wait to be read again. It drops the middle of
// a long run of comments, unless those may be rows of names.
func (in *lines) takeSample(most int, named bool) (sample []line) {
	var numbers, size, run int
	for numbers < sampleRows && len(sample) < most && (size < sampleBytes || len(sample) < 3) {
		l, ok := in.next()
		if !ok {
			break
		}
		start := arrays.First(l.raw, 1024)
		switch {
		case len(bytes.TrimSpace(start)) == 0 && len(start) == len(l.raw) && l.fault == nil && run > 0:
			continue
		case startsWithMark(start) && (startsAsProse(start) || run == len(sample) && !named):
			run++
		default:
			run = 0
			size += len(l.raw)
			if !tidy.IsTitle(bytes.ReplaceAll(start, []byte("|"), []byte(" ")), 0) {
				numbers++
			}
		}
		sample = append(sample, l)
		if run > 2*runEnds && !bytes.ContainsAny(sample[len(sample)-runEnds-1].raw, "\"\x1a") { // a quote may end a cell
			last := sample[len(sample)-runEnds:]
			sample = append(sample[:len(sample)-runEnds-1], last...)
			run--
		}
	}
	in.waiting = sample
	return sample
}
