package search

// A Schedule gives the round from which each of the guard's methods takes its turn.
type Schedule struct{ Greedy, Disassembly, Scaling int }

// A round gives a method so many scans for each vertex and arc: about those of a greedy pass.
const scansPerRound = 4

// Guard finishes a search from any labels, within both bounds that docs/guard.md proves.
//
// Greedy passes are quick on every graph that we know, but have no proven bound. If they drag
// on, two more searches start afresh. Disassembly keeps the guard from being much slower than
// no guard, and scaling has a bound of its own. All then do equal work, and the first to finish answers.
func (s *Search) Guard() {
	s.Guarded = 1
	r := race{Search: s, greedy: newGreedy(s), share: scansPerRound * (int64(s.Size()) + int64(s.ArcCount()))}
	for r.winner == nil && r.rounds < s.Schedule.Scaling {
		r.round()
	}
	if r.winner == nil {
		r.joinByScaling()
	}
	if r.disassembly != nil {
		s.Scans += r.disassembly.Scans
	}
	s.Distance = r.winner.Distance
	s.Parent = r.winner.Parent
	s.Cycle = r.winner.Cycle
}

// A race is the guard's methods at work. None reads another's labels.
type race struct {
	*Search     // the greedy passes go on from its labels
	greedy      *greedy
	disassembly *Disassembly // nil until it joins in
	share       int64        // the scans of one method in one round
	rounds      int
	winner      *Search
}

func (r *race) afresh() *Search { return New(r.Memory, r.Graph, r.Sources, r.PastCycles) }

// round gives greedy passes and disassembly a turn each.
func (r *race) round() {
	r.rounds++
	if r.rounds > r.Schedule.Greedy {
		done := r.greedy.pass()
		if done {
			r.winner = r.Search
			return
		}
	}
	turns := int64(r.rounds - r.Schedule.Disassembly)
	if turns <= 0 {
		return
	}
	if r.disassembly == nil {
		r.disassembly = NewDisassembly(r.afresh())
		r.disassembly.Start(r.Sources)
	}
	spfa := r.disassembly
	for spfa.HasWork() && spfa.Scans < turns*r.share {
		spfa.ScanAll(spfa.NextBatch())
	}
	if !spfa.HasWork() {
		r.winner = spfa.Search
	}
}

// joinByScaling runs a search by scaling, and between its passes lets the others catch up.
func (r *race) joinByScaling() {
	scaled := r.afresh()
	scaled.settleByScaling(func() (overtaken bool) {
		for r.winner == nil && int64(r.rounds-r.Schedule.Scaling)*r.share < scaled.Scans {
			r.round()
		}
		return r.winner != nil
	})
	if r.winner == nil {
		r.winner = scaled
	}
	r.Scans += scaled.Scans
	r.Passes += scaled.Passes
}
