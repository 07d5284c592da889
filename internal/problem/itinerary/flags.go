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
	return f.show(s, city, nil)
}

// show writes the picture, or a line for each query. The walker is nil unless lengths are asked for.
func (f *flags) show(s *Solver, city City, w *walker) error {
	switch {
	case f.draw && f.target == nil:
		return s.draw(city, f.source != nil)
	case f.draw:
		return s.drawRoute(city, w)
	}
	// If query v is about vertex v, its line may start with that vertex's name.
	byVertex := f.queries == nil && f.target == nil
	answers, finder, err := s.askForRoutes(city, w, f.routes)
	for i, noise := range answers {
		if byVertex {
			s.spelling.BeginLine(s.Out, i)
		}
		s.Out.Text(s.show(noise))
		if w != nil && noise != forest.Apart {
			s.Out.Text(" " + w.show(w.walk(city.Queries[i], noise)))
		}
		if f.routes && noise != forest.Apart {
			s.Out.Text(": ")
			s.spelling.WriteWalk(s.Out, finder.route(city.Queries[i]))
		} else {
			s.Out.Byte('\n')
		}
	}
	return err
}
