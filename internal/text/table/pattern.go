package table

import (
	"regexp"
	"sync"
)

// pattern compiles a regular expression at its first use. Otherwise every run would pay for
// it at start-up, whatever its format.
func pattern(text string) func() *regexp.Regexp {
	var once sync.Once
	var compiled *regexp.Regexp
	return func() *regexp.Regexp {
		once.Do(func() { compiled = regexp.MustCompile(text) })
		return compiled
	}
}
