package table

import (
	"bytes"

	"pathsolvers/internal/engine/arrays"
)

// The bounds of a sample.
const (
	sampleRows  = 256     // lines with numbers, and no prose; a column is judged by so many cells
	sampleCells = 1 << 15 // or by fewer, if the rows are so wide as to have these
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
			separator := likeliestSeparator(start)
			if !isMostlyText(start) || separator != ' ' && numbersIn(split(nil, start, separator)) != nil {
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
