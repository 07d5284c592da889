package itinerary

import (
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/text/table"
)

// flags holds the problem's own flags. Program.Run says what each means.
type flags struct {
	table.Options
	source, target, queries *string // nil unless they were given
	routes, maximin, draw   bool
}

// answerNative answers the default format as the flags ask.
func (f *flags) answerNative(s *Solver) error {
	if !f.draw && !f.routes {
		return Native(s)
	}
	city, err := s.readCity()
	if err != nil {
		return err
	}
	return f.show(s, city, false)
}

// show writes the picture, or a line for each query. If query v is about vertex v, its
// line may start with that vertex's name.
func (f *flags) show(s *Solver, city City, byVertex bool) error {
	if f.draw {
		return s.draw(city)
	}
	tree := s.spanningTree(city)
	var routes *router
	if f.routes {
		routes = newRouter(s.Memory, tree, city.Queries)
	}
	answers, err := s.ask(tree, city.Queries)
	for i, noise := range answers {
		if byVertex {
			s.spelling.BeginLine(s.Out, i)
		}
		s.Out.Text(s.show(noise))
		if f.routes && noise != forest.Apart {
			s.Out.Text(": ")
			s.spelling.WriteWalk(s.Out, routes.route(i))
		} else {
			s.Out.Byte('\n')
		}
	}
	return err
}
