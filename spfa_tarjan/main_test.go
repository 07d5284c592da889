package main

import (
	"math"
	"math/bits"
	"testing"

	"pathsolvers/internal/check/brute"
	"pathsolvers/internal/check/gen"
	"pathsolvers/internal/check/instance"
	"pathsolvers/internal/check/suite"
	"pathsolvers/internal/engine/search"
	"pathsolvers/internal/problem/paths"
)

func TestSuite(t *testing.T) { suite.Paths(t, program.Run) }

// withGuard gives up after so many batches.
func withGuard(batches int, onlyProven bool) suite.Program {
	guarded := program
	guarded.Tuned = paths.Tuned(func(s *search.Search) {
		spfa := search.NewDisassembly(s)
		spfa.Start(s.Sources)
		for i := 0; i < batches && spfa.HasWork(); i++ {
			spfa.ScanAll(spfa.NextBatch())
		}
		if onlyProven {
			s.GreedyPasses = 0
		}
		if spfa.HasWork() {
			spfa.GiveUp()
		}
	})
	return guarded.Run
}

func TestGuard(t *testing.T) {
	t.Run("no budget", func(t *testing.T) { suite.PathAnswers(t, withGuard(0, false)) })
	t.Run("only proven passes", func(t *testing.T) { suite.PathAnswers(t, withGuard(0, true)) })
	t.Run("in the middle of a search", func(t *testing.T) { suite.PathAnswers(t, withGuard(3, false)) })
	t.Run("at any moment", func(t *testing.T) {
		atRandom := program
		atRandom.Tuned = paths.Tuned(func(s *search.Search) {
			spfa := search.NewDisassembly(s)
			spfa.Start(s.Sources)
			for i := s.ArcCount() % 11; i > 0 && spfa.HasWork(); i-- {
				spfa.ScanAll(spfa.NextBatch())
			}
			if spfa.HasWork() {
				s.GreedyPasses = []int{0, 1, 32}[s.Size()%3]
				s.Guard()
			}
		})
		suite.PathAnswers(t, atRandom.Run)
	})
	t.Run("both kinds of pass in turn", func(t *testing.T) {
		inTurn := program
		inTurn.Tuned = paths.Tuned(func(s *search.Search) {
			s.GreedyPasses = 1
			s.Guard()
		})
		suite.PathAnswers(t, inTurn.Run)
	})
}

// The bounds are those of docs/guard.md.
func TestProvenPassesKeepToTheirBound(t *testing.T) {
	proven := withGuard(0, true)
	for _, family := range gen.Families(instance.Paths) {
		for _, o := range []gen.Options{{Size: 1500, Seed: 1, Close: true}, {Size: 700, Seed: 2, Expensive: true, Shift: 1e13}} {
			in, least := family.Generate(o), int64(0)
			for _, a := range in.Edges {
				least = min(least, a.W)
			}
			passes := int(2*math.Sqrt(float64(in.N))) * bits.Len64(uint64(-least))
			if got, most := proven.Count(t, "arc scans", in, "-unbounded"), (6*passes+3)*len(in.Edges); got > most {
				t.Errorf("%s: %d scans, and the bound is %d", family.Name, got, most)
			}
			// In one component the passes are bounded too.
			if o.Close && family.Name == "hub-negative" {
				if got := proven.Count(t, "guard passes", in); got == 0 || got > passes {
					t.Errorf("%s: %d passes, and the bound is %d", family.Name, got, passes)
				}
			}
		}
	}
}

// Disassembly stalls on these when its labels are nearly right, and the guard must make use of that.
func TestGivingUpLateIsCheap(t *testing.T) {
	for _, name := range []string{"bad-rd1", "bad-rd2"} {
		family, _ := gen.Named(name)
		in := family.Generate(gen.Options{Size: 400_000, Seed: 1, Shift: 1e6, Close: true, Shuffle: true})
		if got := suite.Program(program.Run).Count(t, "arc scans", in); got > 5*len(in.Edges) {
			t.Errorf("%s: %d scans of %d arcs", name, got, len(in.Edges))
		}
	}
}

func TestOnlyDeepGraphsSpendTheBudget(t *testing.T) {
	for name, want := range map[string]int{"random": 0, "square": 0, "strip-negative": 0, "near-line": 0, "hub-negative": 0, "shortcuts": 1, "cascade": 1} {
		family, _ := gen.Named(name)
		if got := suite.Program(program.Run).Count(t, "guard runs", family.Generate(gen.Options{Size: 400_000, Seed: 1})); got != want {
			t.Errorf("%s: the guard ran %d times", name, got)
		}
	}
}

func TestDeepGraphsTakeFewPasses(t *testing.T) {
	for _, name := range []string{"intervals", "stairs", "stairs-landings", "stairs-short", "stairs-humps"} {
		family, _ := gen.Named(name)
		for _, shift := range []int64{0, 1e12} {
			in := family.Generate(gen.Options{Size: 40_000, Seed: 1, Shift: shift})
			if got := withGuard(0, false).Count(t, "guard passes", in); got == 0 || got > 16 {
				t.Errorf("%s, potentials up to %d: %d passes", name, shift, got)
			}
		}
	}
}

// So few labels of the star's large round are low that none is postponed after all.
func TestARoundThatIsNotPostponedStaysWhole(t *testing.T) {
	const rays = 3200
	in, want := instance.Instance{Problem: instance.Paths, N: 2*rays + 1}, make([]int64, 2*rays+1)
	for v := 1; v <= rays; v++ {
		want[v] = 9
		if v%100 == 1 {
			want[v] = 1
		}
		want[v+rays] = want[v] + 1
		in.Edges = append(in.Edges, instance.Edge{V: v, W: want[v]}, instance.Edge{U: v, V: v + rays, W: 1})
	}
	if got := suite.Program(program.Run).Answer(t, in.Text()); got != string(brute.Lines(want)) {
		t.Error("some distances are wrong")
	}
}

func FuzzInput(f *testing.F) { suite.Fuzz(f, program.Run, instance.Paths) }
