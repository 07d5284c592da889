package watch

import (
	"fmt"
	"io"
	"time"
)

type total struct {
	name  string
	value int64
}

// totals keeps sums by name, in order of first use.
type totals []total

func (t *totals) add(name string, value int64) {
	for i := range *t {
		if (*t)[i].name == name {
			(*t)[i].value += value
			return
		}
	}
	*t = append(*t, total{name, value})
}

// Stats is the Observer that keeps times and counts, and drives a Meter.
type Stats struct {
	Meter
	phase         string
	since         time.Time
	times, counts totals
	facts         []string
}

// Phase implements Observer.
func (s *Stats) Phase(name string) {
	s.enter(name)
	now := time.Now()
	if s.phase != "" {
		s.times.add(s.phase, int64(now.Sub(s.since)))
	}
	s.phase, s.since = name, now
}

// Count implements Observer.
func (s *Stats) Count(name string, value int64) { s.counts.add(name, value) }

// Fact adds a line to the report.
func (s *Stats) Fact(line string) { s.facts = append(s.facts, line) }

// Report ends the last phase, and writes "name: value" lines.
func (s *Stats) Report(to io.Writer) {
	s.Phase("")
	for _, t := range s.times {
		fmt.Fprintf(to, "%s time: %.3f ms\n", t.name, float64(t.value)/1e6)
	}
	for _, c := range s.counts {
		fmt.Fprintf(to, "%s: %d\n", c.name, c.value)
	}
	for _, fact := range s.facts {
		fmt.Fprintln(to, fact)
	}
}
