package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"pathsolvers/internal/check/instance"
)

// A family stops growing for a contestant that it slows down by this much, since
// the next size may take sixteen times as long. A --timeout lifts that.
const patience = 150 * time.Millisecond

// A problem gives a stress test its inputs, and deals with a failure. It is one of ours, or the user's own.
type problem interface {
	title() string
	defaultRounds() int
	// round must be called for each index in turn.
	round(index int) round
	// pose writes the round's input and answer. A nil trial is not worth running.
	pose(round) (*trial, error)
	// fail reports whether to go on, in search of a better failure.
	fail(index int, c contestant, t *trial) (goOn bool, err error)
	isOver(index, rounds int) bool
	finish() error
}

// A trial is an input, its right answer, and how a contestant did on it.
type trial struct {
	round
	question   question
	input      instance.Instance // if the problem is ours
	text, want []byte
	outcome
}

// pace is what is known of a contestant's speed.
type pace struct {
	quickest time.Duration
	slowAt   map[string]int // by family
	skipped  *round
}

func (h *harness) stressTest() error {
	var posed problem = h.newOwnProblem()
	contestants := h.contestants()
	if h.generator == "" {
		posed = h.newOurProblem()
		contestants = h.contestants(h.stress)
	}
	paces := make([]pace, len(contestants))
	for i := range paces {
		paces[i] = pace{quickest: h.limit, slowAt: map[string]int{}}
	}
	err := h.runRounds(posed, contestants, paces)
	if h.ctx.Err() != nil {
		return err
	}
	for i := 0; i < len(paces) && err == nil && h.failed == 0; i++ {
		fmt.Fprintf(h.out, "%s %s\n", h.paint(string(accepted), true), contestants[i].name)
		if skipped := paces[i].skipped; skipped != nil {
			fmt.Fprintf(h.out, "    It slowed down on some families, first on %s before size %d, so they stopped growing.\n"+
				"    With --timeout SECONDS, every family grows to contest size.\n", skipped.family.Name, skipped.Size)
		}
	}
	return errors.Join(err, posed.finish())
}

// runRounds counts the runs up to the first failure.
func (h *harness) runRounds(posed problem, contestants []contestant, paces []pace) (err error) {
	rounds := h.rounds
	if rounds == 0 {
		rounds = posed.defaultRounds()
	}
	fmt.Fprintf(h.out, "stress test of %s: %d rounds, seed %d\n", posed.title(), rounds, h.seed)
	for index := 0; !posed.isOver(index, rounds); index++ {
		r := posed.round(index)
		var t *trial
		for i, c := range contestants {
			p := &paces[i]
			if p.skips(r) {
				continue
			}
			if t == nil {
				t, err = posed.pose(r)
			}
			if t == nil || err != nil {
				break
			}
			t.outcome, err = h.attempt(c, t.question)
			if err != nil {
				break
			}
			if h.failed == 0 {
				h.count(t.verdict == accepted)
			}
			if t.verdict != accepted {
				if goOn, err := posed.fail(index, c, t); !goOn {
					return err
				}
				contestants = contestants[i : i+1]
				break
			}
			p.quickest = min(p.quickest, t.Wall)
			if t.Wall > 2*p.quickest+patience && r.Size > 100 && !h.has("timeout") {
				p.slowAt[r.family.Name] = r.Size
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (p *pace) skips(r round) bool {
	size := p.slowAt[r.family.Name]
	isTooLarge := size > 0 && r.Size > size
	if isTooLarge && p.skipped == nil {
		p.skipped = &r
	}
	return isTooLarge
}

// posedQuestion names the files of a trial.
func (h *harness) posedQuestion() question {
	return question{filepath.Join(h.scratch, "input"), filepath.Join(h.scratch, "answer"), h.posed}
}
