// Command spfa_tarjan finds shortest paths with negative arcs by SPFA with
// Tarjan's subtree disassembly.
package main

import (
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/search"
	"pathsolvers/internal/problem/paths"
)

var program = paths.Program{
	Name:     "spfa_tarjan",
	About:    "by SPFA with Tarjan's subtree disassembly",
	Tuned:    paths.Tuned(tuned),
	Textbook: paths.Textbook(textbook),
	Plain:    paths.Plain(undivided),
}

// undivided makes one part of the whole graph.
func undivided(s *search.Search) digraph.Components { return digraph.Undivided(s.Memory, s.Size()) }

func main() { program.Main() }
