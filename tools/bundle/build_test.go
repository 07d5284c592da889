package main

import (
	"go/format"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// mustBundle fails on any note but that of short names, such as a name newer than Go 1.18 or too many bytes.
func mustBundle(t *testing.T, dir string, o options) string {
	t.Helper()
	text, notes, err := bundle(dir, o)
	if err != nil || len(notes) > 0 && !strings.Contains(notes[0], "names are shortened") {
		t.Fatal(err, notes)
	}
	formatted, _ := format.Source(text)
	if diff := cmp.Diff(string(formatted), string(text)); diff != "" {
		t.Fatal("not gofmt-clean:\n", diff)
	}
	return string(text)
}
