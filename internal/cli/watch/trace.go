package watch

import (
	"strconv"
	"strings"
)

// A Trace tells a method's steps. A nil Trace is silent.
type Trace struct {
	Line      func(string)       // takes each step
	Vertex    func(int) string   // spells a vertex as the input does
	Named     bool               // vertices are names, which may hold blanks
	Backwards bool               // the method sees each arc reversed
	Weight    func(int64) string // spells a weight as the output does
}

// Say tells a step. Each {name} in the text takes a value: an int for a {vertex}
// or a {number}, an int64 for a {weight}, two ints for an {arc}, and an []int for
// {vertices} or a {walk}.
func (t *Trace) Say(text string, values ...any) {
	if t != nil {
		t.say(text, values)
	}
}

// say reads the values only as their own types. Were they to reach package fmt,
// every call would have to allocate them, even with no trace.
func (t *Trace) say(text string, values []any) {
	if t.Named {
		text = strings.ReplaceAll(text, "{vertex} {vertex}", "{vertex} to {vertex}")
	}
	parts := strings.Split(text, "{")
	for i := 1; i < len(parts); i++ {
		name, rest, _ := strings.Cut(parts[i], "}")
		switch name {
		case "vertex":
			parts[i] = t.Vertex(values[0].(int))
		case "number":
			parts[i] = strconv.Itoa(values[0].(int))
		case "weight":
			parts[i] = t.Weight(values[0].(int64))
		case "arc":
			parts[i] = t.list([]int{values[0].(int), values[1].(int)}, " -> ", t.Backwards)
			values = values[1:]
		case "walk":
			parts[i] = t.list(values[0].([]int), t.between(" -> "), t.Backwards)
		default:
			parts[i] = t.list(values[0].([]int), t.between(", "), false)
		}
		parts[i] += rest
		values = values[1:]
	}
	t.Line(strings.Join(parts, ""))
}

// between returns what goes between the vertices of a list. For numbers a blank is enough.
func (t *Trace) between(names string) string {
	if t.Named {
		return names
	}
	return " "
}

func (t *Trace) list(vertices []int, between string, backwards bool) string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		if backwards {
			i = len(names) - 1 - i
		}
		names[i] = t.Vertex(v)
	}
	return strings.Join(names, between)
}
