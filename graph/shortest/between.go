package shortest

// Between returns what From(source) would give as the target's Distance, and a Route of that
// length. It stops as soon as the route is certain.
//
// Unless a weight is negative or has been set, a first call only groups the arcs. It searches
// from the source. Once such calls have done an eighth of O(n + m) work, the graph is laid out
// for searches from both ends. AddArc undoes that, so a graph that grows between searches is
// best given its arcs Closed at the start.
//
// While some open arc is negative it needs the potentials that the graph keeps, and mends them
// where changes have broken them. Where it has none, as beside a negative cycle, it calls From.
//
// Constraints: 0 ≤ source, target < n. Cost: O(k) for the k arcs that it explores or mends, or that
// of From. The rest is amortized: O(n + m) twice after each AddArc, for the layouts; and searches for
// new potentials, which after the first take at most a third as much work as the other calls.
func (g *Graph) Between(source, target int) (distance int64, arcs []int) {
	g.vertex(source)
	g.vertex(target)
	if g.between == nil {
		g.between = newRouter(g).between
	}
	return g.between(source, target)
}

// A router answers Between for one graph.
type router struct {
	graph *Graph
	meeting
}

func newRouter(g *Graph) *router {
	r := &router{graph: g}
	r.ahead = side{Frontier: NewFrontier(g.n), sign: -1}
	r.behind = side{sign: +1}
	return r
}

func (r *router) between(source, target int) (distance int64, arcs []int) {
	g := r.graph
	l := r.laidOut(uint32(source))
	r.potential = nil
	if g.negative > 0 {
		r.potential = g.learnt.potentialsFor(l, l.number[source])
		if r.potential == nil {
			paths := g.From(source)
			return paths.Distance(target), paths.Route(target)
		}
	}
	distance = r.search(l, l.numberOf(uint32(source)), l.numberOf(uint32(target)))
	work := r.ahead.work + r.behind.work
	l.explored += work
	g.learnt.work += exploringCharge * work
	if distance == Unreached || source == target {
		return distance, nil
	}
	return distance, r.route()
}

// To explore an arc or a vertex takes about as long as so much of a whole search's counted work.
const exploringCharge = 4

// laidOut returns the cheapest layout that will do, until searches have paid for the best.
func (r *router) laidOut(source uint32) *layout {
	const leastPrice = 1024 // a tiny graph gains nothing
	g := r.graph
	if g.negative > 0 || g.changing { // From may be needed, or SetWeight
		g.laidOut(source)
	} else if g.layout == nil {
		g.layout = newPlainLayout(g.n, g.arcs)
	}
	if l := g.layout; l.reversed == nil && l.explored > int64(g.n+g.arcs.Len)/8+leastPrice {
		g.laidOut(source).reverse(g.arcs)
	}
	if g.layout.reversed != nil && r.behind.Frontier == nil {
		r.behind.Frontier = NewFrontier(g.n)
	}
	return g.layout
}
