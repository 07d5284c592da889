package forest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// An Agenda hands out climbs in order of goal, a batch at a time. It stands for the
// textbook's list of queries at each vertex, with all the lists laid end to end.
type Agenda struct {
	// Slots has one for each climb, which holds its start until it is handed out. The
	// caller then puts its result there.
	Slots []uint32
	Done  int // how many have been handed out

	ends  []uint32 // the climbs with a goal of v or less lie before ends[v]
	goal  uint32   // of the last climb handed out
	batch [BatchSize]Climb
}

// NewAgenda lists a climb from each query's U with its V as the goal, by a counting sort.
// It also returns each query's place in Slots.
func NewAgenda(memory *sys.Workspace, vertices int, queries []Query) (a *Agenda, places []uint32) {
	next := sys.Make[uint32](memory, vertices) // the next free place for each goal
	for _, q := range queries {
		next[q.V]++
	}
	arrays.CountsToStarts(next)
	places = sys.Room[uint32](memory, len(queries))[:len(queries)]
	for i, q := range queries {
		place := next[q.V]
		next[q.V] = place + 1
		places[i] = place
	}
	// A loop of its own, since a load may have to wait for a store whose place is not yet known.
	slots := sys.Room[uint32](memory, len(queries))
	for i, q := range queries {
		slots[places[i]] = q.U
	}
	return &Agenda{Slots: slots, ends: next}, places
}

// HasMore reports whether any climbs are left.
func (a *Agenda) HasMore() bool { return a.Done < len(a.Slots) }

// Next returns the next climbs, valid until the next call, and their slots.
func (a *Agenda) Next() (batch []Climb, slots []uint32) {
	slots = arrays.First(a.Slots[a.Done:], BatchSize)
	start := uint32(a.Done)
	a.Done += len(slots)

	// A loop over each goal's climbs would have a length that cannot be predicted. So each
	// goal is written where its climbs begin, and then carried on to the right.
	var goalFrom [BatchSize]uint32
	ends := a.ends
	end := uint32(a.Done)
	for v := a.goal; ends[v] < end; v++ {
		goalFrom[(ends[v]-start)%BatchSize] = v + 1
	}
	goal := a.goal
	batch = a.batch[:len(slots)]
	for i := range batch {
		goal = branchless.Max(goal, goalFrom[i])
		batch[i] = Climb{At: slots[i], Goal: goal}
	}
	a.goal = goal
	return batch, slots
}

// Results takes over the places that came with the agenda, and returns what each query's slot now holds.
//
//go:noinline
func (a *Agenda) Results(places []uint32) []uint32 {
	slots := a.Slots
	results := places // each is overwritten as it is read
	for i, place := range places {
		results[i] = slots[place]
	}
	return results
}
