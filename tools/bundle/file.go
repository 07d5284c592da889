package main

import (
	"bytes"
	"go/ast"
	"go/token"
	"sort"
	"strconv"
)

// A file is source text, its syntax tree, and edits that wait to be applied.
type file struct {
	name      string
	goVersion int // the minor version of the language that it is compiled as at home
	text      []byte
	tree      *ast.File
	edits     []edit

	original []byte   // the text as it was read
	applied  [][]edit // each step's edits since then, in order
}

type edit struct {
	from, to int
	with     string
}

func (f *file) offset(pos token.Pos) int { return int(pos - f.tree.FileStart) }

func (f *file) between(from, to token.Pos) string { return string(f.text[f.offset(from):f.offset(to)]) }

// source returns a node's text, or "" for nil.
func (f *file) source(node ast.Node) string {
	if node == nil {
		return ""
	}
	return f.between(node.Pos(), node.End())
}

func (f *file) replace(node ast.Node, with string) { f.replaceBetween(node.Pos(), node.End(), with) }

func (f *file) replaceBetween(from, to token.Pos, with string) {
	f.edits = append(f.edits, edit{f.offset(from), f.offset(to), with})
}

// remove deletes the text from one place to another with its separator, and if
// it has its lines to itself, those lines with the comments on and above them.
func (f *file) remove(fromPos, toPos token.Pos) {
	from := f.offset(fromPos)
	to := f.offset(toPos)
	to = f.skip(f.skip(to, " \t"), ",;")
	start := f.lineStart(from)
	end := to + bytes.IndexByte(f.text[to:], '\n') + 1
	after := bytes.TrimSpace(f.text[to:end])
	if f.skip(start, " \t") == from && (len(after) == 0 || bytes.HasPrefix(after, []byte("//"))) {
		from, to = start, end
		for _, group := range f.tree.Comments {
			top := f.offset(group.Pos())
			if f.offset(group.End())+1 == start && f.skip(f.lineStart(top), " \t") == top {
				from = f.lineStart(top)
			}
		}
	}
	f.edits = append(f.edits, edit{from, to, ""})
}

func (f *file) lineStart(at int) int { return bytes.LastIndexByte(f.text[:at], '\n') + 1 }

func (f *file) skip(at int, set string) int {
	return len(f.text) - len(bytes.TrimLeft(f.text[at:], set))
}

// applyEdits applies only the outer of two that overlap.
func (f *file) applyEdits() {
	sort.SliceStable(f.edits, func(i, j int) bool {
		a, b := f.edits[i], f.edits[j]
		return a.from < b.from || a.from == b.from && a.to > b.to
	})
	var text []byte
	var applied []edit
	done := 0
	for _, e := range f.edits {
		if e.from >= done {
			text = append(append(text, f.text[done:e.from]...), e.with...)
			done = e.to
			applied = append(applied, e)
		}
	}
	f.text = append(text, f.text[done:]...)
	f.edits = nil
	f.applied = append(f.applied, applied)
}

// where returns "name:line" for a position, as the file was before any edit.
func (f *file) where(pos token.Pos) string {
	at := f.offset(pos)
	for step := len(f.applied) - 1; step >= 0; step-- {
		at = before(f.applied[step], at)
	}
	return f.name + ":" + strconv.Itoa(1+bytes.Count(f.original[:at], []byte("\n")))
}

// before undoes some edits for one offset. What an edit wrote counts as where it started.
func before(edits []edit, at int) int {
	for _, e := range edits {
		if at < e.from+len(e.with) {
			return min(at, e.from)
		}
		at += e.to - e.from - len(e.with)
	}
	return at
}
