package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"time"

	"pathsolvers/internal/check/brute"
	"pathsolvers/internal/check/gen"
	"pathsolvers/internal/check/instance"
	"pathsolvers/internal/check/proc"
	"pathsolvers/internal/check/verify"
)

// An input is a generated file and the hash of its proved answer.
type input struct {
	file          string
	n, m, answers int
	want          [sha256.Size]byte
}

// generate overwrites the last input that had the same family and disguise.
func (b *bench) generate(name string, options gen.Options) *input {
	if b.err != nil {
		return &input{}
	}
	defer debug.FreeOSMemory() // so that the collector does not run beside a race
	family, _ := gen.Named(name)
	options.Seed = b.seed
	graph := family.Generate(options)
	in := &input{file: b.path(fmt.Sprintf("%s-%d.in", name, options.Shift)), n: graph.N, m: len(graph.Edges), answers: len(graph.Queries)}
	if family.Problem == instance.Paths {
		in.answers = graph.N
	}
	b.fail(os.WriteFile(in.file, graph.Text(), 0o666))
	want, err := verify.Labels(graph, func() ([]byte, error) {
		output, err := b.command(".", b.path("spfa_tarjan"), "-cycle", in.file)
		return []byte(output), err
	})
	b.fail(err)
	in.want = sha256.Sum256(brute.LinesOrCycle(want))
	return in
}

// A runner is a program in the scratch folder, and how it is run.
type runner struct {
	args      []string
	input     *input // if not the race's
	piped     bool
	unchecked bool
}

func program(args ...string) runner { return runner{args: args} }

// A race says how its runners are timed.
type race struct {
	rounds int
	limit  time.Duration
	// A runner that is slower than patience is timed only once.
	patience time.Duration
}

// run checks each runner's answer, and then times the runners in turn, round
// after round, so that a busy spell slows them all.
func (b *bench) run(r race, in *input, runners ...runner) []result {
	results := make([]result, len(runners))
	settled := make([]bool, len(runners))
	for i := range runners {
		if runners[i].input == nil {
			runners[i].input = in
		}
		results[i] = b.check(runners[i], r.limit)
		settled[i] = results[i].absence != "" || results[i].median() > r.patience.Seconds()
		if !settled[i] {
			results[i].seconds = nil
		}
	}
	for round := 0; round < r.rounds; round++ {
		for i, each := range runners {
			if !settled[i] {
				results[i].add(b.once(each, r.limit, nil), r.limit)
				settled[i] = results[i].absence != ""
			}
		}
	}
	return results
}

func (b *bench) check(r runner, limit time.Duration) (checked result) {
	if _, err := exec.LookPath(b.path(r.args[0])); err != nil || b.err != nil {
		return result{absence: "skipped"}
	}
	output, err := os.Create(b.path("output"))
	b.fail(err)
	if err != nil {
		return result{absence: "skipped"}
	}
	defer output.Close()
	checked.add(b.once(r, limit, output), limit)
	if checked.absence == "" && !r.unchecked {
		text, err := os.ReadFile(output.Name())
		b.fail(err)
		if sha256.Sum256(text) != r.input.want {
			b.fail(fmt.Errorf("%v gave a wrong answer on %s", r.args, r.input.file))
		}
	}
	return checked
}

// negativeArc is how the C++ Dijkstra declines an input.
const negativeArc = "exit status 3"

func (b *bench) once(r runner, limit time.Duration, output *os.File) (run proc.Result) {
	file, err := os.Open(r.input.file)
	b.fail(err)
	if b.err != nil {
		return run
	}
	defer file.Close()
	command := proc.Command{Args: append([]string{b.path(r.args[0])}, r.args[1:]...), Stdin: file, Stdout: output, Limits: proc.Limits{Time: limit}}
	command.Env = []string{"GLIBC_TUNABLES=glibc.malloc.hugetlb=1"} // so that page size alone wins nothing
	if r.piped {
		text, err := io.ReadAll(file)
		b.fail(err)
		command.Stdin = bytes.NewReader(text)
	}
	run, err = command.Run(b.ctx)
	b.fail(err)
	if !run.TimedOut && run.Failure != "" && run.Failure != negativeArc {
		b.fail(fmt.Errorf("%v on %s: %s", r.args, r.input.file, run.Failure))
	}
	return run
}
