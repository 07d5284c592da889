// Command bundle makes one file of a solution or a solver, and all that it reaches,
// for an online judge.
//
// It works on the source text, so comments survive. Each step finds what to
// change with go/types, edits the text, and has it checked again.
package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"pathsolvers/internal/cli"
)

const usage = `Usage: go run pathsolvers/tools/bundle [flags] PROGRAM

PROGRAM is a .go file, the folder of a main package, or a solver such as spfa_tarjan.

  -o FILE       write FILE in place of standard output
  -linux        allow system calls: a solver is faster, but builds only for Linux
For a solver:
  -format NAME  bake in a judge's format; the solver's -h lists them
  -textbook     take the method as published, for reading
`

// sourceLimit is the smallest limit on source size that a judge is known to have.
const sourceLimit = 50_000

type options struct {
	program, format, output string
	linux, textbook         bool
	terse                   bool // our part is to be as short as it can
}

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	var o options
	flags := flag.NewFlagSet("bundle", flag.ContinueOnError)
	flags.StringVar(&o.format, "format", cli.Native, "")
	flags.StringVar(&o.output, "o", "", "")
	flags.BoolVar(&o.linux, "linux", false, "")
	flags.BoolVar(&o.textbook, "textbook", false, "")
	programs, err := cli.Parse(flags, args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(stdout, usage)
		return 0
	}
	if err == nil && len(programs) != 1 {
		err = errors.New("name one PROGRAM")
	}
	if err != nil {
		fmt.Fprintf(stderr, "bundle: %v\n\n%s", err, usage)
		return cli.BadInput
	}
	o.program = programs[0]
	text, notes, err := bundle(".", o)
	if err != nil {
		fmt.Fprintln(stderr, "bundle:", err)
		return cli.BadInput
	}
	for _, note := range notes {
		fmt.Fprintln(stderr, "bundle: note:", note)
	}
	if o.output != "" {
		err = os.WriteFile(o.output, text, 0o666)
	} else {
		_, err = stdout.Write(text)
	}
	if err != nil {
		fmt.Fprintln(stderr, "bundle:", err)
		return cli.SystemFailed
	}
	return 0
}

// bundle bundles a program, which it looks for from dir. The notes say why some
// judges may refuse the result, or run it differently.
func bundle(dir string, o options) (text []byte, notes []string, err error) {
	p, err := load(dir, o)
	if err != nil {
		return nil, nil, err
	}
	notes, err = p.pinLoopVariables()
	if err != nil {
		return nil, nil, err
	}
	if err := p.chooseEntry(o); err != nil {
		return nil, nil, err
	}
	if err := p.cutUnused(); err != nil {
		return nil, nil, err
	}
	if err := p.pinCopies(); err != nil {
		return nil, nil, err
	}
	if err := p.cutOurComments(o); err != nil {
		return nil, nil, err
	}
	if o.terse && !o.textbook {
		if err := p.dropSpareWords(); err != nil {
			return nil, nil, err
		}
	}
	if err := p.checkPortable(o); err != nil {
		return nil, nil, err
	}
	text, err = p.merge(o)
	if err != nil {
		return nil, nil, err
	}
	if pastedSize(text) > sourceLimit && !o.terse {
		o.terse = true
		return bundle(dir, o)
	}
	refusals, err := p.verify(text)
	if err != nil {
		return nil, nil, err
	}
	notes = append(notes, refusals...)
	if size := pastedSize(text); size > sourceLimit {
		notes = append(notes, fmt.Sprintf("the file has %d bytes with CRLF line ends, and some judges take only %d", size, sourceLimit))
	}
	return text, notes, nil
}

// pastedSize counts each line end as CRLF, which is how a browser sends a form.
func pastedSize(text []byte) int { return len(text) + bytes.Count(text, []byte("\n")) }
