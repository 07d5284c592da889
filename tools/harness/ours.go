package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"pathsolvers/internal/check/brute"
	"pathsolvers/internal/check/instance"
	"pathsolvers/internal/check/judgeformat"
	"pathsolvers/internal/check/proc"
	"pathsolvers/internal/check/shrink"
	"pathsolvers/internal/check/verify"
	"pathsolvers/internal/cli"
	"pathsolvers/internal/engine/arrays"
)

// ourProblem is itineraries or paths. Its inputs are graphs, so a failure can be shrunk.
type ourProblem struct {
	*harness
	*schedule
}

func (h *harness) newOurProblem() ourProblem {
	if h.format == "" {
		h.format = cli.Native
	}
	h.posed, _ = judgeformat.Named(h.format, h.stress)
	return ourProblem{h, newSchedule(h.stress, h.seed, h.has("timeout"))}
}

func (h ourProblem) title() string { return string(h.stress) }

func (ourProblem) isOver(index, rounds int) bool { return index == rounds }

func (ourProblem) finish() error { return nil }

func (h ourProblem) pose(r round) (*trial, error) {
	t, err := h.prepare(h.posed.Generate(r.family, r.Options))
	t.round = r
	return t, err
}

// prepare writes an input and its answer.
func (h *harness) prepare(in instance.Instance) (t *trial, err error) {
	q := h.posedQuestion()
	t = &trial{question: q, input: in, text: h.posed.Input(in)}
	t.want = h.posed.Answer(in, func(asked instance.Instance) []int64 {
		labels, fault := h.labels(asked)
		if fault != nil {
			err = fault
			labels = make([]int64, asked.N)
			arrays.Fill(labels, brute.Unreached)
		}
		return labels
	})
	return t, errors.Join(err, os.WriteFile(q.input, t.text, 0o666), os.WriteFile(q.answer, t.want, 0o666))
}

// labels answers by brute force if the graph is small, and otherwise by a method or
// a proof that no solver shares.
func (h *harness) labels(in instance.Instance) ([]int64, error) {
	if in.N <= 100 {
		return brute.Labels(in), nil
	}
	return verify.Labels(in, func() ([]byte, error) {
		native := filepath.Join(h.scratch, "native")
		if err := os.WriteFile(native, in.Text(), 0o666); err != nil {
			return nil, err
		}
		o, err := h.execute("output", h.solver("spfa_tarjan", "-cycle").args, native, proc.Limits{Time: time.Minute})
		return o.output, err
	})
}

// shrinkTime bounds the search for a smaller failure.
const shrinkTime = time.Minute

func (h ourProblem) fail(index int, c contestant, failure *trial) (goOn bool, err error) {
	r := failure.round
	fmt.Fprintf(h.out, "%s %s in round %d, family %s: %s\n", h.paint(string(failure.verdict), false), c.name, index+1, r.family.Name, failure.why)
	fmt.Fprintf(h.out, "To regenerate the input:  %s\n", r.command(h.format))
	if failure.verdict == timedOut || failure.verdict == outOfMemory { // these come of the input's size
		return false, nil
	}
	fmt.Fprintf(h.out, "Shrinking it from %s...\n", sizes(failure.input))
	small, err := h.shrinkFailure(c, failure)
	if err != nil {
		return false, err
	}
	fmt.Fprintf(h.out, "With %s it still fails: %s\n", sizes(small.input), small.why)
	return false, h.present(fmt.Sprintf("%s-%d-%d", r.family.Name, r.Size, r.Seed), small)
}

// shrinkFailure keeps to the same verdict, so as not to slip to another bug.
func (h *harness) shrinkFailure(c contestant, failure *trial) (smallest *trial, err error) {
	smallest = failure
	h.hurry(failure)
	deadline := time.Now().Add(shrinkTime)
	shrink.Shrink(failure.input, func(in instance.Instance) (fails, stop bool) {
		var t *trial
		t, err = h.prepare(h.posed.Fit(in))
		if err == nil {
			t.outcome, err = h.attempt(c, t.question)
		}
		fails = err == nil && t.verdict == failure.verdict
		if fails {
			smallest = t
		}
		return fails, err != nil || time.Now().After(deadline)
	})
	return smallest, err
}

func sizes(in instance.Instance) string {
	if in.Problem == instance.Itineraries {
		return fmt.Sprintf("n %d, m %d, q %d", in.N, len(in.Edges), len(in.Queries))
	}
	return fmt.Sprintf("n %d, m %d", in.N, len(in.Edges))
}
