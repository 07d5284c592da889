// Command harness does the work of run_tests.sh, which builds it and the solvers. For a
// user's own problem it needs neither, so it can be installed and run anywhere.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path"
	"syscall"

	"pathsolvers/internal/check/judgeformat"
	"pathsolvers/internal/sys"
)

const (
	someFailed  = 1
	badUsage    = 2
	interrupted = 130
)

// A harness is one run of this program.
type harness struct {
	options
	ctx            context.Context
	out            io.Writer
	colour         bool
	scratch        string
	posed          judgeformat.Format // of a stress test
	strays         []string           // files that look like test data, and have no pair
	looseNote      string             // about the first run that passed only by the loose comparison
	passed, failed int
}

func main() {
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	colour := sys.IsTerminal(os.Stdout) && os.Getenv("NO_COLOR") == ""
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr, colour))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer, colour bool) int {
	command := "harness"
	if len(args) > 0 && args[0] == "--root" { // only the script gives that
		command = "./run_tests.sh"
	}
	name := path.Base(command)
	o, err := parseOptions(args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprintf(stdout, usage, command)
		return 0
	}
	if err != nil {
		fmt.Fprintf(stderr, "%s: %v; --help shows the usage\n", name, err)
		return badUsage
	}
	h := &harness{options: o, ctx: ctx, out: stdout, colour: colour}
	h.scratch, err = os.MkdirTemp(o.bin, "scratch")
	if err == nil {
		defer os.RemoveAll(h.scratch)
		switch {
		case o.isStress():
			err = h.stressTest()
		case len(o.given)+len(o.solvers) == 0:
			err = h.runAll()
		default:
			err = h.runFixtures()
		}
	}
	if ctx.Err() != nil {
		fmt.Fprintln(stderr, name+": interrupted")
		return interrupted
	}
	if len(h.strays) > 0 {
		fmt.Fprintln(stdout, describeStrays(h.strays))
	}
	fmt.Fprint(stdout, h.looseNote)
	if err != nil {
		fmt.Fprintln(stdout, h.paint("FAIL", false), err)
		h.failed++
	}
	fmt.Fprintf(stdout, "%d passed, %d failed\n", h.passed, h.failed)
	if h.failed > 0 {
		return someFailed
	}
	return 0
}

func (h *harness) count(passed bool) {
	if passed {
		h.passed++
	} else {
		h.failed++
	}
}

func (h *harness) paint(text string, good bool) string {
	switch {
	case !h.colour:
		return text
	case good:
		return "\x1b[32m" + text + "\x1b[0m"
	}
	return "\x1b[1;31m" + text + "\x1b[0m"
}
