package dot

import (
	"fmt"
	"math"

	"pathsolvers/fastio"
	"pathsolvers/internal/text/spelling"
)

// A Graph is one in which a route is to be drawn.
type Graph struct {
	Vertices, Edges int
	Directed        bool
	Ends            func(edge int) (u, v int)
	Label           func(edge int) string
}

// A Route is what a picture marks.
type Route struct {
	From, To int
	Stops    []int // its vertices; none if there is no route
	Edges    []int // one for each step
	Decisive int   // the edge that has decided the answer, or -1
	Caption  string
}

// EdgesAlong returns an edge for each step of a walk: of parallel ones, the first that costs least.
func (g Graph) EdgesAlong(stops []int, cost func(edge int) int64) []int {
	var edges []int
	stepOf := map[[2]int]int{}
	for i := 1; i < len(stops); i++ {
		edges = append(edges, -1)
		stepOf[[2]int{stops[i-1], stops[i]}] = i - 1
		if !g.Directed {
			stepOf[[2]int{stops[i], stops[i-1]}] = i - 1
		}
	}
	for edge := 0; edge < g.Edges; edge++ {
		u, v := g.Ends(edge)
		if step, found := stepOf[[2]int{u, v}]; found && (edges[step] < 0 || cost(edge) < cost(edges[step])) {
			edges[step] = edge
		}
	}
	return edges
}

// DrawRoute draws the whole graph if that is small enough; or else the route with the edges that
// touch it, or else the route alone.
func (g Graph) DrawRoute(out *fastio.Writer, names spelling.Spelling, r Route) {
	stops := r.Stops
	if len(stops) == 0 {
		stops = []int{r.From, r.To}
	}
	var part part
	caption := r.Caption
	if CheckSize(g.Vertices, g.Edges) == nil {
		part = g.whole()
	} else {
		part = g.around(stops)
		if CheckSize(len(part.vertices), len(part.edges)) == nil {
			caption += "\nonly the edges that touch the route are drawn"
		} else {
			part = layOut(stops)
			part.edges = r.Edges
			caption += "\nonly the route is drawn"
		}
	}

	picture := Begin(out, names, g.Directed, caption)
	out.Text("  graph [labelloc=t, fontsize=20];\n")
	if part.places != nil {
		out.Text("  graph [layout=neato];\n  node [fontsize=12];\n  edge [fontsize=11];\n")
	}
	notes, styles := r.markVertices()
	for _, v := range part.vertices {
		style, isMarked := styles[v]
		if !isMarked {
			style = Unreached
		}
		if at, isPlaced := part.places[v]; isPlaced {
			style += Style(fmt.Sprintf(`, pos="%.2f,%.2f!"`, at.x, at.y))
		}
		picture.Vertex(v, notes[v], style)
	}
	styles = r.markEdges()
	for _, edge := range part.edges {
		if _, isMarked := styles[edge]; !isMarked {
			u, v := g.Ends(edge)
			picture.Edge(u, v, g.Label(edge), Faint)
		}
	}
	// The route comes last, to lie on top, and each step points onwards, which keeps them in order.
	for i, edge := range r.Edges {
		picture.Edge(r.Stops[i], r.Stops[i+1], g.Label(edge), styles[edge])
	}
	picture.End()
}

func (r Route) markVertices() (notes map[int]string, styles map[int]Style) {
	styles = map[int]Style{}
	for _, v := range r.Stops {
		styles[v] = Ordinary
	}
	styles[r.To] = End
	styles[r.From] = Start
	notes = map[int]string{r.From: "start", r.To: "end"}
	if r.From == r.To {
		notes[r.From] = "start, end"
	}
	return notes, styles
}

func (r Route) markEdges() map[int]Style {
	styles := map[int]Style{}
	for _, edge := range r.Edges {
		styles[edge] = Tree + Onwards
	}
	if r.Decisive >= 0 {
		styles[r.Decisive] = Decisive + Onwards
	}
	return styles
}

// A part is what is drawn of a graph.
type part struct {
	vertices, edges []int
	places          map[int]point // nil leaves them to Graphviz
}

type point struct{ x, y float64 } // in inches

func (g Graph) whole() (p part) {
	for v := 0; v < g.Vertices; v++ {
		p.vertices = append(p.vertices, v)
	}
	for edge := 0; edge < g.Edges; edge++ {
		p.edges = append(p.edges, edge)
	}
	return p
}

// layOut winds a route to and fro down the page. In one row, fifty steps could not be read.
func layOut(stops []int) part {
	const spacing = 2.4
	columns := int(math.Max(6, math.Ceil(math.Sqrt(1.5*float64(len(stops))))))
	p := part{places: map[int]point{}}
	for i, v := range stops {
		row := i / columns
		column := i % columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		p.place(v, point{spacing * float64(column), -spacing * float64(row)})
	}
	return p
}

// place adds a vertex, and reports whether it is new.
func (p *part) place(v int, at point) bool {
	if _, isPlaced := p.places[v]; isPlaced {
		return false
	}
	p.vertices = append(p.vertices, v)
	p.places[v] = at
	return true
}

// around returns the stops, and the edges that touch them. Each other vertex stands beside a stop.
func (g Graph) around(stops []int) part {
	p := layOut(stops)
	neighbours := map[int]int{} // how many stand beside each stop
	for _, v := range stops {
		neighbours[v] = 0
	}
	for edge := 0; edge < g.Edges && len(p.edges) <= MaxEdges; edge++ {
		stop, other := g.Ends(edge)
		if _, isStop := neighbours[stop]; !isStop {
			stop, other = other, stop
		}
		count, isStop := neighbours[stop]
		if !isStop {
			continue
		}
		p.edges = append(p.edges, edge)
		if p.place(other, beside(p.places[stop], count)) {
			neighbours[stop]++
		}
	}
	return p
}

// beside returns the places near a stop in turn: above and below it, on the diagonals that the route
// leaves free, and then further out.
func beside(stop point, count int) point {
	corner := [...]point{{0.6, 0.8}, {-0.6, -0.8}, {-0.6, 0.8}, {0.6, -0.8}}[count%4]
	ring := float64(count / 4)
	return point{stop.x + corner.x*(1+0.5*ring), stop.y + corner.y*(1-0.55*math.Mod(ring, 2))}
}
