package main

import (
	"runtime"
	"strings"
	"testing"

	"pathsolvers/internal/check/suite"
)

func TestAGenericAlias(t *testing.T) {
	if minorVersion(runtime.Version()) < 24 {
		t.Skip("this Go has none")
	}
	t.Parallel()
	module := moduleOnOurs(t, "go 1.24", map[string]string{
		"lib/a.go": "package lib\ntype Set[T comparable] = map[T]bool\ntype Pair[T any] struct{ A T }\ntype Of[T any] = Pair[T]",
		"app/a.go": `package main; import "contest/lib"; type Pair struct{ lib.Of[int] }; func main() { println(len(lib.Set[int]{1: true}), Pair{}.Of.A) }`,
	})
	text, notes, err := bundle(module, options{program: "./app", format: "native"})
	if err != nil || len(notes) != 1 || !strings.Contains(notes[0], "Go 1.18 will refuse") {
		t.Fatal(notes, err)
	}
	if got := goRun(t, module, suite.WriteFile(t, module, "submit.go", string(text))); got != "1 0\n" {
		t.Errorf("got %q", got)
	}
}

func TestWhatTheFirstGenericsRefuseIsNoted(t *testing.T) {
	t.Parallel()
	notes, err := bundleScratch(t, map[string]string{"a.go": `package main
func mx[T int | float64](a T, rest ...T) T { type inner struct{}; return a }
func at[S ~[]E, E any](s S, a, b E) {}
type box[T any] struct{}
func (box[T]) open() { _ = func() { type deeper int } }
const half, typed = 0.5, float64(2)
func main() {
	type fine int
	x := 1.5
	println(mx(1, 2.5), mx(half, 1, 2))
	println(mx[float64](1, 2.5), mx(1, 2.5, x), mx(1, 2), mx(1, 2.5, typed))
	at([]float64{}, 1, 2.5)
}`})
	want := []string{"a.go:2: the type inner is declared inside", "a.go:5: the type deeper is declared inside", "a.go:10: mx(1, 2.5) infers", "a.go:10: mx(half, 1, 2) infers"}
	if err != nil || len(notes) != len(want) {
		t.Fatalf("got %q, %v", notes, err)
	}
	for i, part := range want {
		if !strings.Contains(notes[i], part) {
			t.Errorf("got %q, want %q", notes[i], part)
		}
	}
}
