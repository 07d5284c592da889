package itinerary

import (
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/sys"
)

// A router finds the routes of queries, each in time proportional to its length.
type router struct {
	forest  *forest.Forest
	vertex  []uint32 // by number in postorder
	queries []forest.Query
	numbers []uint32 // room for a route
	stops   []int
}

func newRouter(memory *sys.Workspace, tree []forest.Edge, queries []forest.Query) *router {
	r := &router{queries: sys.Make[forest.Query](memory, len(queries)), forest: forest.Root(memory, tree)}
	copy(r.queries, queries)
	r.vertex = sys.Make[uint32](memory, len(r.forest.Number))
	for v, number := range r.forest.Number {
		r.vertex[number] = uint32(v)
	}
	return r
}

// route returns the vertices of a query that has a path, valid until the next call.
func (r *router) route(query int) []int {
	q := r.queries[query]
	r.numbers = r.forest.Route(r.numbers, r.forest.Number[q.U], r.forest.Number[q.V])
	r.stops = r.stops[:0]
	for _, number := range r.numbers {
		r.stops = append(r.stops, int(r.vertex[number]))
	}
	return r.stops
}
