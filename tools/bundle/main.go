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
  -limit BYTES  shorten our names only if the file would be larger (default 50000)
  -linux        allow any system call; the file then builds only for Linux
For a solver:
  -format NAME  bake in a judge's format; the solver's -h lists them
  -textbook     take the method as published, for reading
`

// defaultLimit is the smallest limit on source size that a judge is known to have.
const defaultLimit = 50_000

type options struct {
	program, format, output string
	linux, textbook         bool
	limit                   int  // of bytes; 0 stands for the default
	terse                   bool // our part is to be as short as it can
}

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(args []string, stdout, stderr io.Writer) int {
	var o options
	flags := flag.NewFlagSet("bundle", flag.ContinueOnError)
	flags.StringVar(&o.format, "format", cli.Native, "")
	flags.StringVar(&o.output, "o", "", "")
	flags.IntVar(&o.limit, "limit", defaultLimit, "")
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
	if err == nil && o.limit < 1 {
		err = fmt.Errorf("-limit %d is not a number of bytes above 0", o.limit)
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
	if o.limit == 0 {
		o.limit = defaultLimit
	}
	notes, err = p.pinLoopVariables()
	if err != nil {
		return nil, nil, err
	}
	if err := p.cutDown(o); err != nil {
		return nil, nil, err
	}
	notes = append(notes, p.refusals()...)
	text, err = p.merge(o)
	if err != nil {
		return nil, nil, err
	}
	size := pastedSize(text)
	if size > o.limit && !o.terse {
		o.terse = true
		text, notes, err = bundle(dir, o)
		return text, append(notes, fmt.Sprintf(shortenedNote, o.limit, size)), err
	}
	if size > o.limit {
		text = unindented(text, o)
		size = pastedSize(text)
	}
	if size > o.limit {
		notes = append(notes, fmt.Sprintf("the file has %d bytes with CRLF line ends, and the limit is %d", size, o.limit))
	}
	return text, notes, p.verify(text)
}

const shortenedNote = "the library's names are shortened, for a limit of %d bytes; if your judge allows it, -limit %d keeps them"

// cutDown takes all the steps that edit the files one by one.
func (p *program) cutDown(o options) error {
	steps := []func() error{
		func() error { return p.chooseEntry(o) },
		p.cutDeadBranches,
		p.cutUnused,
		p.pinCopies,
		func() error { return p.cutOurComments(o) },
		func() error { return p.checkPortable(o) },
	}
	if !o.textbook {
		steps = append(steps, p.dropSpareWords)
	}
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// pastedSize counts each line end as CRLF, which is how a browser sends a form.
func pastedSize(text []byte) int { return len(text) + bytes.Count(text, []byte("\n")) }
