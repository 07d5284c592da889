package shortest_test

import (
	"fmt"

	"pathsolvers/graph/shortest"
)

// Each arc is a constraint x[to] - x[from] ≤ weight.
func ExampleGraph() {
	g := shortest.New(3)
	g.AddArc(0, 1, -2)
	g.AddArc(1, 2, -3)
	back := g.AddArc(2, 0, 5)
	fmt.Println(g.Potentials())
	g.SetWeight(back, 4)
	x, cycle := g.Potentials()
	fmt.Println(x == nil, len(cycle))
	// Output:
	// [0 -2 -5] []
	// true 3
}

func ExamplePaths() {
	g := shortest.New(4)
	g.AddArc(0, 2, 4)
	g.AddArc(0, 1, 5)
	g.AddArc(1, 2, -2)
	paths := g.From(0)
	fmt.Println(paths.Distance(2), paths.Route(2), paths.Distance(3) == shortest.Unreached)
	// Output: 3 [1 2] true
}

func ExamplePaths_Parents() {
	g := shortest.New(4)
	g.AddArc(0, 2, 4)
	g.AddArc(0, 1, 5)
	g.AddArc(1, 2, -2)
	fmt.Println(g.From(0).Parents())
	// Output: [-1 0 1 -1] [-1 1 2 -1]
}

func ExampleGraph_AddEdge() {
	g := shortest.New(2)
	arc := g.AddEdge(0, 1, 7)
	fmt.Println(g.Arc(arc + 1))
	// Output: 1 0 7
}

// The way round a street that is closed.
func ExampleGraph_Between() {
	g := shortest.New(3)
	direct := g.AddArc(0, 2, 4)
	g.AddArc(0, 1, 5)
	g.AddArc(1, 2, 2)
	fmt.Println(g.Between(0, 2))
	g.SetWeight(direct, shortest.Closed)
	fmt.Println(g.Between(0, 2))
	// Output:
	// 4 [0]
	// 7 [1 2]
}
